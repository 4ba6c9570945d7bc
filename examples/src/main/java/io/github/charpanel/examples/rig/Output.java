package io.github.charpanel.examples.rig;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Pin;
import io.github.charpanel.examples.options.Pins;
import org.jspecify.annotations.Nullable;

/** A pin that switches something, high for on. It is off at the start and after every way out. Thread-safe. */
public final class Output implements AutoCloseable {
    private @Nullable Pin pin;

    Output(Board board, String role, Pins pins) {
        pin = pins.count() == 0 ? null : board.output(role, pins.get(0), false);
    }

    /** Switches it on or off. Does nothing if it has no pin, or once the run is ending. */
    public synchronized void set(boolean on) {
        if (pin != null) {
            pin.drive(on);
        }
    }

    /** Switches it off for good. A closed output goes on driving, so it stays off after the program ends. */
    @Override
    public synchronized void close() {
        try (Pin closing = pin) {
            pin = null;
            if (closing != null) {
                closing.drive(false);
            }
        }
    }
}
