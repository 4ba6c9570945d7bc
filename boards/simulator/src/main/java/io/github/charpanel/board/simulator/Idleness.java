package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Clock;
import org.jspecify.annotations.Nullable;

/** How long a program has waited while no event is scheduled. Guarded by its clock's lock. */
final class Idleness {
    /** A wait with a time limit counts for at most a tenth of the patience, so that it can reach that limit. */
    private static final int TIMED_WAIT_DIVISOR = 10;

    private static final int MOST_POLLS_AT_ONE_INSTANT = 10_000;

    private final Runnable action;
    private final long patience;
    private long waited;
    private long deadline = Clock.NEVER;
    private long countableNanos;
    private boolean wasStuck;
    private long polledAt;
    private int polls;

    Idleness(long patience, Runnable action) {
        this.patience = patience;
        this.action = action;
    }

    void reset() {
        waited = 0;
        wasStuck = false;
    }

    void add(long nanos, long deadline) {
        if (deadline != this.deadline) {
            this.deadline = deadline;
            countableNanos = patience / TIMED_WAIT_DIVISOR;
        }
        long counted = deadline == Clock.NEVER ? nanos : Math.min(nanos, countableNanos);
        countableNanos -= counted;
        waited += counted;
    }

    void recordEmptyPoll(long now) {
        polls = now == polledAt ? polls + 1 : 1;
        polledAt = now;
        if (polls == MOST_POLLS_AT_ONE_INSTANT) {
            polls = 0;
            throw new AssertionError("The program polls in a loop, but simulated time passes only while it waits."
                    + " Have it call poll(Duration), or sleep on the board's clock between polls.");
        }
    }

    /** Returns what to do instead of waiting, if anything. {@code stuck} means that nothing at all can happen. */
    @Nullable
    Runnable actionInsteadOfWaiting(boolean stuck) {
        boolean first = stuck && !wasStuck;
        wasStuck = stuck;
        if (first) {
            // The caller may have been unparked already, so it gets one more chance to check what it waits for.
            return () -> {};
        }
        return stuck || waited > patience ? action : null;
    }
}
