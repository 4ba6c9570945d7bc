package io.github.charpanel.board.contract;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.io.IOException;
import jdk.dio.gpio.GPIOPin;
import jdk.dio.gpio.GPIOPinConfig;
import jdk.dio.gpio.PinEvent;
import jdk.dio.gpio.PinListener;
import org.jspecify.annotations.Nullable;

/** A one-way jdk.dio pin on a simulated one. A closed output goes on driving. */
final class DioStandInPin implements GPIOPin {
    private static final int INPUT_ONLY = 0;
    private static final int OUTPUT_ONLY = 1;
    private static final int BOTH_EDGES = 3;

    private final Pin pin;
    private final boolean output;
    private boolean level;
    private volatile int trigger;
    private volatile @Nullable PinListener listener;
    private volatile boolean open = true;

    DioStandInPin(Board board, String role, GPIOPinConfig config) {
        output = config.direction() == OUTPUT_ONLY;
        if (!output && config.direction() != INPUT_ONLY) {
            throw new UnsupportedOperationException("the stand-in has no two-way pins");
        }
        level = config.initialValue();
        trigger = config.trigger();
        Pull pull = switch (config.mode()) {
            case 1 -> Pull.UP;
            case 2 -> Pull.DOWN;
            default -> Pull.NONE;
        };
        pin = output ? board.output(role, config.pin(), level) : board.input(role, config.pin(), pull);
    }

    @Override
    public boolean getValue() throws IOException {
        require(true, "getValue");
        return output ? level : pin.read();
    }

    @Override
    public void setValue(boolean value) throws IOException {
        require(output, "setValue on an input");
        level = value;
        pin.drive(value);
    }

    @Override
    public void setTrigger(int trigger) throws IOException {
        require(!output, "setTrigger on an output");
        this.trigger = trigger;
    }

    @Override
    public void setInputListener(@Nullable PinListener listener) throws IOException {
        require(!output, "a listener on an output");
        if (listener != null && this.listener != null) {
            throw new IllegalStateException("a second listener");
        }
        require(pin.watch(this::edge), "edges on this pin");
        this.listener = listener;
    }

    private void edge() {
        PinListener current = listener;
        if (current != null && trigger == BOTH_EDGES) {
            current.valueChanged(new PinEvent());
        }
    }

    private void require(boolean supported, String operation) throws IOException {
        if (!open) {
            throw new IOException("closed");
        }
        if (!supported) {
            throw new UnsupportedOperationException(operation);
        }
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
        pin.close();
    }
}
