package io.github.charpanel.keypad.scan;

import io.github.charpanel.keypad.lines.Lines;

/**
 * Row/column reversal. The result is every crossing of an active row with an active column, so keys that the two
 * patterns cannot name form a rectangle, just as ghost keys do.
 */
public final class ReversalScanner implements Scanner {
    private final int rowCount;
    private final int rowLines;
    private final int columnLines;

    /** Scans a matrix of this size. */
    public ReversalScanner(int rows, int columns) {
        this.rowCount = rows;
        this.rowLines = Lines.range(0, rows);
        this.columnLines = Lines.range(rows, columns);
    }

    @Override
    public int readLines() {
        return rowLines | columnLines;
    }

    @Override
    public int drivenLines() {
        return rowLines;
    }

    @Override
    public int sensedLinesOf(int row, int columns) {
        return columns << rowCount;
    }

    @Override
    public boolean scan(LineReader reader, ScanResult result) {
        int columns = reader.sense(rowLines, columnLines);
        if (columns == 0) {
            return true;
        }
        // With only these columns driven, a key that has closed elsewhere meanwhile cannot lend them its row.
        int rows = reader.sense(columns, rowLines);
        int rowsAgain = reader.sense(columns, rowLines);
        int columnsAgain = reader.sense(rowLines, columnLines);
        result.add(rows, columns >>> rowCount, rowsAgain, columnsAgain >>> rowCount);
        return false;
    }
}
