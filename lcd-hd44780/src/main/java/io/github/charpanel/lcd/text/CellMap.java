package io.github.charpanel.lcd.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Where each cell lies in the controllers' memory. Cells are numbered row by row. Immutable. */
public final class CellMap {
    private static final int DDRAM_ADDRESSES = 0x80;

    final int columns;
    final int rows;
    final int controllers;
    private final int[] addresses;

    /** Takes each cell's DDRAM address. A second controller has the lower half of the cells. */
    public CellMap(int columns, int controllers, int[] addresses) {
        this.columns = columns;
        this.rows = addresses.length / columns;
        this.controllers = controllers;
        this.addresses = addresses.clone();
    }

    int addressOfCell(int cell) {
        return addresses[cell];
    }

    int controllerOfCell(int cell) {
        return controllers == 1 || cell < addresses.length / 2 ? 0 : 1;
    }

    IntStream unusedAddresses() {
        BitSet unused = new BitSet();
        unused.set(0, DDRAM_ADDRESSES);
        Arrays.stream(addresses).forEach(unused::clear);
        return unused.stream();
    }
}
