package io.github.charpanel.board.claims;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.faults.Outage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A pin on a platform where a change of direction means closing one device and opening another. */
public final class ReopeningPin implements Pin {
    /** Opens one pin of a platform, one way at a time. Every failure is a {@link DeviceException}. */
    public interface Opener {
        /** Opens the pin as an input, with its pull. */
        Input input();

        /** Opens the pin as an output at this level. */
        Output output(boolean high);

        /** Returns whether inputs can report edges. */
        default boolean hasEdges() {
            return true;
        }

        /** Returns whether the platform has shut down, so that nothing can be opened. */
        default boolean isGone() {
            return false;
        }
    }

    /** An open input. */
    public interface Input {
        /** Returns whether it is high. */
        boolean read();

        /** Starts to report edges. Called at most once. */
        void listen(Runnable onEdge);

        /** Stops listening and closes it. Never throws. */
        void close();
    }

    /** An open output. */
    public interface Output {
        /** Sets its level. */
        void set(boolean high);

        /** Closes it. Never throws. */
        void close();
    }

    private final Claim claim;
    private final Opener opener;
    private final boolean claimedAsInput;

    // Both are null after a failed change of direction, and once closed.
    private @Nullable Input input;
    private @Nullable Output output;
    private boolean closed;
    private volatile @Nullable Runnable onEdge;

    private ReopeningPin(Claim claim, Opener opener, boolean claimedAsInput) {
        this.claim = claim;
        this.opener = opener;
        this.claimedAsInput = claimedAsInput;
    }

    /** Opens a pin as an input. */
    public static Pin input(Claim claim, Opener opener) {
        Pin pin = new ReopeningPin(claim, opener, true);
        pin.release();
        return pin;
    }

    /** Opens a pin as an output. */
    public static Pin output(Claim claim, Opener opener, boolean high) {
        Pin pin = new ReopeningPin(claim, opener, false);
        pin.drive(high);
        return pin;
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
    public synchronized boolean read() {
        claim.checkOpen();
        if (output != null) {
            throw new IllegalStateException(claim + ": is an output; release it before reading");
        }
        return asInput().read();
    }

    @Override
    public synchronized boolean watch(Runnable onEdge) {
        Objects.requireNonNull(onEdge, "onEdge");
        claim.checkOpen();
        if (!opener.hasEdges()) {
            return false;
        }
        boolean watched = this.onEdge != null;
        this.onEdge = onEdge;
        try {
            if (!watched && input != null) {
                listen(input);
            }
            return true;
        } catch (DeviceException e) {
            this.onEdge = null;
            return false;
        }
    }

    @Override
    public void close() {
        Runnable watcher;
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
            watcher = onEdge;
            onEdge = null;
            try {
                // A closed output goes on driving.
                if (claimedAsInput && !opener.isGone()) {
                    asInput();
                }
            } catch (DeviceException e) {
                Outage.log(new DeviceException(claim + ": could not be made an input, and may still be driven", e));
            }
            closeDevice();
            claim.release();
        }
        if (claim.isBoardClosed()) {
            tell(watcher);
        }
    }

    private Input asInput() {
        if (input != null) {
            return input;
        }
        closeDevice();
        Input opened = opener.input();
        try {
            if (onEdge != null) {
                listen(opened);
            }
        } catch (DeviceException e) {
            // An input that cannot listen would be deaf for good; the next call tries afresh.
            opened.close();
            throw e;
        }
        input = opened;
        return opened;
    }

    private void listen(Input opened) {
        opened.listen(() -> tell(onEdge));
    }

    private void tell(@Nullable Runnable watcher) {
        try {
            if (watcher != null) {
                watcher.run();
            }
        } catch (Throwable e) {
            // The thread that reports edges serves other pins too.
            Outage.log(new DeviceException(claim + ": its watcher threw " + e, e));
        }
    }

    private void closeDevice() {
        if (input != null) {
            input.close();
        }
        if (output != null) {
            output.close();
        }
        input = null;
        output = null;
    }
}
