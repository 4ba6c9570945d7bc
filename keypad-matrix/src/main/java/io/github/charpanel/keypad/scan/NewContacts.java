package io.github.charpanel.keypad.scan;

import io.github.charpanel.board.Clock;
import java.util.Arrays;

/**
 * The contacts that have closed lately, and which of them are twins. One key on two shorted lines closes two contacts of a
 * row or column at once, and while it is down nothing can tell it from two keys.
 */
final class NewContacts {
    /** Longer than a key bounces. */
    private static final long GONE_NANOS = 10_000_000;

    private final long debounceNanos;

    // Sets of columns, by row.
    private final int[] last;
    private final int[] young;
    private final int[] twins;

    private long ripeAt = Clock.NEVER;
    private long twinsSeenAt = Clock.NEVER;
    private boolean neighbours;
    private boolean opened;

    /** A contact can count as a key once it has been closed for {@code debounceNanos}. */
    NewContacts(int rows, long debounceNanos) {
        this.debounceNanos = debounceNanos;
        this.last = new int[rows];
        this.young = new int[rows];
        this.twins = new int[rows];
    }

    /** Takes the next reading, and returns whether it has a contact that the last had not. */
    boolean update(Reading reading, long now) {
        int fresh = 0;
        opened = false;
        for (int row = 0; row < last.length; row++) {
            int seen = reading.seen(row);
            opened |= (last[row] & ~young[row] & ~seen) != 0;
            fresh |= seen & ~last[row];
            young[row] |= seen & ~last[row];
            last[row] = seen;
            twinsSeenAt = (seen & twins[row]) != 0 ? now : twinsSeenAt;
        }
        if (fresh != 0) {
            ripeAt = Math.min(ripeAt, now + debounceNanos);
        }
        return fresh != 0;
    }

    /** Returns whether the last reading lost a contact that could count as a key. Its bounce does not count again. */
    boolean hasOpened() {
        return opened;
    }

    /** Returns, once, whether a new contact that is still closed could now count as a key. */
    boolean takeRipe(long now) {
        if (now < ripeAt) {
            return false;
        }
        ripeAt = Clock.NEVER;
        int once = 0;
        int twice = 0;
        int above = 0;
        for (int row = 0; row < young.length; row++) {
            young[row] &= last[row];
            neighbours |= (young[row] & (young[row] >> 1 | above)) != 0;
            twice |= once & young[row];
            once |= young[row];
            above = young[row];
        }
        for (int row = 0; row < young.length; row++) {
            int paired = Integer.bitCount(young[row]) > 1 ? young[row] : young[row] & twice;
            twins[row] |= paired;
            twinsSeenAt = paired != 0 ? now : twinsSeenAt;
            young[row] = 0;
        }
        return once != 0;
    }

    /** Returns whether twins have been seen, and not yet taken. */
    boolean hasTwins() {
        return twinsSeenAt != Clock.NEVER;
    }

    /** Returns whether some of them lie side by side, as the lines of a short do, and as a chord's keys seldom do. */
    boolean hasNeighbours() {
        return neighbours;
    }

    /** Returns, once, whether there were twins and all have opened. */
    boolean takeTwinsGone(long now) {
        if (!hasTwins() || now - twinsSeenAt < GONE_NANOS) {
            return false;
        }
        Arrays.fill(twins, 0);
        twinsSeenAt = Clock.NEVER;
        neighbours = false;
        return true;
    }
}
