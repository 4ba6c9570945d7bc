package io.github.charpanel.entry.view;

import io.github.charpanel.board.Clock;

/** Scrolls a text that is too long to its end, and starts again. It rests at both ends. */
final class Ticker {
    private static final long STEP_NANOS = 300_000_000;
    private static final int RESTING_STEPS = 3;

    private long since;
    private int excess;

    /** Returns how long it takes to bring so many hidden cells into view. */
    static long nanosToShow(int excess) {
        return excess <= 0 ? 0 : (RESTING_STEPS + excess) * STEP_NANOS;
    }

    /** Returns the first cell to show of a text with so many too many. A new text starts at its beginning. */
    int first(boolean isNew, int tooMany, long now) {
        since = isNew ? now : since;
        excess = Math.max(0, tooMany);
        return (int) Math.max(0, Math.min(excess, stepInRound(now) - RESTING_STEPS));
    }

    /** Returns when the text that was last shown at this time next moves. */
    long movesAfter(long time) {
        if (excess == 0) {
            return Clock.NEVER;
        }
        long step = stepInRound(time);
        long next = step >= RESTING_STEPS + excess ? stepsPerRound() : Math.max(step, RESTING_STEPS) + 1;
        return time - (time - since) % STEP_NANOS + (next - step) * STEP_NANOS;
    }

    private long stepInRound(long time) {
        return (time - since) / STEP_NANOS % stepsPerRound();
    }

    private long stepsPerRound() {
        return excess + 2L * RESTING_STEPS + 1;
    }
}
