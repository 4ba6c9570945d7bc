package io.github.charpanel.board;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongUnaryOperator;

/** Real time. */
final class SystemClock implements Clock {
    static final SystemClock INSTANCE = new SystemClock();

    /** Linux wakes a parked thread late by its 50 µs timer slack and a context switch. */
    private static final long PARK_OVERSHOOT_NANOS = 100_000;

    private final long origin = System.nanoTime();

    private SystemClock() {}

    @Override
    public long now() {
        return System.nanoTime() - origin;
    }

    @Override
    public void waitUntil(long deadline) {
        for (long now = now(); now < deadline; now = now()) {
            if (deadline - now > PARK_OVERSHOOT_NANOS) {
                restUntil(deadline - PARK_OVERSHOOT_NANOS);
            } else {
                Thread.onSpinWait();
            }
        }
    }

    @Override
    public void restUntil(long deadline) {
        boolean interrupted = false;
        while (now() < deadline) {
            // An interrupted thread cannot park, and would spin.
            interrupted |= Thread.interrupted();
            park(deadline);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void park(long deadline) {
        if (deadline == NEVER) {
            LockSupport.park(this);
        } else {
            LockSupport.parkNanos(this, Math.max(deadline, 0) - now());
        }
    }

    @Override
    public Worker start(String name, LongUnaryOperator step) {
        return ThreadWorker.start(this, name, step);
    }
}
