package io.github.charpanel.keypad.lines;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.claims.Claims;
import java.lang.System.Logger.Level;

/** Lines on the port of a PCF8574, where a 0 is driven low and a 1 is an input with a weak pull-up. */
public final class ExpanderLines implements Lines {
    private static final String ROLE = "keypad";
    private static final byte ALL_INPUTS = (byte) 0xFF;

    private final I2cDevice device;
    private final String place;
    private final int[] portBits;
    private final byte[] received = new byte[1];

    // A bit that rises is driven high for a moment, so every bit rises before another falls.
    private final byte[] breakThenMake = {ALL_INPUTS, ALL_INPUTS};

    private int lowBits;
    private boolean closed;

    /** Claims the address. Line {@code n} is on the port's bit {@code portBits[n]}. */
    public ExpanderLines(Board board, int bus, int address, int[] portBits) {
        this.place = Claims.i2c(bus, address);
        this.portBits = portBits.clone();
        this.device = board.i2c(ROLE, bus, address);
    }

    @Override
    public synchronized void drive(int lines) {
        lowBits = 0;
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            lowBits |= 1 << portBits[Integer.numberOfTrailingZeros(rest)];
        }
        breakThenMake[1] = (byte) ~lowBits;
        device.write(breakThenMake, 2);
    }

    @Override
    public synchronized int read(int lines) {
        device.read(received, 1);
        int port = received[0];
        if ((port & lowBits) != 0) {
            // Unnoticed, a reset would leave an idle keypad deaf for good.
            throw new DeviceException(ROLE + ", " + place
                    + ": a line that was driven low reads high; check that this is a PCF8574 with a steady supply");
        }
        int active = 0;
        for (int line = 0; line < portBits.length; line++) {
            active |= ((~port >> portBits[line]) & 1) << line;
        }
        return active & lines;
    }

    @Override
    public boolean watch(int lines, Runnable onEdge) {
        return false;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            device.write(breakThenMake, 1);
        } catch (DeviceException e) {
            System.getLogger("io.github.charpanel").log(Level.DEBUG, "The keypad's lines were left as they are", e);
        } finally {
            device.close();
        }
    }
}
