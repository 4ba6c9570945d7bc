package io.github.charpanel.lcd;

import io.github.charpanel.lcd.controller.driver.Ranges;
import io.github.charpanel.lcd.text.CellMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A panel's size, and where each of its cells lies in the controller's memory. Immutable. */
public final class Geometry {
    private static final List<Integer> WIDTHS = List.of(8, 16, 20, 24, 32, 40);
    private static final int SECOND_LINE = 0x40;
    private static final int WIDEST_FOUR_ROWS_ON_ONE_CONTROLLER = 20;

    private final int columns;
    private final int rows;
    private final int controllers;
    /** Row by row. */
    private final int[] addresses;

    /** Takes the addresses at which the cells, row by row, begin each of some equal runs. */
    private Geometry(int columns, int rows, int controllers, int... starts) {
        this.columns = columns;
        this.rows = rows;
        this.controllers = controllers;
        addresses = new int[columns * rows];
        int run = addresses.length / starts.length;
        for (int cell = 0; cell < addresses.length; cell++) {
            addresses[cell] = starts[cell / run] + cell % run;
        }
    }

    /**
     * Returns a panel as it is sold: 8, 16, 20, 24, 32 or 40 columns by 1, 2 or 4 rows. Four rows of more than 20 take
     * two controllers. A 16x1 is taken to be {@linkplain #split split}, and any other single row {@linkplain #linear
     * linear}. For any other panel, see {@link #custom}.
     */
    public static Geometry of(int columns, int rows) {
        checkSize(columns, rows);
        if (rows == 1) {
            return columns == 16 ? split(columns) : linear(columns);
        }
        if (rows == 4 && columns > WIDEST_FOUR_ROWS_ON_ONE_CONTROLLER) {
            return new Geometry(columns, rows, 2, 0, SECOND_LINE, 0, SECOND_LINE);
        }
        return new Geometry(
                columns, rows, 1, Arrays.copyOf(new int[] {0, SECOND_LINE, columns, SECOND_LINE + columns}, rows));
    }

    /** Returns a one-row panel whose right half is the controller's second line. */
    public static Geometry split(int columns) {
        checkSize(columns, 1);
        return new Geometry(columns, 1, 1, 0, SECOND_LINE);
    }

    /** Returns a one-row panel that is a single line to the controller. */
    public static Geometry linear(int columns) {
        checkSize(columns, 1);
        return new Geometry(columns, 1, 1, 0);
    }

    /** Returns a panel on one controller whose rows begin at these DDRAM addresses, such as {@code 0x00, 0x40}. */
    public static Geometry custom(int columns, int... rowAddresses) {
        if (columns < 1 || columns > SECOND_LINE || rowAddresses.length < 1 || rowAddresses.length > 4) {
            throw new IllegalArgumentException(
                    "There is no %dx%d panel: a custom one has 1 to 64 columns and 1 to 4 rows"
                            .formatted(columns, rowAddresses.length));
        }
        for (int address : rowAddresses) {
            Ranges.checkHex("Row address", address, 2 * SECOND_LINE - columns);
        }
        Geometry geometry = new Geometry(columns, rowAddresses.length, 1, rowAddresses);
        if (Arrays.stream(geometry.addresses).distinct().count() < geometry.addresses.length) {
            throw new IllegalArgumentException("Rows of %d columns overlap at the addresses %s"
                    .formatted(
                            columns,
                            Arrays.stream(rowAddresses)
                                    .mapToObj("0x%02X"::formatted)
                                    .toList()));
        }
        return geometry;
    }

    private static void checkSize(int columns, int rows) {
        if (!WIDTHS.contains(columns) || (rows != 1 && rows != 2 && rows != 4)) {
            throw new IllegalArgumentException(
                    "There is no %dx%d panel: sizes are 8, 16, 20, 24, 32 or 40 columns by 1, 2 or 4 rows"
                            .formatted(columns, rows));
        }
    }

    /** Returns the width. */
    public int columns() {
        return columns;
    }

    /** Returns the height. */
    public int rows() {
        return rows;
    }

    /** Returns 1, or 2 if the lower two rows have a controller of their own. */
    public int controllers() {
        return controllers;
    }

    /** Returns the DDRAM address of a cell, in the controller that has its row. */
    public int address(int row, int column) {
        return addresses[cell(row, column)];
    }

    /** Returns a position's number, counting row by row, or refuses one that is off the panel. */
    int cell(int row, int column) {
        return Ranges.check("Row", row, rows - 1) * columns + Ranges.check("Column", column, columns - 1);
    }

    Region whole() {
        return Region.of(0, 0, columns).withRows(rows);
    }

    CellMap cellMap() {
        return new CellMap(columns, controllers, addresses);
    }

    boolean hasTwoLines() {
        return rows > 1 || addresses[columns - 1] >= SECOND_LINE;
    }

    /** Refuses a custom panel with a cell beyond the end of a controller's line. */
    void checkFits(int lineLength) {
        for (int address : addresses) {
            if (hasTwoLines() && address % SECOND_LINE >= lineLength) {
                throw new IllegalArgumentException(
                        "The %s panel uses DDRAM address 0x%02X, but this controller's lines end at 0x%02X and 0x%02X"
                                .formatted(this, address, lineLength - 1, SECOND_LINE + lineLength - 1));
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Geometry that && columns == that.columns && Arrays.equals(addresses, that.addresses);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, Arrays.hashCode(addresses));
    }

    @Override
    public String toString() {
        return columns + "x" + rows;
    }
}
