package io.github.charpanel.panel.remote;

import io.github.charpanel.board.Clock;

/** Allows a burst of events at once, and so many a second in the long run. */
final class RateLimit {
    private final Clock clock;
    private final long intervalNanos;
    private final long burstNanos;
    /** When a whole burst will be allowed again. */
    private long recoveredAt;

    RateLimit(Clock clock, int burst, int perSecond) {
        this.clock = clock;
        intervalNanos = 1_000_000_000L / perSecond;
        burstNanos = (burst - 1) * intervalNanos;
    }

    /** Returns how long it is until the next event is allowed, or 0. */
    long nanosToWait() {
        return Math.max(0, recoveredAt - burstNanos - clock.now());
    }

    /** Counts an event. */
    void count() {
        recoveredAt = Math.max(recoveredAt, clock.now()) + intervalNanos;
    }
}
