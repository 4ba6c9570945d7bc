package io.github.charpanel.keypad.scan;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.lines.Lines;
import java.util.List;
import java.util.function.Consumer;

/**
 * Keeps broken lines out of a matrix's readings. A line is broken if it is active while nothing is driven. Finding that
 * out costs pin accesses, so it looks only when a contact is new or a line is broken already.
 */
public final class LineGuard {
    /** A loose wire is one fault, not one for each time that it touches. */
    private static final long QUIET_NANOS = 100_000_000;

    /** A bouncing short can be there for a scan and gone for the check that follows. */
    private static final int CHECKS_OF_A_NEW_CONTACT = 2;

    private final Clock clock;
    private final Scanner scanner;
    private final Probe probe;
    private final List<String> names;
    private final int rowLines;
    private final int[] lastSeen;
    private final long[] lastActive;
    private int checksOwed;
    private int broken;
    private int ignored;
    private int unreported;
    private boolean keysLost;

    /** Guards the lines with these names, rows first. With no names, as for buttons, it only scans. */
    public LineGuard(Clock clock, Scanner scanner, Probe probe, int rows, List<String> names) {
        this.clock = clock;
        this.scanner = scanner;
        this.probe = probe;
        this.names = List.copyOf(names);
        this.rowLines = Lines.range(0, rows);
        this.lastSeen = new int[rows];
        this.lastActive = new long[names.size()];
    }

    /** Fills the reading afresh, and returns what {@link Scanner#scan} does. */
    public boolean scan(Reading reading) {
        if (hasBrokenLine()) {
            check();
        }
        reading.clear();
        boolean resting = scanner.scan(probe, reading);
        if (!names.isEmpty() && needsCheck(reading, resting)) {
            boolean found = check();
            checksOwed = Math.max(0, checksOwed - 1);
            if (found) {
                // The next scan, which comes soon, reads the other lines.
                reading.clear();
            }
        }
        return resting;
    }

    /** Returns whether a line is broken. Its recovery makes no edge that can be relied on. */
    public boolean hasBrokenLine() {
        return ignored != 0;
    }

    /** Returns whether some keys have become unreadable since the last call. */
    public boolean takeKeysLost() {
        boolean lost = keysLost;
        keysLost = false;
        return lost;
    }

    /** Passes on the name of each line that has broken since the last call. */
    public void takeBroken(Consumer<String> report) {
        for (; unreported != 0; unreported &= unreported - 1) {
            report.accept(names.get(Integer.numberOfTrailingZeros(unreported)));
        }
    }

    private boolean needsCheck(Reading reading, boolean resting) {
        int any = 0;
        for (int row = 0; row < lastSeen.length; row++) {
            int seen = reading.seen(row);
            if ((seen & ~lastSeen[row]) != 0) {
                checksOwed = CHECKS_OF_A_NEW_CONTACT;
            }
            lastSeen[row] = seen;
            any |= seen;
        }
        // To a reversal scan, a shorted column is one that answers but has no row.
        return !resting && (any == 0 || checksOwed > 0);
    }

    /** Returns whether it found a line that was trusted until now. */
    private boolean check() {
        int active = probe.senseUndriven(scanner.sensedLines());
        long now = clock.now();
        for (int line = 0; line < lastActive.length; line++) {
            if ((active & (1 << line)) != 0) {
                lastActive[line] = now;
            } else if (now - lastActive[line] >= QUIET_NANOS) {
                broken &= ~(1 << line);
            }
        }
        // A key on a broken line passes the short on to the line that crosses it, which is not to blame.
        int crossing = ((broken & rowLines) != 0 ? ~rowLines : 0) | ((broken & ~rowLines) != 0 ? rowLines : 0);
        int blamed = active & ~broken & ~crossing;
        broken |= blamed;
        unreported |= blamed;
        boolean found = (active & ~ignored) != 0;
        keysLost |= found;
        ignored = broken | active;
        probe.ignore(ignored);
        return found;
    }
}
