package io.github.charpanel.board.simulator.bus;

import io.github.charpanel.board.simulator.circuit.Header;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Wire;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** A chip that turns bus bytes into a port of wires. */
public abstract class Expander implements Header {
    final String name;
    final Wire[] wires;

    private LongConsumer onPowerOn = now -> {};

    Expander(String name, int width) {
        this.name = name;
        this.wires = IntStream.range(0, width)
                .mapToObj(bit -> new Wire(name + " bit " + bit, now -> inputChanged(bit, now)))
                .toArray(Wire[]::new);
    }

    /** Takes the power-on state, without notifying the parts on the port. */
    abstract void reset();

    /** Is called when a wire's level changes, whether the chip or something outside changed it. */
    void inputChanged(int bit, long now) {}

    /** Sets the action that resets an LCD which shares the chip's supply. */
    public final void setPowerOnAction(LongConsumer lcd) {
        onPowerOn = lcd;
    }

    /** Cuts the power and restores it. */
    public void powerOn(long now) {
        reset();
        Wire.settle(wires, now);
        onPowerOn.accept(now);
        Wire.changed(wires, now);
    }

    @Override
    public final Wire wire(int bit) {
        if (bit < 0 || bit >= wires.length) {
            throw new IllegalArgumentException(name + " has no bit " + bit + "; it has 0 to " + (wires.length - 1));
        }
        return wires[bit];
    }

    /** Sets every wire from masks, whose bit 0 is the first wire. */
    final void setPort(int outputs, int levels, int pullUps) {
        for (int bit = 0; bit < wires.length; bit++) {
            wires[bit].set(
                    (outputs >> bit & 1) == 0 ? Level.FLOATING : Level.of((levels >> bit & 1) != 0),
                    (pullUps >> bit & 1) == 0 ? Level.FLOATING : Level.HIGH);
        }
    }

    /** Returns the wires that are high. One that floats counts as low, so that a missing pull-up shows. */
    final int levels() {
        int value = 0;
        for (int bit = 0; bit < wires.length; bit++) {
            value |= wires[bit].level() == Level.HIGH ? 1 << bit : 0;
        }
        return value;
    }

    final int sampleByte(int firstBit, long now) {
        int value = 0;
        for (int bit = 0; bit < 8; bit++) {
            value |= wires[firstBit + bit].sample(now) == Level.HIGH ? 1 << bit : 0;
        }
        return value;
    }
}
