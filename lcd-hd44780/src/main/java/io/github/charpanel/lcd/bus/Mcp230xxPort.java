package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.DeviceException;

/**
 * An MCP23008, or an MCP23017 switched to the register layout in which it is two of those. The register pointer is
 * held still, so that one transaction can carry many states. Bits 8 to 15 are port B.
 */
final class Mcp230xxPort implements Port {
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int IOCON = 0x05;
    private static final int GPIO = 0x09;
    private static final int OLAT = 0x0A;
    private static final int PORT_STRIDE = 0x10;
    /** Where an MCP23017 has IOCON while BANK is 0. */
    private static final int PAIRED_IOCON = 0x0A;

    private static final int BANK = 0x80;
    private static final int HOLD_POINTER = 0x20;

    private final I2cStream stream;
    private final int ports;
    private final int outputs;
    private final int lcdPort;
    private final int otherPort;
    private int otherLevels;
    private boolean setUp;

    Mcp230xxPort(I2cStream stream, Pinout pinout, int ports) {
        this.stream = stream;
        this.ports = ports;
        outputs = ExpanderBus.mask(pinout.roles.keySet());
        lcdPort = pinout.rs / 8;
        otherPort = 1 - lcdPort;
    }

    @Override
    public void connect(int levels) {
        stream.connect();
        if (ports == 1) {
            set(IOCON, HOLD_POINTER);
        } else {
            // Settings outlive a program. This clears BANK if it is set, and otherwise only disables interrupts.
            set(IOCON, 0);
            set(PAIRED_IOCON, BANK | HOLD_POINTER);
        }
        setUp = true;
        // A stream that reached the chip after a power cut has run through every register, so trust none.
        for (int port = 0; port < ports; port++) {
            // Levels before directions, or the pins would first show whatever the latch held.
            set(register(OLAT, port), part(levels, port));
            set(register(IODIR, port), part(~outputs, port));
        }
        set(register(IPOL, lcdPort), 0);
        otherLevels = part(levels, otherPort);
    }

    @Override
    public void put(int levels) {
        if (part(levels, otherPort) != otherLevels) {
            otherLevels = part(levels, otherPort);
            set(register(OLAT, otherPort), otherLevels);
        }
        if (stream.isBetweenTransactions()) {
            stream.put(register(GPIO, lcdPort));
        }
        stream.put(part(levels, lcdPort));
    }

    @Override
    public long stateNanos() {
        return stream.byteNanos();
    }

    @Override
    public void flush() {
        stream.flush();
    }

    @Override
    public void listenOn(int pins) {
        set(register(IODIR, lcdPort), part(~outputs | pins, lcdPort));
    }

    @Override
    public int read() {
        // The state that raised E has left the pointer at GPIO.
        return stream.readByte() << (8 * lcdPort);
    }

    private void set(int register, int value) {
        stream.flush();
        stream.put(register);
        stream.put(value);
        stream.flush();
    }

    private static int register(int register, int port) {
        return register + port * PORT_STRIDE;
    }

    private static int part(int bits, int port) {
        return bits >> (8 * port) & 0xFF;
    }

    @Override
    public void close() {
        try {
            if (setUp) {
                // Other programs expect the register layout that the chip wakes with.
                set(IOCON, 0);
            }
        } catch (DeviceException ignored) {
            // The chip or the board has gone, and closing must go on.
        } finally {
            setUp = false;
            stream.close();
        }
    }

    @Override
    public String toString() {
        return stream.toString();
    }
}
