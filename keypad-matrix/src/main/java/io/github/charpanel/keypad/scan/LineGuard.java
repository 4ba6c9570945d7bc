package io.github.charpanel.keypad.scan;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.scan.BrokenLines.Flaw;

/**
 * Keeps broken lines out of a matrix's readings: those shorted to either rail, or to each other. A test costs pin accesses,
 * so it runs only at the start, before a contact can count as a key, when it opens, and on lines that are broken already.
 */
public final class LineGuard {
    /** A bouncing short can be there for a scan and gone for the test that follows. */
    private static final int TESTS_OF_A_NEW_CONTACT = 2;

    private static final long RETEST_NANOS = 250_000_000;
    private static final long UNDECIDED_RETEST_NANOS = 20_000_000;

    /** Where it takes longer to turn the pulls round, doing so at each key would lose taps. */
    private static final long SLOWEST_PULL_TEST_NANOS = 20_000_000;

    private final Clock clock;
    private final Probe probe;
    private final BrokenLines broken;
    private final NewContacts contacts;
    private final int pulled;
    private int readable;
    private boolean testsOtherRail;
    private int testsOwed;
    private boolean joinsUntested = true;
    private long lastRetest;
    private boolean found;

    /**
     * Guards a matrix.
     *
     * @param sensed the lines that the scan reads, which therefore have a resistor
     * @param pulled the lines for which the board or expander was asked for one
     * @param debounceNanos how soon a contact can count as a key
     */
    public LineGuard(
            Clock clock, Probe probe, BrokenLines broken, int rows, int sensed, int pulled, long debounceNanos) {
        this.clock = clock;
        this.probe = probe;
        this.broken = broken;
        this.contacts = new NewContacts(rows, debounceNanos);
        this.readable = sensed;
        this.pulled = pulled;
    }

    /** Finds out which tests can be believed on these lines, and runs them. */
    public void start() {
        int all = broken.all();
        long began = clock.now();
        int inactive = probe.testsByDriving() || pulled != 0 ? probe.testInactive(all) : all;
        int active = probe.test(0, readable | pulled);
        long now = clock.now();
        // Not every board's pulls work, and a resistor of the keypad's own withstands them just as a short does.
        if (probe.testsByDriving() || (all & ~inactive & ~active) != 0) {
            readable |= pulled;
        }
        testsOtherRail = probe.testsByDriving() || (inactive == 0 && now - began <= SLOWEST_PULL_TEST_NANOS);
        note(Flaw.ACTIVE, active & readable, now);
        note(Flaw.INACTIVE, testsOtherRail ? inactive : 0, now);
    }

    /**
     * Runs the tests that a new reading calls for, and returns whether some keys have become unreadable. It then empties
     * the reading; the next scan, which comes soon, reads the other lines.
     */
    public boolean inspect(Reading reading, boolean resting, long now) {
        if (contacts.update(reading, now)) {
            testsOwed = TESTS_OF_A_NEW_CONTACT;
        }
        boolean ripe = contacts.takeRipe(now);
        long pause = broken.isUndecided(Flaw.INACTIVE) ? UNDECIDED_RETEST_NANOS : RETEST_NANOS;
        boolean retest = hasBrokenLine() && now - lastRetest >= pause;
        lastRetest = retest || !hasBrokenLine() ? now : lastRetest;

        // A short to the other rail looks like a release, and its end like a second press.
        boolean moved = ripe || contacts.hasOpened();
        boolean suspect = moved || probe.takeDisobeyed() || (retest && broken.failing(Flaw.INACTIVE) != 0);
        if (suspect && testsOtherRail) {
            note(Flaw.INACTIVE, probe.testInactive(broken.all()), now);
        }
        // To a reversal scan, a shorted column is one that answers but has no row.
        if (ripe || (!resting && (reading.isEmpty() || testsOwed > 0)) || broken.isUndecided(Flaw.ACTIVE)) {
            testsOwed = Math.max(0, testsOwed - 1);
            note(Flaw.ACTIVE, probe.test(0, readable), now);
        } else if (hasBrokenLine() && probe.isUndisturbed()) {
            note(Flaw.ACTIVE, probe.peek(broken.blamed(Flaw.ACTIVE)), now);
        }
        joinsUntested |= contacts.takeTwinsGone(now) || (retest && broken.failing(Flaw.JOINED) != 0);
        // Two keys join lines too, which shows only if the line between them can be read.
        if (joinsUntested && (reading.isEmpty() || readable == broken.all())) {
            joinsUntested = false;
            note(Flaw.JOINED, joinedLines(), now);
        }

        boolean keysLost = found;
        found = false;
        if (keysLost) {
            reading.clear();
        }
        return keysLost;
    }

    /** Returns whether a line is broken. */
    public boolean hasBrokenLine() {
        return broken.ignored() != 0;
    }

    /** Returns whether a line is broken, or the keys that are down may be one key on two shorted lines. */
    public boolean isInDoubt() {
        return hasBrokenLine() || contacts.hasNeighbours();
    }

    /** Returns whether a test has left the lines otherwise than the scan did. */
    public boolean hasMovedLines() {
        return !probe.isUndisturbed();
    }

    /** Returns whether the scan may sleep, since no test is owed that an edge would not ask for. */
    public boolean isContent() {
        return !hasBrokenLine() && !contacts.hasTwins();
    }

    private int joinedLines() {
        int sound = readable & ~broken.failing(Flaw.ACTIVE) & ~broken.failing(Flaw.INACTIVE);
        int joined = 0;
        for (int rest = sound; rest != 0; rest &= rest - 1) {
            int line = Integer.lowestOneBit(rest);
            int side = broken.sideOf(line);
            int partners = rest & side & ~line;
            int answer = partners == 0 ? 0 : probe.test(line, partners | (sound & ~side));
            if ((answer & side) != 0) {
                boolean throughKeys = (answer & ~side) != 0;
                joined |= (line | (answer & side)) & (throughKeys ? broken.failing(Flaw.JOINED) : -1);
            }
        }
        return joined;
    }

    private void note(Flaw flaw, int lines, long now) {
        found |= broken.note(flaw, lines, now);
        probe.ignore(broken.ignored());
    }
}
