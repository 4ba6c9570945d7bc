package io.github.charpanel.board.simulator;

/** A 74HC595, whose outputs take the last byte of a transfer when the chip select rises. */
final class ShiftRegister extends Expander {
    ShiftRegister() {
        super("74HC595", 8);
        reset();
    }

    @Override
    void reset() {
        setPort(0xFF, 0, 0);
    }

    void latch(int value, long now) {
        setPort(0xFF, value, 0);
        announce(now);
    }
}
