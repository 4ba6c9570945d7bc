package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.Claims;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A 74HC595 on SPI. Its outputs follow the rise of the chip select, so each state is a transfer of its own. */
final class ShiftRegisterPort implements Port {
    /** A state then lasts at least 4 µs, which is more than any pulse or cycle time. */
    private static final int HERTZ = 2_000_000;

    private final Board board;
    private final int bus;
    private final int chipSelect;
    private final byte[] state = new byte[1];
    private @Nullable SpiDevice device;

    ShiftRegisterPort(Board board, int bus, int chipSelect) {
        this.board = board;
        this.bus = bus;
        this.chipSelect = chipSelect;
    }

    @Override
    public void connect(int levels) {
        if (device == null) {
            device = board.spi("LCD", bus, chipSelect, HERTZ);
        }
        put(levels);
    }

    @Override
    public void put(int levels) {
        state[0] = (byte) levels;
        Objects.requireNonNull(device, "The bus is not connected").write(state, 1);
    }

    @Override
    public long stateNanos() {
        return 0;
    }

    @Override
    public void flush() {
        // Nothing is ever queued.
    }

    @Override
    public void listenOn(int pins) {
        throw new UnsupportedOperationException("A 74HC595 has no inputs");
    }

    @Override
    public int read() {
        throw new UnsupportedOperationException("A 74HC595 has no inputs");
    }

    @Override
    public boolean isClaimed() {
        return device != null;
    }

    @Override
    public void close() {
        Claims.close(this, device);
        device = null;
    }

    @Override
    public String toString() {
        return Claims.spi(bus, chipSelect);
    }
}
