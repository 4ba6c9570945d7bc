package io.github.charpanel.board.claims;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.EdgeListener;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.Worker;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An output that returns to its safe level when it is closed, or when its time is over. Its lock keeps other writes from
 * landing after that.
 */
public final class SafeOutput implements Pin {
    private static final long RETRY_NANOS = 100_000_000;

    private final String role;
    private final Pin pin;
    private final boolean safeLevel;
    private final Clock clock;
    private final Consumer<? super SafeOutput> onClosed;
    private @Nullable Duration longestOn;
    private @Nullable Worker timer;
    private long requestedOffAt = Clock.NEVER;
    private long forcedOffAt = Clock.NEVER;

    /** After a forced switch-off, requests to switch on are ignored until this time. */
    private long heldOffUntil;

    private boolean on;
    private boolean failing;
    private boolean closed;

    SafeOutput(String role, Pin pin, boolean safeLevel, Clock clock, Consumer<? super SafeOutput> onClosed) {
        this.role = role;
        this.pin = pin;
        this.safeLevel = safeLevel;
        this.clock = clock;
        this.onClosed = onClosed;
    }

    /** Guards an output of a board that has no {@link Claims}, through that board's {@code beforeClose}. */
    public static SafeOutput guard(Board board, String role, Pin pin, boolean safeLevel) {
        try {
            SafeOutput output = new SafeOutput(role, pin, safeLevel, board.clock(), closed -> {});
            board.beforeClose(output::close);
            return output;
        } catch (Throwable e) {
            pin.close();
            throw e;
        }
    }

    /** Claims a safe output of any board, and gives it a longest on-time. */
    public static Pin limited(Board board, String role, int gpio, boolean safeLevel, Duration longestOn) {
        if (longestOn.isNegative() || longestOn.isZero()) {
            throw new IllegalArgumentException(role + ": a longest on-time of " + longestOn + "; it must be above 0");
        }
        Pin pin = board.safeOutput(role, gpio, safeLevel);
        SafeOutput output = pin instanceof SafeOutput own ? own : guard(board, role, pin, safeLevel);
        synchronized (output) {
            output.longestOn = longestOn;
        }
        return output;
    }

    @Override
    public synchronized void drive(boolean high) {
        if (high == safeLevel) {
            switchOff();
        } else {
            switchOn(Clock.NEVER);
        }
    }

    @Override
    public synchronized void onFor(Duration time) {
        if (time.isNegative() || (longestOn != null && time.compareTo(longestOn) > 0)) {
            throw new IllegalArgumentException(role + ": cannot be on for " + time + "; the time must be "
                    + (longestOn == null ? "0 or more" : "from 0 to its longest on-time, " + longestOn));
        }
        if (time.isZero()) {
            switchOff();
        } else {
            switchOn(clock.after(time));
        }
    }

    @Override
    public synchronized boolean isOn() {
        return on;
    }

    /** Sets the timer first, so that no failure can leave the output on without one. */
    private void switchOn(long end) {
        if (heldOffUntil > clock.now()) {
            heldOffUntil = end;
            pin.drive(safeLevel);
            return;
        }
        if (timer == null && !closed && (end != Clock.NEVER || longestOn != null)) {
            timer = clock.startUrgent("charpanel-output-timer", this::step);
        }
        long before = due();
        requestedOffAt = end;
        if (forcedOffAt == Clock.NEVER && longestOn != null) {
            forcedOffAt = clock.after(longestOn);
        }
        if (timer != null && due() < before) {
            timer.wake();
        }
        pin.drive(!safeLevel);
        on = true;
    }

    private void switchOff() {
        // If the write fails, the timer goes on trying.
        pin.drive(safeLevel);
        noteOff();
    }

    private void noteOff() {
        on = false;
        failing = false;
        heldOffUntil = 0;
        requestedOffAt = Clock.NEVER;
        forcedOffAt = Clock.NEVER;
    }

    private long due() {
        return Math.min(requestedOffAt, forcedOffAt);
    }

    private long step(long now) {
        Throwable failure = null;
        String warning = null;
        synchronized (this) {
            if (closed || now < due()) {
                return closed ? Clock.NEVER : due();
            }
            try {
                long asked = requestedOffAt;
                boolean cutShort = forcedOffAt < asked;
                switchOff();
                if (cutShort) {
                    heldOffUntil = asked;
                    warning = "switched off at its longest on-time, " + longestOn
                            + "; it stays off until the program has switched it off too";
                }
            } catch (Throwable e) {
                failure = failing || isBoardClosed(e) ? null : e;
                failing = true;
            }
        }
        if (failure != null) {
            Claims.log(role, "could not be switched off; trying again", failure);
        } else if (warning != null) {
            Claims.log(role, warning, null);
        }
        synchronized (this) {
            return failing ? now + RETRY_NANOS : due();
        }
    }

    @Override
    public synchronized void release() {
        pin.release();
        noteOff();
    }

    @Override
    public boolean pull(Pull pull) {
        return pin.pull(pull);
    }

    @Override
    public boolean read() {
        return pin.read();
    }

    @Override
    public boolean watch(Runnable onEdge) {
        return pin.watch(onEdge);
    }

    @Override
    public boolean watchWithAge(LongConsumer onEdge) {
        return pin.watchWithAge(onEdge);
    }

    @Override
    public boolean recordEdges() {
        return pin.recordEdges();
    }

    @Override
    public void readEdges(long upTo, EdgeListener listener) {
        pin.readEdges(upTo, listener);
    }

    /** Drives the safe level. Returns false if this thread may no longer set the pin, because its board is closing. */
    synchronized boolean makeSafe() {
        try {
            switchOff();
        } catch (Throwable e) {
            if (isBoardClosed(e)) {
                return false;
            }
            Claims.log(role, "could not be set to its safe level", e);
        }
        return true;
    }

    private static boolean isBoardClosed(Throwable thrown) {
        return thrown instanceof DeviceException fault && fault.isBoardClosed();
    }

    @Override
    public void close() {
        Worker running;
        synchronized (this) {
            if (closed || !makeSafe()) {
                return;
            }
            closed = true;
            running = timer;
            onClosed.accept(this);
            pin.close();
        }
        Claims.close(role, running);
    }

    @Override
    public String toString() {
        return role;
    }
}
