package io.github.charpanel.lcd;

import io.github.charpanel.lcd.text.Characters;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rectangle of cells. Immutable. */
public final class Region {
    private final int row;
    private final int column;
    private final int columns;
    private final int rows;

    private Region(int row, int column, int columns, int rows) {
        this.row = row;
        this.column = column;
        this.columns = columns;
        this.rows = rows;
        if (row < 0 || column < 0 || columns < 1 || rows < 1) {
            throw new IllegalArgumentException(
                    "There is no region " + this + ": positions count from 0, and sizes from 1");
        }
    }

    /** Returns a stretch of one row, {@code columns} wide, that begins at (row, column). */
    public static Region of(int row, int column, int columns) {
        return new Region(row, column, columns, 1);
    }

    /** Returns a region with the same top row that is this many rows high. */
    public Region withRows(int rows) {
        return new Region(row, column, columns, rows);
    }

    /** Returns the top row. */
    public int row() {
        return row;
    }

    /** Returns the leftmost column. */
    public int column() {
        return column;
    }

    /** Returns the width. */
    public int columns() {
        return columns;
    }

    /** Returns the height. */
    public int rows() {
        return rows;
    }

    /** Refuses a region that is off the panel, or text that it cannot hold. */
    void checkFits(Geometry geometry, CharSequence... lines) {
        if (rows > geometry.rows() - row || columns > geometry.columns() - column) {
            throw new IllegalArgumentException(
                    "The region %s does not fit the panel, which has rows 0 to %d and columns 0 to %d"
                            .formatted(this, geometry.rows() - 1, geometry.columns() - 1));
        }
        if (lines.length > rows) {
            throw new IllegalArgumentException(
                    "%d rows of text do not fit in %dx%d".formatted(lines.length, columns, rows));
        }
        for (CharSequence line : lines) {
            Characters.checkLength(Objects.requireNonNull(line, "A row of text is null"));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region that
                && row == that.row
                && column == that.column
                && columns == that.columns
                && rows == that.rows;
    }

    @Override
    public int hashCode() {
        return Objects.hash(row, column, columns, rows);
    }

    @Override
    public String toString() {
        return "%dx%d at (%d, %d)".formatted(columns, rows, row, column);
    }
}
