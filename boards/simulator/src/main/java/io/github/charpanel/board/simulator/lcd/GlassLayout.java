package io.github.charpanel.board.simulator.lcd;

import io.github.charpanel.board.simulator.circuit.Bytes;
import java.util.Arrays;

/** Which controller and DDRAM address lie behind each cell of a panel. */
public final class GlassLayout {
    private static final int CELLS_PER_CONTROLLER = 80;

    /** The width in cells. */
    public final int columns;
    /** The height in cells. */
    public final int rows;

    private final boolean split;
    private final int[] rowAddresses;

    private GlassLayout(int columns, boolean split, int[] rowAddresses) {
        this.columns = columns;
        this.rows = rowAddresses.length;
        this.split = split;
        this.rowAddresses = rowAddresses;
    }

    /** Returns the layout that most panels of this size have. */
    public static GlassLayout usual(int columns, int rows) {
        if (columns < 1 || columns > 40 || rows < 1 || rows > 4) {
            throw new IllegalArgumentException(
                    "No LCD is " + columns + "x" + rows + "; one has 1 to 40 columns and 1 to 4 rows");
        }
        // Rows 2 and 3 go on where rows 0 and 1 end, unless they have a controller of their own.
        int lowerHalf = columns > CELLS_PER_CONTROLLER / 4 ? 0 : columns;
        int[] addresses = {0, Registers.SECOND_LINE, lowerHalf, Registers.SECOND_LINE + lowerHalf};
        return new GlassLayout(columns, columns == 16 && rows == 1, Arrays.copyOf(addresses, rows));
    }

    /** Returns a one-row layout whose right half is, or is not, the second line. */
    public GlassLayout split(boolean split) {
        if (rows != 1 || (split && columns % 2 != 0)) {
            throw new IllegalArgumentException("A " + columns + "x" + rows
                    + " is neither split nor linear; that takes one row, and an even length to split");
        }
        return new GlassLayout(columns, split, new int[] {0});
    }

    /** Returns a layout whose rows begin at these addresses. */
    public GlassLayout withRowAddresses(int[] addresses) {
        if (addresses.length != rows) {
            throw new IllegalArgumentException(addresses.length + " row addresses were given for " + rows + " rows");
        }
        for (int address : addresses) {
            if (address < 0 || address > 0x7F || address % Registers.SECOND_LINE + columns > Registers.SECOND_LINE) {
                throw new IllegalArgumentException(
                        "A row of %d cells cannot begin at %s; it must lie within 0x00-0x3F or 0x40-0x7F"
                                .formatted(columns, Bytes.hex(address)));
            }
        }
        return new GlassLayout(columns, false, addresses.clone());
    }

    /** Returns how many controllers the panel has. */
    public int controllers() {
        return controllerOf(rows - 1) + 1;
    }

    /** Returns the index of the controller behind a row. */
    public int controllerOf(int row) {
        return row >= 2 && columns > CELLS_PER_CONTROLLER / 4 ? 1 : 0;
    }

    /** Returns whether some cells show only in two-line mode. */
    public boolean needsTwoLines() {
        return split || rows > 1;
    }

    /** Returns the DDRAM address of a cell when nothing is shifted. */
    public int addressOf(int row, int column) {
        int half = columns / 2;
        return split && column >= half ? Registers.SECOND_LINE + column - half : rowAddresses[row] + column;
    }
}
