package io.github.charpanel.board.claims;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** An output that returns to its safe level when it is closed. Its lock keeps other writes from landing after that. */
public final class SafeOutput implements Pin {
    private final String role;
    private final Pin pin;
    private final boolean safeLevel;
    private final Consumer<? super SafeOutput> onClosed;
    private boolean closed;

    SafeOutput(String role, Pin pin, boolean safeLevel, Consumer<? super SafeOutput> onClosed) {
        this.role = role;
        this.pin = pin;
        this.safeLevel = safeLevel;
        this.onClosed = onClosed;
    }

    /** Guards an output of a board that has no {@link Claims}, through that board's {@code beforeClose}. */
    public static Pin guard(String role, Pin pin, boolean safeLevel, Consumer<Runnable> beforeClose) {
        try {
            Pin output = new SafeOutput(role, pin, safeLevel, closed -> {});
            beforeClose.accept(output::close);
            return output;
        } catch (Throwable e) {
            pin.close();
            throw e;
        }
    }

    @Override
    public synchronized void drive(boolean high) {
        pin.drive(high);
    }

    @Override
    public synchronized void release() {
        pin.release();
    }

    @Override
    public boolean pull(Pull pull) {
        return pin.pull(pull);
    }

    @Override
    public boolean read() {
        return pin.read();
    }

    @Override
    public boolean watch(Runnable onEdge) {
        return pin.watch(onEdge);
    }

    @Override
    public boolean watchWithAge(LongConsumer onEdge) {
        return pin.watchWithAge(onEdge);
    }

    /** Drives the safe level. Returns false if the pin is out of this thread's hands, because its board is closing. */
    synchronized boolean makeSafe() {
        try {
            pin.drive(safeLevel);
        } catch (Throwable e) {
            if (e instanceof DeviceException fault && fault.isBoardClosed()) {
                return false;
            }
            Claims.log(role, "could not be set to its safe level", e);
        }
        return true;
    }

    @Override
    public synchronized void close() {
        if (!closed && makeSafe()) {
            closed = true;
            onClosed.accept(this);
            pin.close();
        }
    }

    @Override
    public String toString() {
        return role;
    }
}
