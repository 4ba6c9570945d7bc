package io.github.charpanel.keypad.scan;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.keypad.lines.Lines;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Which lines of a matrix have failed a test, and which of those are confirmed as faulty. A key passes a short on to the line that
 * crosses it, so while rows and columns fail together it is not known which is broken.
 */
public final class BrokenLines {
    /** The cause and the remedy, for lines that are all active with no key down. */
    public static final String MISSING_PULLS =
            "the pull resistors are missing, as on boards that have none of their own:"
                    + " fit a 10k resistor from each of these lines to 3.3 V (to ground, if active high)";

    /** A line that was broken is used again once it has passed its tests for this long. */
    private static final long RECOVERY_NANOS = 100_000_000;

    /** One that failed only through a key needs only to stop bouncing. */
    private static final long CLEARED_NANOS = 20_000_000;

    /** Nobody holds a key for this long, so both lines are named. */
    private static final long UNDECIDED_NANOS = 60_000_000_000L;

    /** What can be wrong with a line. */
    enum Fault {
        STUCK_ACTIVE(
                "active while nothing drives it",
                "a short on it or on a line that crosses it, or a missing pull resistor"),
        STUCK_INACTIVE("cannot be made active", "a short to the other rail"),
        SHORTED_TOGETHER("joined to another while no key is down", "a short between them");

        final String symptom;
        final String cause;

        Fault(String symptom, String cause) {
            this.symptom = symptom;
            this.cause = cause;
        }
    }

    private final List<String> names;
    private final int rowLines;
    private final Outage[] outages;
    private final long[] lastFailed;

    // Sets of lines, by fault.
    private final int[] failing = new int[3];
    private final int[] confirmed = new int[3];

    private int ignored;
    private long undecidedSince = Clock.NEVER;

    /** Keeps account of the lines with these names, rows first. */
    public BrokenLines(Clock clock, int rows, List<String> names, Consumer<DeviceException> onFault) {
        this.names = List.copyOf(names);
        this.rowLines = Lines.range(0, rows);
        this.outages = new Outage[names.size()];
        this.lastFailed = new long[names.size()];
        for (int line = 0; line < outages.length; line++) {
            outages[line] = new Outage(clock, onFault);
        }
    }

    /** Returns every line. */
    int all() {
        return Lines.range(0, names.size());
    }

    /** Returns the rows if this line is one, and otherwise the columns. */
    int sideOf(int line) {
        return (line & rowLines) != 0 ? rowLines : all() & ~rowLines;
    }

    /** Returns the lines that must not be used. */
    int ignored() {
        return ignored;
    }

    /** Returns the lines that failed the last test for this fault. */
    int failing(Fault fault) {
        return failing[index(fault)];
    }

    /** Returns the lines that are confirmed to have this fault. */
    int confirmed(Fault fault) {
        return confirmed[index(fault)];
    }

    /** Returns whether some line fails for this fault, perhaps only through a key. */
    boolean isUndecided(Fault fault) {
        return (failing(fault) & ~confirmed(fault)) != 0;
    }

    /** Takes the lines that failed a test, and returns whether one of them was in use until now. */
    boolean note(Fault fault, int lines, long now) {
        boolean found = (lines & ~ignored) != 0;
        failing[index(fault)] = lines;
        ignored |= lines;
        boolean oneSide = (lines & rowLines) == 0 || (lines & ~rowLines) == 0;
        if (isUndecided(fault)
                && (oneSide || fault == Fault.SHORTED_TOGETHER || now - undecidedSince >= UNDECIDED_NANOS)) {
            confirm(fault, lines & ~confirmed(fault));
        }
        boolean undecided = isUndecided(Fault.STUCK_ACTIVE) || isUndecided(Fault.STUCK_INACTIVE);
        undecidedSince = undecided ? Math.min(undecidedSince, now) : Clock.NEVER;
        reenableRecoveredLines(now);
        return found;
    }

    /** Takes the lines that are active with nothing driven at the start. No short makes all rows or all columns so. */
    void reportMissingPulls(int active) {
        int lines = 0;
        for (int side : new int[] {rowLines, all() & ~rowLines}) {
            lines |= (active & side) == side && Integer.bitCount(side) > 1 ? side : 0;
        }
        if (lines != 0) {
            confirmed[index(Fault.STUCK_ACTIVE)] |= lines;
            String symptom = namesOf(lines, "; ") + ": all active while nothing drives them, so their keys are ignored";
            outages[Integer.numberOfTrailingZeros(lines)].report(new DeviceException(symptom + "; " + MISSING_PULLS));
        }
    }

    private String namesOf(int lines, String separator) {
        StringJoiner joined = new StringJoiner(separator);
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            joined.add(names.get(Integer.numberOfTrailingZeros(rest)));
        }
        return joined.toString();
    }

    private void confirm(Fault fault, int lines) {
        confirmed[index(fault)] |= lines;
        for (int rest = lines; rest != 0; ) {
            int line = Integer.numberOfTrailingZeros(rest);
            // One short is one fault, so the lines that it joins are named together.
            int named = fault == Fault.SHORTED_TOGETHER ? rest & sideOf(1 << line) : 1 << line;
            String name = namesOf(named, " and ");
            rest &= ~named;
            outages[line].report(new DeviceException(
                    name + ": " + fault.symptom + ", so its keys are ignored; look for " + fault.cause));
        }
    }

    private void reenableRecoveredLines(long now) {
        int anyFailing = failing[0] | failing[1] | failing[2];
        int anyConfirmed = confirmed[0] | confirmed[1] | confirmed[2];
        for (int rest = ignored; rest != 0; rest &= rest - 1) {
            int line = Integer.numberOfTrailingZeros(rest);
            int bit = 1 << line;
            if ((anyFailing & bit) != 0) {
                lastFailed[line] = now;
            } else if (now - lastFailed[line] >= ((anyConfirmed & bit) != 0 ? RECOVERY_NANOS : CLEARED_NANOS)) {
                ignored &= ~bit;
                outages[line].works();
            }
        }
        for (int fault = 0; fault < confirmed.length; fault++) {
            confirmed[fault] &= ignored;
        }
    }

    @SuppressWarnings("EnumOrdinal") // A scan must not allocate, as a map of boxed sets would.
    private static int index(Fault fault) {
        return fault.ordinal();
    }
}
