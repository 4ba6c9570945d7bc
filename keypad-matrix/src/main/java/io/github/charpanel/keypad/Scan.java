package io.github.charpanel.keypad;

/**
 * A technique for finding the keys that are down. Under each, a line is either at the active level or an input. More may
 * be added.
 */
public enum Scan {
    /** Drives one row at a time and reads the columns. */
    ROW_DRIVE,
    /**
     * Drives one column at a time and reads the rows. Digilent's Pmod KYPD is reported to have pull-ups on its rows,
     * which suits this; that was not checked against its manual.
     */
    COLUMN_DRIVE,
    /**
     * Drives all rows and reads the columns, then drives the columns that answered and reads the rows, then checks the
     * columns again. It names several keys only if they share one row or one column; any others are ambiguous.
     */
    REVERSAL
}
