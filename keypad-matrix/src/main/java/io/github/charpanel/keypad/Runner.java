package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.keypad.events.Inlet;
import org.jspecify.annotations.Nullable;

/** Steps a source, on a worker of its own or on the caller's thread, from its start to its close. Thread-safe. */
final class Runner {
    private static final long LONGEST_CATCH_UP_NANOS = 20_000_000;
    private static final long CATCH_UP_PAUSE_NANOS = 500_000;

    private final Clock clock;
    private final Source source;
    private final Inlet<?> inlet;
    private final long longestPause;
    private volatile boolean closing;
    private volatile @Nullable Worker worker;
    /** When the last step began that has passed on all events up to its time. */
    private volatile long deliveredUpTo = Long.MIN_VALUE;

    Runner(Clock clock, Source source, Inlet<?> inlet, long longestPause) {
        this.clock = clock;
        this.source = source;
        this.inlet = inlet;
        this.longestPause = longestPause;
    }

    /** Starts the source, and a worker for it unless the keypad is passive. If that fails, it closes the source. */
    void start(String workerName) {
        try {
            source.start(this::wake);
            if (!inlet.outlets().isPassive()) {
                worker = clock.startUrgent(workerName, this::step);
                // An edge, or the board's end, may have come before the worker could be told.
                wake();
            }
        } catch (Throwable e) {
            close();
            throw e;
        }
    }

    long step(long now) {
        try {
            if (!closing) {
                long next = source.step(now);
                deliveredUpTo = source.isReleasePending() ? deliveredUpTo : now;
                return Math.min(next, now + Math.min(longestPause, Clock.NEVER - now));
            }
        } catch (DeviceException boardClosed) {
            close();
        }
        Claims.close("keypad", worker);
        return Clock.NEVER;
    }

    /** Waits briefly for a step that begins at this time or later, and returns whether no event up to then is missing. */
    boolean catchUp(long time) {
        long limit = clock.now() + LONGEST_CATCH_UP_NANOS;
        for (long pause = 0; worker != null && !closing && deliveredUpTo < time; pause = CATCH_UP_PAUSE_NANOS) {
            if (clock.now() >= limit && pause > 0) {
                return false;
            }
            wake();
            clock.restUntil(clock.now() + pause);
        }
        return source.catchUp(time);
    }

    boolean isJoin() {
        return source instanceof Join;
    }

    void wake() {
        Worker started = worker;
        if (started != null) {
            started.wake();
        }
    }

    void close() {
        // A second caller takes every step too, so that it cannot return while the first still holds a pin.
        closing = true;
        try {
            Claims.close("keypad", worker);
            source.close();
        } finally {
            inlet.close(clock.now());
        }
    }
}
