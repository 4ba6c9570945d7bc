package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Clock;
import org.jspecify.annotations.Nullable;

/** How long a program has waited with nothing left to come. Guarded by its clock's lock. */
final class Idleness {
    /** One wait that has a time limit counts for no more than this part of the patience, so that it can run out. */
    private static final int SHARES = 10;

    private static final int MOST_POLLS_AT_ONE_INSTANT = 10_000;

    private final Runnable action;
    private final long patience;
    private long waited;
    private long deadline = Clock.NEVER;
    private long shareLeft;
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
            shareLeft = patience / SHARES;
        }
        long counted = deadline == Clock.NEVER ? nanos : Math.min(nanos, shareLeft);
        shareLeft -= counted;
        waited += counted;
    }

    /** Notes a poll that found nothing. */
    void polledNothing(long now) {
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
    Runnable instead(boolean stuck) {
        boolean first = stuck && !wasStuck;
        wasStuck = stuck;
        if (first) {
            // The caller may have been unparked already, so it gets one more chance to check what it waits for.
            return () -> {};
        }
        return stuck || waited > patience ? action : null;
    }
}
