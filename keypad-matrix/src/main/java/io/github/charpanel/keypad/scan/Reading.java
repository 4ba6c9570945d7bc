package io.github.charpanel.keypad.scan;

import java.util.Arrays;

/**
 * What one scan saw, phantoms included, as a set of columns for each row. Contacts move during a scan, so it tells those
 * that it saw at all from those that a second look confirmed. It is reused, so that a scan allocates nothing.
 */
public final class Reading {
    private final int[] seen;
    private final int[] confirmed;

    /** Makes an empty reading. */
    public Reading(int rows) {
        seen = new int[rows];
        confirmed = new int[rows];
    }

    /** Returns the columns of this row that may have been closed. */
    public int seen(int row) {
        return seen[row];
    }

    /** Returns the columns of this row that were closed at both looks. */
    public int confirmed(int row) {
        return confirmed[row];
    }

    /** Returns whether some contact was closed, and none was caught moving. */
    public boolean isFirm() {
        return !isEmpty() && Arrays.equals(seen, confirmed);
    }

    /** Returns whether no contact was seen. */
    public boolean isEmpty() {
        int any = 0;
        for (int columns : seen) {
            any |= columns;
        }
        return any == 0;
    }

    /** Removes these columns of the first row, and returns those of them that were closed. */
    public int take(int columns) {
        int closed = seen[0] & columns;
        seen[0] &= ~columns;
        confirmed[0] &= ~columns;
        return closed;
    }

    /** Forgets the last scan. */
    public void clear() {
        Arrays.fill(seen, 0);
        Arrays.fill(confirmed, 0);
    }

    /** Adds each crossing of a set of rows with a set of columns, as two looks found them. */
    void add(int rows, int columns, int rowsAgain, int columnsAgain) {
        for (int rest = rows | rowsAgain; rest != 0; rest &= rest - 1) {
            seen[Integer.numberOfTrailingZeros(rest)] |= columns | columnsAgain;
        }
        for (int rest = rows & rowsAgain; rest != 0; rest &= rest - 1) {
            confirmed[Integer.numberOfTrailingZeros(rest)] |= columns & columnsAgain;
        }
    }
}
