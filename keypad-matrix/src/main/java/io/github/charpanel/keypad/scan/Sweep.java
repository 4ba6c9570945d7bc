package io.github.charpanel.keypad.scan;

import org.jspecify.annotations.Nullable;

/** Brings a reading up to date in the cheapest way that is sure. */
public final class Sweep {
    /** A person has let go by then, so the key is stuck or is a switch. */
    private static final long STUCK_NANOS = 10_000_000_000L;

    private final Probe probe;
    private final Scanner scanner;
    private final @Nullable Scanner aroundStuckKey;
    private final int rows;
    /** For each row, the columns that have been closed in every scan since {@link #lastingSince}. */
    private final int[] lasting;

    private long lastingSince;

    /** Scans with {@code scanner}; or with {@code aroundStuckKey}, if given, while some key is stuck. */
    public Sweep(Probe probe, Scanner scanner, @Nullable Scanner aroundStuckKey, int rows) {
        this.probe = probe;
        this.scanner = scanner;
        this.aroundStuckKey = aroundStuckKey;
        this.rows = rows;
        this.lasting = new int[rows];
    }

    /** Returns the lines whose edges tell of a change while they rest. */
    public int sensedLines() {
        return scanner.sensedLines();
    }

    /** Returns how long it and the tests of lines have waited on purpose since the last call. */
    public long takeSettleTime() {
        return probe.takeSettleTime();
    }

    /**
     * Updates the reading, and returns what {@link Scanner#scan} does.
     *
     * @param keysRest whether the reading holds contacts that have come to rest, and are probably still the same
     */
    public boolean scan(Reading reading, boolean keysRest, long now) {
        probe.relax(keysRest);
        if (keysRest && isUnchanged(reading)) {
            return false;
        }
        Scanner chosen = aroundStuckKey != null && hasStuckKey(reading, now) ? aroundStuckKey : scanner;
        reading.clear();
        return chosen.scan(probe, reading);
    }

    /**
     * Two looks see every change around the keys of one driven line. With all lines driven, only the lines that those keys
     * cross are blind; with all but theirs, those show. It begins with the look that the last call ended on, so it costs one
     * change of direction, where a scan costs two for each line.
     */
    private boolean isUnchanged(Reading reading) {
        int closed = 0;
        for (int row = 0; row < rows; row++) {
            closed |= reading.seen(row) == 0 ? 0 : 1 << row | reading.seen(row) << rows;
        }
        int all = scanner.drivenLines();
        int theirs = closed & all;
        int crossed = closed & ~all;
        if (Integer.bitCount(theirs) != 1) {
            return false;
        }
        int others = all & ~theirs;
        int sensed = scanner.sensedLines() & ~all;
        return probe.isDriving(others)
                ? probe.sense(others, crossed) == 0 && probe.sense(all, sensed) == crossed
                : probe.sense(all, sensed) == crossed && probe.sense(others, crossed) == 0;
    }

    /** Judges by the last reading, which has held until now. */
    private boolean hasStuckKey(Reading last, long now) {
        int any = 0;
        for (int row = 0; row < rows; row++) {
            lasting[row] &= last.seen(row);
            any |= lasting[row];
        }
        if (any == 0) {
            for (int row = 0; row < rows; row++) {
                lasting[row] = last.seen(row);
            }
            lastingSince = now;
        }
        return now - lastingSince >= STUCK_NANOS;
    }
}
