package io.github.charpanel.lcd.text;

import java.util.Arrays;

/** Where each cell lies in the controllers' memory. Cells are numbered row by row. Immutable. */
public final class CellMap {
    static final int NO_CELL = -1;

    private static final int DDRAM_ADDRESSES = 0x80;

    final int columns;
    final int rows;
    final int controllers;
    /** The DDRAM addresses that no cell has. */
    final int[] unusedAddresses;

    private final int[] addresses;

    /** Takes each cell's DDRAM address. A second controller has the lower half of the cells. */
    public CellMap(int columns, int controllers, int[] addresses) {
        this.columns = columns;
        this.rows = addresses.length / columns;
        this.controllers = controllers;
        this.addresses = addresses.clone();
        boolean[] used = new boolean[DDRAM_ADDRESSES];
        for (int address : addresses) {
            used[address] = true;
        }
        int[] unused = new int[DDRAM_ADDRESSES];
        int count = 0;
        for (int address = 0; address < DDRAM_ADDRESSES; address++) {
            if (!used[address]) {
                unused[count++] = address;
            }
        }
        unusedAddresses = Arrays.copyOf(unused, count);
    }

    int addressOfCell(int cell) {
        return addresses[cell];
    }

    /** Returns the cell that has an address, or {@link #NO_CELL}. */
    int cellAt(int controller, int address) {
        for (int cell = 0; cell < addresses.length; cell++) {
            if (addresses[cell] == address && controllerOfCell(cell) == controller) {
                return cell;
            }
        }
        return NO_CELL;
    }

    int controllerOfCell(int cell) {
        return controllers == 1 || cell < addresses.length / 2 ? 0 : 1;
    }
}
