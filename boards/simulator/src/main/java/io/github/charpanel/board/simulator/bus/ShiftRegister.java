package io.github.charpanel.board.simulator.bus;

import io.github.charpanel.board.simulator.circuit.Wire;

/** A 74HC595, whose outputs take the last byte of a transfer when the chip select rises. */
public final class ShiftRegister extends Expander {
    /** Makes one with every output low. */
    public ShiftRegister() {
        super("74HC595", 8);
        reset();
    }

    @Override
    void reset() {
        setPort(0xFF, 0, 0);
    }

    void latch(int value, long now) {
        setPort(0xFF, value, 0);
        Wire.changed(wires, now);
    }
}
