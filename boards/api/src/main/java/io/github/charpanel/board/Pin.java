package io.github.charpanel.board;

import java.time.Duration;
import java.util.function.LongConsumer;

/**
 * One claimed pin, which can change direction. Its owner calls it from one thread at a time; only {@link #close()} may
 * come from another. A failure is a {@link DeviceException}.
 */
public interface Pin extends AutoCloseable {
    /** Makes the pin an output at this level, with no pulse of the other. A change of direction may be slow. */
    void drive(boolean high);

    /** Makes the pin an input, with its pull. Costs nothing if it is one already. */
    void release();

    /**
     * Changes the pull that the pin has whenever it is an input, at once if it is one now. A watch stays. It may be as slow
     * as a change of direction.
     *
     * @return false, having changed nothing, if the board cannot
     */
    default boolean pull(Pull pull) {
        return false;
    }

    /** Returns whether the pin, which must be an input, is high. */
    boolean read();

    /**
     * Runs {@code onEdge} soon after each change of level while the pin is an input, and once when the board closes. It
     * stays through changes of direction until the pin is closed, and replaces any earlier one. It may run on any thread
     * and without cause, and must return at once.
     *
     * @return false if this pin cannot report edges, so that it has to be polled
     */
    default boolean watch(Runnable onEdge) {
        return false;
    }

    /**
     * Like {@link #watch}, and tells each call how many nanoseconds ago its edge came, or 0 if the board cannot know. Edges
     * that came while the program stood still are all reported when it goes on, and only their age shows a tap among them.
     */
    default boolean watchWithAge(LongConsumer onEdge) {
        return watch(() -> onEdge.accept(0));
    }

    /**
     * Begins to keep the edges of a {@linkplain #watch watched} pin for {@link #readEdges}, up to 1024 unread ones.
     *
     * @return false if the pin is not watched, or the board does not know when its edges came
     */
    default boolean recordEdges() {
        return false;
    }

    /**
     * Hands over, on this thread, every recorded edge that came no later than {@code upTo} and has not been read. That
     * includes those for which the watcher has not run yet, so one time for several pins lets their edges be merged.
     */
    default void readEdges(long upTo, EdgeListener listener) {}

    /**
     * Switches a {@linkplain Board#safeOutput safe output} on, away from its safe level, and returns. The board switches
     * it off when the time is over, whatever has become of the caller's thread. A later call of this method or of {@link
     * #drive} replaces the time.
     *
     * @throws IllegalArgumentException if the time is negative, or more than the output's longest on-time
     * @throws UnsupportedOperationException if this is not a safe output
     */
    default void onFor(Duration time) {
        throw new UnsupportedOperationException("Only a pin from safeOutput can be switched on for a time");
    }

    /**
     * Returns whether a {@linkplain Board#safeOutput safe output} is driven away from its safe level.
     *
     * @throws UnsupportedOperationException if this is not a safe output
     */
    default boolean isOn() {
        throw new UnsupportedOperationException("Only a pin from safeOutput knows which level is on");
    }

    /**
     * Gives the pin back. One claimed as an input is left as an input; one claimed as an output stays as it is, where
     * the platform allows. May be repeated, and never throws.
     */
    @Override
    void close();
}
