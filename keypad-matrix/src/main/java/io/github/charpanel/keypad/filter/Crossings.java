package io.github.charpanel.keypad.filter;

import java.util.Arrays;

/**
 * A set of closed contacts, and which of them can be believed.
 *
 * <p>A ghost key needs three keys in the shape of an L. Contacts that are joined along one row only, or one column only,
 * are therefore real. Any other group is suspect as a whole, even if it lacks the fourth corner: a scan takes time, so
 * the corner that it missed may be the real one.
 */
public final class Crossings {
    private final int[] byRow;
    private int sharedColumns;
    private int cornerColumns;

    /** Makes an empty set. */
    public Crossings(int rows) {
        byRow = new int[rows];
    }

    /** Returns the columns of a row. */
    public int get(int row) {
        return byRow[row];
    }

    /** Replaces the columns of a row. Call {@link #analyse()} after the last change. */
    public void set(int row, int columns) {
        byRow[row] = columns;
    }

    /** Works out how the contacts are joined. */
    public void analyse() {
        int used = 0;
        int inCrowdedRows = 0;
        sharedColumns = 0;
        for (int columns : byRow) {
            sharedColumns |= used & columns;
            used |= columns;
            inCrowdedRows |= Integer.bitCount(columns) > 1 ? columns : 0;
        }
        cornerColumns = sharedColumns & inCrowdedRows;
    }

    /** Returns the columns of a row whose contacts may be ghost keys. */
    public int suspects(int row) {
        return (byRow[row] & cornerColumns) != 0 ? byRow[row] : 0;
    }

    boolean isSameAs(Crossings other) {
        return Arrays.equals(byRow, other.byRow);
    }

    /** Returns the column of a row whose contact shares neither line with another, as a set. */
    int alone(int row) {
        return Integer.bitCount(byRow[row]) == 1 ? byRow[row] & ~sharedColumns : 0;
    }
}
