package io.github.charpanel.board;

import java.time.Duration;
import java.time.ZoneId;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongUnaryOperator;

/**
 * The source of all time, waiting and background work, so that a simulated clock can run a whole program with no real
 * delay. Thread-safe.
 *
 * <p>Times are nanoseconds since the clock began. They never decrease and are never negative, so compare them with {@code
 * <}. A deadline means "not before".
 *
 * <p>There are four ways to wait. {@link #waitUntil} is exact and may spin; {@link #restUntil} never spins; an interrupt ends
 * neither. {@link #park} may return early. {@link #sleep} throws when it is interrupted.
 */
public interface Clock {
    /** The deadline that never comes. */
    long NEVER = Long.MAX_VALUE;

    /** Returns real time. */
    static Clock system() {
        return SystemClock.INSTANCE;
    }

    /** Returns the time. */
    long now();

    /** Returns the time that lies {@code delay} from now: now if that is negative, {@link #NEVER} if too far to count. */
    default long after(Duration delay) {
        long now = now();
        return now + Math.min(Math.max(0, TimeUnit.NANOSECONDS.convert(delay)), NEVER - now);
    }

    /** Returns the date and the time of day: the computer's, in its time zone, unless this clock is simulated. */
    default java.time.Clock wallClock() {
        return java.time.Clock.system(ZoneId.systemDefault());
    }

    /** Says that a poll found nothing, so that a simulated clock can detect a loop that polls without waiting. */
    default void onEmptyPoll() {}

    /**
     * Waits for hardware, and returns as soon after the deadline as it can, spinning if need be. It may be called with
     * locks held. An interrupt does not end it, and stays set.
     */
    void waitUntil(long deadline);

    /** Like {@link #waitUntil}, but gives up the processor and so may be a fraction of a millisecond late. */
    default void restUntil(long deadline) {
        waitUntil(deadline);
    }

    /**
     * Waits for something to happen: until the deadline, an interrupt or {@link
     * java.util.concurrent.locks.LockSupport#unpark}. It may also return for no reason, so call it in a loop. Hold no
     * lock: a simulated clock runs other workers' steps meanwhile, on the calling thread.
     */
    void park(long deadline);

    /** Waits at least this long, as {@link #park} does. */
    default void sleep(Duration time) throws InterruptedException {
        long deadline = after(time);
        while (!Thread.interrupted()) {
            if (now() >= deadline) {
                return;
            }
            park(deadline);
        }
        throw new InterruptedException();
    }

    /**
     * Repeats a step in the background, beginning as soon as possible. The step is given the time, and returns when it
     * wants to run next, or {@link #NEVER} to wait for {@link Worker#wake()}. In real time it has a daemon thread of
     * this name. A step that throws is not run again.
     */
    Worker start(String name, LongUnaryOperator step);

    /**
     * Like {@link #start}, for a short step that must be punctual and calls no application code. A simulated clock runs
     * it even within another caller's {@link #waitUntil}, so it must share no lock with code that waits.
     */
    default Worker startUrgent(String name, LongUnaryOperator step) {
        return start(name, step);
    }

    /**
     * Runs code that may wait, once, on a daemon thread of this name. A simulated clock lets that thread run only while
     * another moves time, and only until it next {@linkplain #park parks} or {@linkplain #sleep sleeps}. {@link
     * Worker#wake()} ends its present park. Close the worker when the code has ended.
     */
    default Worker startThread(String name, Runnable body) {
        AtomicBoolean begun = new AtomicBoolean();
        return start(name, now -> {
            if (!begun.getAndSet(true)) {
                body.run();
            }
            return NEVER;
        });
    }
}
