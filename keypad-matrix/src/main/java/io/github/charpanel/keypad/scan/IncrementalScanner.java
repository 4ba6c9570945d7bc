package io.github.charpanel.keypad.scan;

import org.jspecify.annotations.Nullable;

/** Brings a scan's result up to date with as few pin operations as are needed. */
public final class IncrementalScanner {
    /** What a scan had to do. */
    public enum Outcome {
        /** One read, with all rows driven, was enough. */
        IDLE,
        /** The contacts of one driven line are still closed, and their lines go inactive without it, so no short made them. */
        VERIFIED,
        /** Every line was scanned. */
        SCANNED
    }

    private final LineReader reader;
    private final Scanner scanner;
    private final @Nullable Scanner aroundStuckKey;
    private final int rows;
    /** For each row, the columns that have been closed in every scan since {@link #lastingSince}. */
    private final int[] lasting;

    private long lastingSince;

    /** Scans with {@code scanner}; or with {@code aroundStuckKey}, if given, while some key is stuck. */
    public IncrementalScanner(LineReader reader, Scanner scanner, @Nullable Scanner aroundStuckKey, int rows) {
        this.reader = reader;
        this.scanner = scanner;
        this.aroundStuckKey = aroundStuckKey;
        this.rows = rows;
        this.lasting = new int[rows];
    }

    /**
     * Replaces the last result with a new one.
     *
     * @param debounced whether the contacts of the last result have all been debounced
     * @param quiet whether all rows are driven, and there has been no edge since
     */
    public Outcome scan(ScanResult result, boolean debounced, boolean quiet, long now) {
        Scanner chosen = aroundStuckKey != null && hasStuckKey(result, now) ? aroundStuckKey : scanner;
        if ((debounced || (result.isNonEmptyAndConfirmed() && result.count() == 1)) && isUnchanged(result, quiet)) {
            return Outcome.VERIFIED;
        }
        result.clear();
        return chosen.scan(reader, result) ? Outcome.IDLE : Outcome.SCANNED;
    }

    /** Drives all rows (or columns), and returns those that are then active. */
    public int driveAll() {
        return reader.senseOnce(scanner.drivenLines(), scanner.sensedLines());
    }

    /**
     * Checks with two reads that the held keys, all on one driven line, are unchanged. One read drives all lines, and
     * expects only the keys' sensed lines to be active. The other drives all but the keys' line, and expects none of those.
     * That costs one change of direction, or two if the lines are {@code quiet}, where a scan costs two for each line.
     */
    public boolean isUnchanged(ScanResult result, boolean quiet) {
        int closed = 0;
        for (int row = 0; row < rows; row++) {
            closed |= result.seen(row) == 0 ? 0 : 1 << row | result.seen(row) << rows;
        }
        int all = scanner.drivenLines();
        int heldLine = closed & all;
        int crossed = closed & ~all;
        if (Integer.bitCount(heldLine) != 1) {
            return false;
        }
        int others = all & ~heldLine;
        int sensed = scanner.sensedLines();
        return (quiet || reader.isDriving(others))
                ? reader.sense(others, crossed) == 0 && reader.sense(all, sensed) == crossed
                : reader.sense(all, sensed) == crossed && reader.sense(others, crossed) == 0;
    }

    /** Judges by the last result, which has held until now. */
    private boolean hasStuckKey(ScanResult last, long now) {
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
        return now - lastingSince >= ScanResult.STUCK_NANOS;
    }
}
