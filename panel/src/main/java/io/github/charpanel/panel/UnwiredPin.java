package io.github.charpanel.panel;

import io.github.charpanel.board.Pin;
import java.time.Duration;

/** An optional extra that the wiring leaves out: an output that does nothing, or a contact that is open. */
final class UnwiredPin implements Pin {
    @Override
    public void drive(boolean high) {}

    @Override
    public void onFor(Duration time) {}

    @Override
    public boolean isOn() {
        return false;
    }

    @Override
    public void release() {}

    @Override
    public boolean read() {
        return true;
    }

    @Override
    public void close() {}
}
