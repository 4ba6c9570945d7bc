package io.github.charpanel.board.claims;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An I2C address on a bus that may come late in a boot, or go and come back, as a USB adapter's does. While the bus is
 * absent each transfer fails, as it does when a device does not answer.
 */
public final class LateI2c implements I2cDevice {
    private final Board board;
    private final String role;
    private final int bus;
    private final int address;
    private volatile @Nullable I2cDevice device;
    private boolean busExistedAtOpen;
    private boolean closed;

    private LateI2c(Board board, String role, int bus, int address) {
        this.board = board;
        this.role = role;
        this.bus = bus;
        this.address = address;
    }

    /** Like {@link Board#i2c}, but an absent bus shows only at a transfer. */
    public static I2cDevice claim(Board board, String role, int bus, int address) {
        LateI2c late = new LateI2c(board, role, bus, address);
        try {
            late.open();
        } catch (DeviceException e) {
            if (e.isBoardClosed() || late.busExistedAtOpen) {
                throw e;
            }
        }
        return late;
    }

    private synchronized I2cDevice open() {
        I2cDevice open = device;
        if (open == null) {
            if (closed) {
                throw new DeviceException(role + ", " + Claims.i2c(bus, address) + ": used after it was closed");
            }
            busExistedAtOpen = board.i2cBuses().contains(bus);
            open = board.i2c(role, bus, address);
            device = open;
        }
        return open;
    }

    @Override
    public void write(byte[] bytes, int length) {
        transfer(false, bytes, length);
    }

    @Override
    public void read(byte[] bytes, int length) {
        transfer(true, bytes, length);
    }

    /** Holds no lock during the transfer, since a keypad's urgent step may share the device with a display. */
    private void transfer(boolean read, byte[] bytes, int length) {
        I2cDevice open = open();
        try {
            if (read) {
                open.read(bytes, length);
            } else {
                open.write(bytes, length);
            }
        } catch (DeviceException e) {
            closeIfBusIsGone(open);
            throw e;
        }
    }

    /** Linux cannot finish removing a bus, nor add it again, while a file of it is open. */
    private synchronized void closeIfBusIsGone(I2cDevice failed) {
        if (busExistedAtOpen && failed.equals(device) && !board.i2cBuses().contains(bus)) {
            device = null;
            failed.close();
        }
    }

    @Override
    public OptionalInt clockHertz() {
        I2cDevice open = device;
        return open == null ? OptionalInt.empty() : open.clockHertz();
    }

    @Override
    public boolean sharesBus() {
        I2cDevice open = device;
        return open != null && open.sharesBus();
    }

    @Override
    public int longestTransfer() {
        I2cDevice open = device;
        return open == null ? Claims.LONGEST_TRANSFER : open.longestTransfer();
    }

    @Override
    public synchronized void close() {
        closed = true;
        Claims.close(role, device);
    }
}
