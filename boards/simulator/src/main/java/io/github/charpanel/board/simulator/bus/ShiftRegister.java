package io.github.charpanel.board.simulator.bus;

/** A 74HC595, whose outputs take the last byte of a transfer when the chip select rises. */
public final class ShiftRegister extends Expander {
    /** Makes one with every output low. */
    public ShiftRegister() {
        super("74HC595", 8);
        reset();
    }

    @Override
    public void reset() {
        setPort(0xFF, 0, 0);
    }

    void latch(int value, long now) {
        setPort(0xFF, value, 0);
        announce(now);
    }
}
