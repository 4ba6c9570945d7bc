package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.bus.I2cExpander;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Header;
import io.github.charpanel.board.simulator.circuit.Level;

/**
 * A port expander on I2C, to attach parts to or to break. Bits 0 to 7 are its first port (A, or P0) and 8 to 15 its
 * second. An input that nothing holds reads as low. Thread-safe.
 *
 * <p>It has the real chips' quirks. A PCF's interrupt is released by any read or write, and misses a change during an
 * acknowledge bit. An MCP's holds until GPIO or INTCAP is read, and captures no other change meanwhile.
 */
public final class SimulatedExpander {
    final I2cExpander chip;
    final Circuit circuit;

    private final Header gpios;

    SimulatedExpander(Circuit circuit, Header gpios, I2cExpander chip) {
        this.circuit = circuit;
        this.gpios = gpios;
        this.chip = chip;
    }

    /**
     * Makes it a {@link Fault} if an input on an MCP's bit 7 or 15, which are meant as outputs, changes during a read. As
     * on the chip, whether a key on such a bit hits a read is a matter of chance, so this is off unless asked for.
     */
    public SimulatedExpander strict() {
        circuit.change(now -> chip.enableStrictChecks());
        return this;
    }

    /** Wires INT, or an MCP23017's INTA, to a GPIO. It has no resistor, so an open drain needs the GPIO's pull-up. */
    public SimulatedExpander interrupt(int gpio) {
        return interrupt(0, gpio);
    }

    /** Wires an MCP23017's INTB to a GPIO. */
    public SimulatedExpander interruptB(int gpio) {
        return interrupt(1, gpio);
    }

    private SimulatedExpander interrupt(int index, int gpio) {
        circuit.change(now -> chip.wireInterrupt(circuit, index, gpios.freeWires(gpio)[0], now));
        return this;
    }

    /** Attaches a button between this bit and ground. The RGB plate has select, right, down, up and left on 0 to 4. */
    public SimulatedButton button(int bit) {
        return circuit.get(() -> new SimulatedButton(circuit, chip.freeWires(bit)[0], Level.LOW, bit));
    }

    /** Returns the wire on a bit, to short it. */
    public SimulatedLine line(int bit) {
        return new SimulatedLine(circuit, chip.wire(bit));
    }

    /** Cuts the power of the chip, and of any LCD behind it, and restores it at once. */
    public void powerCycle() {
        circuit.change(chip::powerOn);
    }
}
