package io.github.charpanel.board.claims;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.EdgeListener;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.claims.Claims.Claim;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A real board's pin: the rules of {@link Pin}, over a platform that opens it as an input or as an output. */
public final class ClaimedPin implements Pin {
    /** Opens one pin of a platform, one way at a time. Every failure is a {@link DeviceException}. */
    public interface Opener {
        /** Opens the pin as an input, with this pull. */
        Input input(Pull pull);

        /** Opens the pin as an output at this level. */
        Output output(boolean high);

        /** Returns whether inputs can report edges. */
        default boolean hasEdges() {
            return true;
        }

        /** Returns whether edges are reported with their levels and times. */
        default boolean hasEdgeTimestamps() {
            return false;
        }

        /** Returns once the edges up to this time, which the platform may still hold, are recorded. */
        default void fetchEdges(long upTo) {}

        /** Returns whether the platform has shut down, so that nothing can be opened. */
        default boolean isGone() {
            return false;
        }

        /** Frees whatever was kept from one direction to the next. Called once, last. */
        default void dispose() {}
    }

    /** An open input. */
    public interface Input extends AutoCloseable {
        /** Returns whether it is high. */
        boolean read();

        /** Starts to report edges and to record them. Called at most once. */
        void listen(EdgeSink watch);

        /** Stops listening and closes it. */
        @Override
        void close();
    }

    /** An open output. */
    public interface Output extends AutoCloseable {
        /** Sets its level. */
        void set(boolean high);

        /** Closes it. */
        @Override
        void close();
    }

    private final Claim claim;
    private final Opener opener;
    private final boolean claimedAsInput;
    private final EdgeSink watch;

    private Pull pull;

    // Both are null after a failed change of direction, and once closed.
    private @Nullable Input input;
    private @Nullable Output output;
    private boolean closed;

    private ClaimedPin(Claim claim, Opener opener, boolean claimedAsInput, Pull pull) {
        this.pull = pull;
        this.claim = claim;
        this.opener = opener;
        this.watch = new EdgeSink(claim);
        this.claimedAsInput = claimedAsInput;
    }

    /** Opens a pin as an input. */
    public static Pin input(Claim claim, Opener opener, Pull pull) {
        return new ClaimedPin(claim, opener, true, pull).open(false);
    }

    /** Opens a pin as an output. */
    public static Pin output(Claim claim, Opener opener, boolean high) {
        return new ClaimedPin(claim, opener, false, Pull.NONE).open(high);
    }

    private Pin open(boolean high) {
        try {
            if (claimedAsInput) {
                release();
            } else {
                drive(high);
            }
            return this;
        } catch (Throwable e) {
            dispose();
            throw e;
        }
    }

    @Override
    public synchronized void drive(boolean high) {
        claim.checkChange();
        if (output != null) {
            output.set(high);
        } else {
            closeDevice();
            output = opener.output(high);
        }
    }

    @Override
    public synchronized void release() {
        claim.checkChange();
        asInput();
    }

    @Override
    public synchronized boolean pull(Pull pull) {
        Objects.requireNonNull(pull, "pull");
        claim.checkChange();
        if (pull != this.pull) {
            this.pull = pull;
            if (input != null) {
                closeDevice();
                asInput();
            }
        }
        return true;
    }

    @Override
    public synchronized boolean read() {
        claim.checkOpen();
        if (output != null) {
            throw new IllegalStateException(claim + ": is an output; release it before reading");
        }
        return asInput().read();
    }

    @Override
    public boolean watch(Runnable onEdge) {
        Objects.requireNonNull(onEdge, "onEdge");
        return watchWithAge(age -> onEdge.run());
    }

    @Override
    public synchronized boolean watchWithAge(LongConsumer onEdge) {
        Objects.requireNonNull(onEdge, "onEdge");
        claim.checkOpen();
        if (!opener.hasEdges()) {
            return false;
        }
        boolean watched = watch.isSet();
        watch.set(onEdge);
        try {
            if (!watched && input != null) {
                input.listen(watch);
            }
            return true;
        } catch (DeviceException e) {
            watch.set(null);
            return false;
        } catch (Throwable e) {
            watch.set(null);
            throw e;
        }
    }

    @Override
    public synchronized boolean recordEdges() {
        claim.checkOpen();
        if (watch.isSet() && opener.hasEdgeTimestamps()) {
            watch.startLog();
        }
        return watch.hasLog();
    }

    @Override
    public void readEdges(long upTo, EdgeListener listener) {
        claim.checkOpen();
        if (watch.hasLog()) {
            opener.fetchEdges(upTo);
            watch.readLog(upTo, listener);
        }
    }

    @Override
    public void close() {
        LongConsumer watcher;
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
            watcher = watch.get();
            watch.set(null);
            try {
                // Closing an output does not stop it driving, so make it an input first.
                if (claimedAsInput && !opener.isGone()) {
                    asInput();
                }
            } catch (Throwable e) {
                Claims.log(claim, "could not be made an input, and may still be driven", e);
            }
            closeDevice();
            dispose();
            claim.release();
        }
        if (claim.isBoardClosed()) {
            watch.notifyWatcher(watcher, 0);
        }
    }

    private Input asInput() {
        if (input != null) {
            return input;
        }
        closeDevice();
        Input opened = opener.input(pull);
        try {
            if (watch.isSet()) {
                opened.listen(watch);
            }
        } catch (Throwable e) {
            // This input would never report edges. Close it, so that the next call retries.
            Claims.close(claim, opened);
            throw e;
        }
        input = opened;
        return opened;
    }

    private void dispose() {
        try {
            opener.dispose();
        } catch (Throwable e) {
            Claims.log(claim, "could not be closed", e);
        }
    }

    private void closeDevice() {
        Claims.close(claim, input);
        Claims.close(claim, output);
        input = null;
        output = null;
    }
}
