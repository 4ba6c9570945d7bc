package io.github.charpanel.keypad.scan;

import io.github.charpanel.keypad.lines.Lines;

/** Row drive and column drive: one line at a time is driven, and those that cross it are read. */
public final class DriveScanner implements Scanner {
    private final int rowCount;
    private final int rowLines;
    private final int driven;
    private final int sensed;
    private boolean foundContact;

    /** Scans a matrix of this size. */
    public DriveScanner(int rows, int columns, boolean driveRows) {
        int columnLines = Lines.range(rows, columns);
        this.rowCount = rows;
        this.rowLines = Lines.range(0, rows);
        this.driven = driveRows ? rowLines : columnLines;
        this.sensed = driveRows ? columnLines : rowLines;
    }

    @Override
    public int readLines() {
        return sensed;
    }

    @Override
    public int drivenLines() {
        return driven;
    }

    @Override
    public int sensedLinesOf(int row, int columns) {
        return columns == 0 ? 0 : (1 << row | columns << rowCount) & sensed;
    }

    @Override
    public boolean scan(LineReader reader, ScanResult result) {
        // Changes of direction are slow, so while nothing is down all lines stay driven and one read is enough.
        if ((!foundContact || reader.isDriving(driven)) && reader.sense(driven, sensed) == 0) {
            return true;
        }
        foundContact = false;
        for (int rest = driven; rest != 0; rest &= rest - 1) {
            int line = Integer.lowestOneBit(rest);
            int answer = reader.sense(line, sensed);
            if (answer != 0) {
                // Pins are read one by one, so a single read may catch a ghost key and miss the key that makes it.
                int first = line | answer;
                int second = line | reader.sense(line, sensed);
                result.add(first & rowLines, first >>> rowCount, second & rowLines, second >>> rowCount);
                foundContact = true;
            }
        }
        return false;
    }
}
