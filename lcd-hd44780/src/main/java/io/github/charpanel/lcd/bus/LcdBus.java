package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Clock;

/**
 * The wires to an LCD. Get one from a {@link Backpack} or a {@link Pinout}, and give it to one {@code Lcd}, which then
 * owns it.
 *
 * <p>For a bus of your own, only {@link #write} is required. The driver calls one method at a time, and sees to
 * start-up, nibbles and execution times. Report a failure as a {@link io.github.charpanel.board.DeviceException}.
 */
@FunctionalInterface
public interface LcdBus extends AutoCloseable {
    /**
     * Makes one write cycle: sets RS and the data lines, then pulses E. To suit every known controller, RS is steady
     * from 60 ns before E rises, E is high for 460 ns, all lines stay for 20 ns after it falls, and a cycle lasts 1200 ns.
     *
     * @param controller which E line: 0, or 1 for the lower half of a 40x4
     * @param data the level of RS: true for data, false for an instruction
     * @param bits one bit for each data line; bit 0 is D4 on four lines, D0 on eight
     */
    void write(int controller, boolean data, int bits);

    /** Returns 4, the default, or 8. */
    default int dataLines() {
        return 4;
    }

    /** Returns whether bytes go whole to a controller's own serial port, which has 8 "lines" and no 4-bit mode. */
    default boolean isSerial() {
        return false;
    }

    /** Returns the number of E lines: 1, the default, or 2. */
    default int controllers() {
        return 1;
    }

    /** Returns the clock that times this bus: real time by default. */
    default Clock clock() {
        return Clock.system();
    }

    /**
     * Claims the hardware unless that is done, and brings it to rest with E low and this backlight. Called first, and
     * again for each repair, when the hardware may have lost power. Drops anything queued.
     */
    default void connect(int backlight) {
        backlight(backlight);
    }

    /** Sets the backlight as near as it can to the colour {@code 0xRRGGBB}; 0 is off. Does nothing by default. */
    default void backlight(int rgb) {}

    /**
     * Offers a bus that queues its writes to leave this much time between the last one and the next. If it declines, as
     * by default, the driver flushes and waits.
     */
    default boolean queueWait(long nanos) {
        return false;
    }

    /** Sends whatever is queued, without a wait that was queued last, and returns once it has arrived. */
    default void flush() {}

    /** Returns whether R/W is wired, so that {@link #read} works. */
    default boolean canRead() {
        return false;
    }

    /** Makes one read cycle, after anything queued, and returns the data lines as {@link #write} takes them. */
    default int read(int controller, boolean data) {
        throw new UnsupportedOperationException("This bus cannot read");
    }

    /** Releases the hardware with E low, also after a failed {@link #connect}. May be repeated, and never throws. */
    @Override
    default void close() {}
}
