package io.github.charpanel.panel;

import io.github.charpanel.board.Pin;

/** An optional extra that the wiring leaves out: an output that does nothing, or a contact that is open. */
final class UnwiredPin implements Pin {
    @Override
    public void drive(boolean high) {}

    @Override
    public void release() {}

    @Override
    public boolean read() {
        return true;
    }

    @Override
    public void close() {}
}
