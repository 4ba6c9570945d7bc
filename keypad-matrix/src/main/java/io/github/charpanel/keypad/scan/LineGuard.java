package io.github.charpanel.keypad.scan;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.scan.BrokenLines.Fault;
import io.github.charpanel.keypad.scan.IncrementalScanner.Outcome;
import java.util.function.IntUnaryOperator;

/**
 * Keeps broken lines out of a matrix's scans: those shorted to either rail, or to each other. A test costs pin
 * operations, so it runs only at the start, before a contact can count as a key, once typing has ended, and on lines
 * that are broken already.
 */
public final class LineGuard {
    private static final long RETEST_NANOS = 250_000_000;
    private static final long UNDECIDED_RETEST_NANOS = 20_000_000;
    /** No key is seen while the pull resistors are reversed, so that waits until nobody has typed for this long. */
    private static final long QUIET_NANOS = 3_000_000_000L;
    /** Where it takes longer to reverse them, a whole tap could be lost meanwhile. */
    private static final long SLOWEST_PULL_TEST_NANOS = 20_000_000;

    private final Clock clock;
    private final LineReader reader;
    private final BrokenLines broken;
    private final int pulled;
    private final ScanResult last;
    /**
     * For each row, the columns of contacts that closed together with a neighbour. One key on two
     * shorted lines does that, and while it is down nothing can tell it from two keys.
     */
    private final int[] paired;

    private int readable;
    private boolean canTestInactive;
    private long shortTestAt;
    private boolean adjacentPair;
    private long quietTestAt = Clock.NEVER;
    private long lastRetest;
    private boolean found;

    /**
     * Guards a matrix.
     *
     * @param read the lines that the scan reads, which therefore have a resistor
     * @param pulled the lines for which the board or expander was asked for one
     */
    public LineGuard(Clock clock, LineReader reader, BrokenLines broken, int rows, int read, int pulled) {
        this.clock = clock;
        this.reader = reader;
        this.broken = broken;
        this.last = new ScanResult(rows);
        this.paired = new int[rows];
        this.readable = read;
        this.pulled = pulled;
    }

    /** Finds out which tests can be believed on these lines, and runs them. */
    public void start() {
        int all = broken.all();
        long began = clock.now();
        int inactive = reader.testsByDriving() || pulled != 0 ? reader.testInactive(all) : all;
        int active = reader.test(0, readable | pulled);
        long now = clock.now();
        // Not every board's pulls work, and a resistor of the keypad's own withstands them just as a short does.
        if (reader.testsByDriving() || (all & ~inactive & ~active) != 0) {
            readable |= pulled;
        }
        canTestInactive = reader.testsByDriving() || (inactive == 0 && now - began <= SLOWEST_PULL_TEST_NANOS);
        broken.reportMissingPulls(active & readable);
        note(Fault.STUCK_ACTIVE, active & readable, now);
        note(Fault.STUCK_INACTIVE, canTestInactive ? inactive : 0, now);
    }

    /**
     * Runs the tests that a new result calls for, and returns whether some keys have become unreadable. It then empties
     * the result; the next scan, which comes soon, reads the other lines.
     *
     * @param down gives the columns of a row whose contacts already count as keys
     */
    public boolean inspect(ScanResult result, Outcome outcome, IntUnaryOperator down, long now) {
        boolean hasNewContact = findPairs(result, down);
        boolean changed = !result.sawSameAs(last);
        if (last.count() > Math.max(1, result.count())) {
            // Two contacts may have been one key and a short, which shows once they have opened.
            shortTestAt = now + ScanResult.BOUNCE_NANOS;
        }
        last.copy(result);

        boolean retest = takeRetest(now);
        testStuckInactive(changed, retest, now);
        // To a reversal scan, a shorted column is one that answers but has no row.
        testStuckActive(outcome == Outcome.SCANNED && (hasNewContact || result.isEmpty()), now);
        testShortsBetweenLines(retest, now);

        boolean keysLost = found;
        found = false;
        if (keysLost) {
            result.clear();
        }
        return keysLost;
    }

    /** Returns whether a line is broken. */
    public boolean hasBrokenLine() {
        return broken.ignored() != 0;
    }

    /** Returns whether the keys that are down may be one key on two neighbouring lines that are shorted. */
    public boolean hasAdjacentPair() {
        return adjacentPair;
    }

    /** Returns when it wants a scan even if nothing moves, or {@link Clock#NEVER}. */
    public long nextTest() {
        return Math.min(quietTestAt, canTestForShorts() ? shortTestAt : Clock.NEVER);
    }

    /** Two keys join lines too, which shows only if the line between them can be read. */
    private boolean canTestForShorts() {
        return last.isEmpty() || readable == broken.all();
    }

    /** Returns, once for each interval, whether it is time to test the broken lines again. */
    private boolean takeRetest(long now) {
        long interval = broken.isUndecided(Fault.STUCK_INACTIVE) ? UNDECIDED_RETEST_NANOS : RETEST_NANOS;
        boolean due = hasBrokenLine() && now - lastRetest >= interval;
        if (due || !hasBrokenLine()) {
            lastRetest = now;
        }
        return due;
    }

    private void testStuckInactive(boolean changed, boolean retest, long now) {
        boolean due = retest && broken.failing(Fault.STUCK_INACTIVE) != 0;
        if (reader.testsByDriving()) {
            // That is cheap, and a short to the idle level looks like a release, and its end like a second press.
            due |= reader.takeReadBackMismatch() || changed;
        } else if (changed || !last.isEmpty()) {
            quietTestAt = canTestInactive ? now + QUIET_NANOS : Clock.NEVER;
        } else if (now >= quietTestAt) {
            quietTestAt = Clock.NEVER;
            due = true;
        }
        if (due) {
            note(Fault.STUCK_INACTIVE, reader.testInactive(broken.all()), now);
        }
    }

    private void testStuckActive(boolean mayBeShort, long now) {
        if (mayBeShort || broken.isUndecided(Fault.STUCK_ACTIVE)) {
            note(Fault.STUCK_ACTIVE, reader.test(0, readable), now);
        } else if (hasBrokenLine() && reader.isUndisturbed()) {
            note(Fault.STUCK_ACTIVE, reader.peek(broken.confirmed(Fault.STUCK_ACTIVE)), now);
        }
    }

    private void testShortsBetweenLines(boolean retest, long now) {
        if (retest && broken.failing(Fault.SHORTED_TOGETHER) != 0) {
            shortTestAt = now;
        }
        if (now >= shortTestAt && canTestForShorts()) {
            shortTestAt = Clock.NEVER;
            note(Fault.SHORTED_TOGETHER, shortedLines(), now);
        }
    }

    /** Updates the pairs, and returns whether some contact does not count as a key yet. */
    private boolean findPairs(ScanResult result, IntUnaryOperator down) {
        int any = 0;
        int above = 0;
        adjacentPair = false;
        for (int row = 0; row < paired.length; row++) {
            int fresh = newlyClosed(result, down, row);
            int below = row + 1 < paired.length ? newlyClosed(result, down, row + 1) : 0;
            paired[row] = (paired[row] & result.seen(row)) | (fresh & (fresh << 1 | fresh >> 1 | above | below));
            adjacentPair |= (paired[row] & (paired[row] >> 1 | (row == 0 ? 0 : paired[row - 1]))) != 0;
            above = fresh;
            any |= result.seen(row) & ~down.applyAsInt(row);
        }
        return any != 0;
    }

    private int newlyClosed(ScanResult result, IntUnaryOperator down, int row) {
        int anyDown = 0;
        for (int other = 0; other < paired.length; other++) {
            anyDown |= down.applyAsInt(other);
        }
        // A key that is down can hide the next, which is then seen so late that it seems to close with the one after.
        return result.seen(row) & ~down.applyAsInt(row) & ~(anyDown == 0 ? 0 : last.confirmed(row));
    }

    private int shortedLines() {
        int sound = readable & ~broken.failing(Fault.STUCK_ACTIVE) & ~broken.failing(Fault.STUCK_INACTIVE);
        int joined = 0;
        for (int rest = sound; rest != 0; rest &= rest - 1) {
            int line = Integer.lowestOneBit(rest);
            int side = broken.sideOf(line);
            int partners = rest & side & ~line;
            int answer = partners == 0 ? 0 : reader.test(line, partners | (sound & ~side));
            if ((answer & side) != 0) {
                boolean throughKeys = (answer & ~side) != 0;
                joined |= (line | (answer & side)) & (throughKeys ? broken.failing(Fault.SHORTED_TOGETHER) : -1);
            }
        }
        return joined;
    }

    private void note(Fault fault, int lines, long now) {
        found |= broken.note(fault, lines, now);
        reader.ignore(broken.ignored());
    }
}
