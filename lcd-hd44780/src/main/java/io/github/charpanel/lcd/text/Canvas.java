package io.github.charpanel.lcd.text;

import java.util.Arrays;

/** The {@linkplain Cells cells} that the application wants, row by row. */
final class Canvas {
    final int[] cells;
    final int columns;
    final int rows;
    private final Typesetter typesetter;

    Canvas(int columns, int rows, Typesetter typesetter) {
        this.typesetter = typesetter;
        this.columns = columns;
        this.rows = rows;
        cells = new int[columns * rows];
    }

    void showLine(int first, int width, int halvesBefore, CharSequence line) {
        typesetter.begin(line);
        int length = 0;
        while (length < width) {
            int cell = typesetter.next();
            if (cell == Typesetter.END) {
                break;
            }
            if (cell >= 0 || cell == Typesetter.NEW_LINE) {
                cells[first + length++] = cell == Typesetter.NEW_LINE ? Cells.BLANK : cell;
            }
        }
        length -= typesetter.unfinishedCells();
        int indent = (width - length) * halvesBefore / 2;
        System.arraycopy(cells, first, cells, first + indent, length);
        blank(first, first + indent);
        blank(first + indent + length, first + width);
    }

    /** Returns whether the line just shown had more than blanks beyond its width. */
    boolean wasLineCut() {
        int cell = typesetter.next();
        while (cell != Typesetter.END && (cell < 0 || cell == Cells.BLANK)) {
            cell = typesetter.next();
        }
        return cell != Typesetter.END;
    }

    void scrollUp() {
        for (int i = columns; i < cells.length; i++) {
            // What was kept on the display is unknown, and so cannot be moved.
            cells[i - columns] = cells[i] < 0 ? Cells.BLANK : cells[i];
        }
        blank(cells.length - columns, cells.length);
    }

    void blank(int from, int until) {
        Arrays.fill(cells, from, until, Cells.BLANK);
    }
}
