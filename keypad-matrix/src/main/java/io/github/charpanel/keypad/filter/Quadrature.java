package io.github.charpanel.keypad.filter;

import io.github.charpanel.board.Clock;

/**
 * Counts a knob's detents from its contacts A and B, which are columns 0 and 1 of row 0. A detent is a close and an open
 * of column 0 when clockwise, and of column 1 otherwise.
 *
 * <p>A fast turn brings transitions sooner than a contact stops bouncing, so they are counted, not timed: bounce rocks the
 * count between two neighbours, and cancels itself.
 */
public final class Quadrature {
    /** The columns of A and B. */
    public static final int CONTACTS = 0b11;

    /** At 200 detents a second a transition comes every 1.25 ms, and edges may come later than that. */
    private static final long PAUSE_NANOS = 500_000;

    private static final long TURNING_NANOS = 50_000_000;
    /** With a detent at every transition, only time tells the last of a turn from bounce. */
    private static final long SETTLED_NANOS = 4_000_000;

    private static final long DIRECTION_NANOS = 10_000_000;
    private static final int CYCLE = 4;

    private final int perDetent;
    private final boolean reversed;
    private final Contacts contacts;
    private int levels = -1;
    /** Transitions since the last detent, clockwise. */
    private int offset;
    /** The way that it is going, as 1 or -1, or 0 if that is not known. */
    private int direction;
    /** Transitions that were missed while the direction was not known. */
    private int stepsOfUnknownDirection;

    private int lastMoved;
    private long movedAt;
    private long progressAt;
    private long transitionNanos = Clock.NEVER;
    private long lastScan;
    private boolean turning;

    /** Counts a detent for each 1, 2 or 4 transitions. */
    public Quadrature(int perDetent, boolean reversed, Contacts contacts) {
        this.perDetent = perDetent;
        this.reversed = reversed;
        this.contacts = contacts;
    }

    /**
     * Takes the contacts that are closed, and returns when it wants to see them again.
     *
     * @param watched whether every transition is passed on, so that none can be missed between two calls
     */
    public long update(int closed, long now, boolean watched) {
        if (levels < 0) {
            // It rests with both open, or with both alike, but it may have been left between two detents.
            offset = perDetent == CYCLE && phase(closed) == 3 ? -1 : phase(closed) % perDetent;
            levels = closed;
        }
        // Three transitions forward look like one back, so a scan that came this late cannot tell the way.
        boolean tooLate = !watched && direction != 0 && (now - lastScan) / 2 > Math.max(transitionNanos, PAUSE_NANOS);
        lastScan = now;
        if (closed != levels) {
            move(closed, tooLate, now);
        }
        if (stepsOfUnknownDirection == 0) {
            countDetents(now);
        }
        if (turning && now - movedAt >= TURNING_NANOS) {
            rest(now);
        }
        if (turning && watched) {
            return movedAt + (now - movedAt < SETTLED_NANOS ? SETTLED_NANOS : TURNING_NANOS);
        }
        return turning ? now + PAUSE_NANOS : Clock.NEVER;
    }

    /** Forgets where the knob stood, since it could not be read for a while. */
    public void restart() {
        levels = -1;
        direction = 0;
        stepsOfUnknownDirection = 0;
        lastMoved = 0;
    }

    private void move(int closed, boolean tooLate, long now) {
        int moved = closed ^ levels;
        int step = (phase(closed) - phase(levels) + CYCLE) % CYCLE == 1 ? 1 : -1;
        if (!tooLate && stepsOfUnknownDirection == 0 && now - movedAt > DIRECTION_NANOS) {
            // After a pause it may have turned round.
            direction = 0;
            lastMoved = 0;
        }
        if (moved == CONTACTS) {
            offset += 2 * direction;
            stepsOfUnknownDirection += direction == 0 ? 2 : 0;
            // The contact that moved last may still bounce, and nothing says which that was.
            lastMoved = CONTACTS;
        } else if (tooLate && step != direction) {
            // The direction is uncertain, so drop this detent; a reversed one would be worse. The count stays in step
            // with the clicks.
            offset = (offset + step) % perDetent;
            contacts.mayHaveMissed(now);
            lastMoved = moved;
        } else {
            // Bounce moves one contact again and again, so only a move of the other shows the way.
            if ((moved & lastMoved) == 0) {
                direction = step;
                transitionNanos = turning ? now - progressAt : Clock.NEVER;
                progressAt = now;
                offset += stepsOfUnknownDirection * step;
                stepsOfUnknownDirection = 0;
            }
            offset += step;
            lastMoved = moved;
        }
        levels = closed;
        movedAt = now;
        turning = true;
    }

    private void countDetents(long now) {
        int margin = perDetent == 1 && now - movedAt < SETTLED_NANOS ? 1 : 0;
        while (Math.abs(offset) >= perDetent + margin) {
            int column = (offset > 0) == reversed ? 1 : 0;
            offset -= Integer.signum(offset) * perDetent;
            contacts.closed(0, column, now);
            contacts.opened(0, column, now);
        }
    }

    private void rest(long now) {
        if (stepsOfUnknownDirection != 0) {
            contacts.ambiguous(now);
            restart();
        }
        turning = false;
        direction = 0;
        lastMoved = 0;
    }

    /** Returns 0 to 3 for none closed, A, both and B. */
    private static int phase(int closed) {
        return closed ^ (closed >> 1);
    }
}
