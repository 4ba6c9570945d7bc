package io.github.charpanel.board.simulator.bus;

import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.circuit.FaultLog;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Wire;

/**
 * A PCF8574 or PCF8575, a port with no registers: a 0 pulls its wire low, and a 1 only holds it weakly high, so that it
 * can be read. INT is low while the wires differ from their levels at the last read or write.
 */
public final class Pcf857x extends I2cExpander {
    private final int ports;
    private int port;
    private int written;
    private boolean reading;
    private int captured;
    private long acknowledgeStart;
    private long acknowledgeEnd;

    private Pcf857x(String name, int ports, FaultLog faults) {
        super(name, 8 * ports, faults, "INT");
        this.ports = ports;
        reset();
        captured = levels();
    }

    /** Returns the 8-bit chip in its power-on state. */
    public static Pcf857x pcf8574(FaultLog faults) {
        return new Pcf857x("PCF8574", 1, faults);
    }

    /** Returns the 16-bit chip in its power-on state. */
    public static Pcf857x pcf8575(FaultLog faults) {
        return new Pcf857x("PCF8575", 2, faults);
    }

    @Override
    void reset() {
        setPort(0, 0, 0xFFFF);
    }

    @Override
    void poweredOn(long now) {
        captureAndUpdateInterrupt(0xFFFF, now);
    }

    @Override
    public boolean start(boolean read) {
        reading = read;
        port = 0;
        return true;
    }

    @Override
    public void write(int value, long now) {
        written = port == 0 ? value : written | value << 8;
        port = (port + 1) % ports;
        if (port == 0) {
            setPort(~written, 0, written);
            Wire.changed(wires, now);
            captureAndUpdateInterrupt(0xFFFF, now);
        }
    }

    @Override
    public int read(long now) {
        int firstBit = 8 * port;
        port = (port + 1) % ports;
        captureAndUpdateInterrupt(0xFF << firstBit, now);
        return sampleByte(firstBit, now);
    }

    @Override
    public void stop(long lastAcknowledge, long end, boolean whole) {
        acknowledgeStart = lastAcknowledge;
        acknowledgeEnd = end;
        if (whole && !reading && port != 0) {
            faults.add(Fault.Kind.UNDEFINED, end, name + ": a write ended after half a pair of bytes, which was lost");
        }
    }

    @Override
    void inputChanged(int bit, long now) {
        // A change during the acknowledge bit makes no interrupt.
        captureAndUpdateInterrupt(now >= acknowledgeStart && now < acknowledgeEnd ? 1 << bit : 0, now);
    }

    private void captureAndUpdateInterrupt(int bits, long now) {
        int levels = levels();
        captured = (captured & ~bits) | (levels & bits);
        driveInterrupt(0, levels == captured ? Level.FLOATING : Level.LOW, now);
    }
}
