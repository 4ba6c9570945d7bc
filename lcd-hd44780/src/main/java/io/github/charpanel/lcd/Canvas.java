package io.github.charpanel.lcd;

import java.util.Arrays;
import java.util.Objects;

/** The {@linkplain Cells cells} that the application wants, row by row. */
final class Canvas {
    final int[] cells;
    final int columns;
    final int rows;
    private final Typesetter typesetter;

    Canvas(Geometry geometry, Typesetter typesetter) {
        this.typesetter = typesetter;
        columns = geometry.columns();
        rows = geometry.rows();
        cells = new int[columns * rows];
    }

    /** Replaces all of a region, or changes nothing and throws. */
    void show(Region region, Align align, CharSequence... lines) {
        if (region.rows() > rows - region.row() || region.columns() > columns - region.column()) {
            throw new IllegalArgumentException(
                    "The region %s does not fit the panel, which has rows 0 to %d and columns 0 to %d"
                            .formatted(region, rows - 1, columns - 1));
        }
        if (lines.length > region.rows()) {
            throw new IllegalArgumentException(
                    "%d rows of text do not fit in %dx%d".formatted(lines.length, region.columns(), region.rows()));
        }
        for (CharSequence line : lines) {
            Objects.requireNonNull(line, "A row of text is null");
        }
        for (int i = 0; i < region.rows(); i++) {
            showLine(
                    (region.row() + i) * columns + region.column(),
                    region.columns(),
                    align,
                    i < lines.length ? lines[i] : "");
        }
    }

    private void showLine(int first, int width, Align align, CharSequence line) {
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
        length -= typesetter.isMidCharacter() ? 1 : 0;
        int indent = align.indent(width - length);
        System.arraycopy(cells, first, cells, first + indent, length);
        blank(first, first + indent);
        blank(first + indent + length, first + width);
    }

    void scrollUp() {
        for (int i = columns; i < cells.length; i++) {
            // What was kept on the glass is unknown, and so cannot be moved.
            cells[i - columns] = cells[i] < 0 ? Cells.BLANK : cells[i];
        }
        blank(cells.length - columns, cells.length);
    }

    void blank(int from, int until) {
        Arrays.fill(cells, from, until, Cells.BLANK);
    }
}
