package io.github.charpanel.board.simulator.bus;

import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.FaultLog;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Network;
import io.github.charpanel.board.simulator.circuit.Wire;
import java.util.Arrays;

/** An expander on I2C, which can signal a change on an interrupt pin. */
public abstract class I2cExpander extends Expander implements I2cTarget {
    final FaultLog faults;
    final Wire[] interrupts;
    boolean strict;

    I2cExpander(String name, int width, FaultLog faults, String... interruptNames) {
        super(name, width);
        this.faults = faults;
        this.interrupts = Arrays.stream(interruptNames)
                .map(pin -> Wire.inside(name + " " + pin, Level.FLOATING))
                .toArray(Wire[]::new);
    }

    /** Makes it a fault to use an MCP's bit 7 as an input that changes during a read. */
    public final void enableStrictChecks() {
        strict = true;
    }

    /** Wires an interrupt pin: 0, or 1 for an MCP23017's INTB. */
    public final void wireInterrupt(Circuit circuit, int index, Wire gpio, long now) {
        if (index >= interrupts.length) {
            throw new IllegalArgumentException("The " + name + " has only one interrupt pin");
        }
        Network.attach(circuit, 0, gpio, interrupts[index]);
        Network.setContact(gpio, interrupts[index], false, true, now);
    }

    @Override
    public final void powerOn(long now) {
        super.powerOn(now);
        poweredOn(now);
    }

    /** Starts the interrupt logic from the wires at their present levels. */
    abstract void poweredOn(long now);

    final void driveInterrupt(int index, Level level, long now) {
        Wire pin = interrupts[index];
        if (pin.drive() != level) {
            pin.set(level, Level.FLOATING);
            pin.changed(now);
        }
    }
}
