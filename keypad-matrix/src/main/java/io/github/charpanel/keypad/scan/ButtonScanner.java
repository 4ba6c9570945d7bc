package io.github.charpanel.keypad.scan;

import io.github.charpanel.keypad.lines.Lines;

/** Buttons or switches with a line each. Nothing is driven. */
public final class ButtonScanner implements Scanner {
    private final int[] rows;
    private final int[] columns;

    /** Reads line {@code n} as the contact at {@code rows[n]} and {@code columns[n]}. */
    public ButtonScanner(int[] rows, int[] columns) {
        this.rows = rows.clone();
        this.columns = columns.clone();
    }

    @Override
    public int readLines() {
        return Lines.range(0, rows.length);
    }

    @Override
    public int drivenLines() {
        return 0;
    }

    @Override
    public int sensedLinesOf(int row, int closedColumns) {
        int lines = 0;
        for (int line = 0; line < rows.length; line++) {
            lines |= rows[line] == row ? (closedColumns >> columns[line] & 1) << line : 0;
        }
        return lines;
    }

    @Override
    public boolean scan(LineReader reader, ScanResult result) {
        return addContactsOf(reader.sense(0, readLines()), result);
    }

    @Override
    public boolean addContactsOf(int lines, ScanResult result) {
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            int line = Integer.numberOfTrailingZeros(rest);
            int row = 1 << rows[line];
            int column = 1 << columns[line];
            result.add(row, column, row, column);
        }
        return true;
    }
}
