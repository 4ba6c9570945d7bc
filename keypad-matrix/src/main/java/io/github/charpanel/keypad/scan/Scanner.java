package io.github.charpanel.keypad.scan;

/**
 * A technique for reading contacts. In a matrix, the rows are the first lines and the columns follow. Between scans all
 * the driven lines are active, so that a contact that closes makes its sensed line active.
 */
public interface Scanner {
    /** Returns the lines that it reads at any time, which therefore need a resistor. */
    int readLines();

    /** Returns the lines that are driven between scans. */
    int drivenLines();

    /** Returns the lines that are read between scans. */
    default int sensedLines() {
        return readLines() & ~drivenLines();
    }

    /** Returns the sensed lines that these contacts of a row make active. */
    int sensedLinesOf(int row, int columns);

    /**
     * Adds the closed contacts to an empty result.
     *
     * @return whether one read with all lines driven was enough, so that any change of a contact now makes an edge
     */
    boolean scan(LineReader reader, ScanResult result);

    /** Adds the contacts of these active lines if each line has only one, and returns whether that is so. */
    default boolean addContactsOf(int lines, ScanResult result) {
        return false;
    }
}
