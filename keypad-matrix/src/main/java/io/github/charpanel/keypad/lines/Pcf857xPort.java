package io.github.charpanel.keypad.lines;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import java.util.Arrays;

/** A PCF8574 or PCF8575, where a 0 is driven low and a 1 is an input with a weak pull-up. */
final class Pcf857xPort implements Port {
    private final I2cDevice device;
    private final Expander expander;
    private final int width;
    private final byte[] received;

    // A bit that rises is driven high for a moment, so every bit rises before another falls.
    private final byte[] breakThenMake;

    private int driven;
    private int knownHigh;

    Pcf857xPort(I2cDevice device, Expander expander) {
        this.device = device;
        this.expander = expander;
        this.width = expander.chip().ports;
        this.received = new byte[width];
        this.breakThenMake = new byte[2 * width];
        Arrays.fill(breakThenMake, (byte) 0xFF);
    }

    @Override
    public void drive(int bits) {
        driven = bits;
        for (int port = 0; port < width; port++) {
            breakThenMake[width + port] = (byte) (~bits >> (8 * port));
        }
        device.write(breakThenMake, 2 * width);
    }

    @Override
    public int read() {
        int low = sample();
        int high = driven & ~low;
        // After a reset all are high, unless a short to ground holds one low.
        if ((high == driven || Integer.bitCount(high) > 1) && (high & ~knownHigh) != 0) {
            // Unnoticed, a reset would leave an idle keypad deaf for good. Unlike a short, it yields to another write.
            drive(driven);
            if ((high & ~sample()) == 0) {
                throw expander.fault("a line that was driven low reads high; check that the supply is steady");
            }
        }
        knownHigh = high;
        return low;
    }

    private int sample() {
        device.read(received, width);
        int low = 0;
        for (int port = 0; port < width; port++) {
            low |= (~received[port] & 0xFF) << (8 * port);
        }
        return low;
    }

    @Override
    public void close() {
        try {
            device.write(breakThenMake, width);
        } catch (DeviceException ignored) {
            // The chip or the board has gone, and closing must go on.
        } finally {
            device.close();
        }
    }
}
