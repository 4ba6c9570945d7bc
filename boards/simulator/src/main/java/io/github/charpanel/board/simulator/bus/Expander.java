package io.github.charpanel.board.simulator.bus;

import io.github.charpanel.board.simulator.circuit.Header;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Wire;
import java.util.stream.IntStream;

/** A chip that turns bus bytes into a port of wires. */
public abstract class Expander implements Header {
    final Wire[] wires;

    private final String name;

    Expander(String name, int width) {
        this.name = name;
        this.wires = IntStream.range(0, width)
                .mapToObj(bit -> new Wire(name + " bit " + bit))
                .toArray(Wire[]::new);
    }

    /** Takes the power-on state, without telling the part on the port. */
    public abstract void reset();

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
            wires[bit].drive = (outputs >> bit & 1) == 0 ? Level.FLOATING : Level.of((levels >> bit & 1) != 0);
            wires[bit].pull = (pullUps >> bit & 1) == 0 ? Level.FLOATING : Level.HIGH;
        }
    }

    /** Tells the one part on the port, once, as all wires change together. */
    final void announce(long now) {
        for (Wire wire : wires) {
            if (wire.load != null) {
                wire.load.wiresChanged(now);
                return;
            }
        }
    }

    final int sampleByte(int firstBit, long now) {
        int value = 0;
        for (int bit = 0; bit < 8; bit++) {
            value |= wires[firstBit + bit].sample(now) == Level.HIGH ? 1 << bit : 0;
        }
        return value;
    }
}
