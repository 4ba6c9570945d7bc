package io.github.charpanel.keypad.scan;

import java.util.Arrays;

/**
 * What one scan saw, ghost keys included, as a set of columns for each row. Contacts move during a scan, so it tells those
 * that it saw at all from those that a second read confirmed. It is reused, so that a scan allocates nothing.
 */
public final class ScanResult {
    /** A person has let go by then, so a contact that has been closed for this long is stuck, or is a switch. */
    public static final long STUCK_NANOS = 10_000_000_000L;

    /** A contact stops bouncing within this time. */
    public static final long BOUNCE_NANOS = 10_000_000;

    private final int[] seen;
    private final int[] confirmed;

    /** Makes an empty result. */
    public ScanResult(int rows) {
        seen = new int[rows];
        confirmed = new int[rows];
    }

    /** Returns the number of rows. */
    public int rows() {
        return seen.length;
    }

    /** Returns the columns of this row that may have been closed. */
    public int seen(int row) {
        return seen[row];
    }

    /** Returns the columns of this row that were closed at both reads. */
    public int confirmed(int row) {
        return confirmed[row];
    }

    /** Returns the column of this row whose contact is confirmed and shares no row or column with another, as a set. */
    public int alone(int row) {
        int alone = Integer.bitCount(seen[row]) == 1 ? confirmed[row] : 0;
        for (int other = 0; other < seen.length && alone != 0; other++) {
            alone &= other == row ? -1 : ~seen[other];
        }
        return alone;
    }

    /** Returns how many contacts were seen. */
    public int count() {
        int count = 0;
        for (int columns : seen) {
            count += Integer.bitCount(columns);
        }
        return count;
    }

    /** Returns whether no contact was seen. */
    public boolean isEmpty() {
        return count() == 0;
    }

    /** Returns whether some contact was closed, and none was caught moving. */
    public boolean isNonEmptyAndConfirmed() {
        return !isEmpty() && Arrays.equals(seen, confirmed);
    }

    /** Returns whether both saw the same contacts. */
    public boolean sawSameAs(ScanResult other) {
        return Arrays.equals(seen, other.seen);
    }

    /** Replaces a row. */
    public void set(int row, int seenColumns, int confirmedColumns) {
        seen[row] = seenColumns;
        confirmed[row] = confirmedColumns;
    }

    /** Makes this a copy of another. */
    public void copy(ScanResult other) {
        System.arraycopy(other.seen, 0, seen, 0, seen.length);
        System.arraycopy(other.confirmed, 0, confirmed, 0, seen.length);
    }

    /** Forgets the last scan. */
    public void clear() {
        Arrays.fill(seen, 0);
        Arrays.fill(confirmed, 0);
    }

    /** Adds each crossing of a set of rows with a set of columns, as two reads found them. */
    void add(int rows, int columns, int rowsAgain, int columnsAgain) {
        for (int rest = rows | rowsAgain; rest != 0; rest &= rest - 1) {
            seen[Integer.numberOfTrailingZeros(rest)] |= columns | columnsAgain;
        }
        for (int rest = rows & rowsAgain; rest != 0; rest &= rest - 1) {
            confirmed[Integer.numberOfTrailingZeros(rest)] |= columns & columnsAgain;
        }
    }
}
