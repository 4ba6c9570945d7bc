package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.claims.Claims;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the bytes for one I2C address into transactions, and knows how long a byte takes. */
final class I2cStream {

    static final int CLOCK_NOT_GIVEN = 0;

    /** The fastest that these chips are run, so that timing holds on any slower bus too. */
    private static final int ASSUMED_HERTZ = 400_000;

    private static final long CLOCKS_PER_BYTE = 9;

    private final Board board;
    private final int bus;
    private final int address;
    private final String place;
    private final int givenHertz;
    private final byte[] bytes;
    private @Nullable I2cDevice device;
    private long byteNanos;
    private int length;

    interface Claimer {
        I2cDevice claim(Board board, int bus, int address);
    }

    I2cStream(Board board, int bus, int address, int givenHertz, int capacity) {
        this.board = board;
        this.bus = bus;
        this.address = address;
        this.place = Claims.i2c(bus, address);
        this.givenHertz = givenHertz;
        this.bytes = new byte[capacity];
    }

    /** Claims the address unless that is done, and drops what is queued. */
    void connect() {
        connect(null);
    }

    /** The same, through {@code claimer} for a chip that may be shared. */
    void connect(@Nullable Claimer claimer) {
        length = 0;
        if (device == null) {
            device = claimer == null ? board.i2c("LCD", bus, address) : claimer.claim(board, bus, address);
            int hertz = givenHertz == CLOCK_NOT_GIVEN ? device.clockHertz().orElse(ASSUMED_HERTZ) : givenHertz;
            byteNanos = CLOCKS_PER_BYTE * 1_000_000_000L / hertz;
        }
    }

    long byteNanos() {
        return byteNanos;
    }

    int capacity() {
        return bytes.length;
    }

    /** Returns whether the next byte will begin a transaction. */
    boolean isBetweenTransactions() {
        return length == 0 || length == bytes.length;
    }

    void put(int value) {
        if (length == bytes.length) {
            flush();
        }
        bytes[length++] = (byte) value;
    }

    void flush() {
        int count = length;
        if (count > 0) {
            length = 0;
            device().write(bytes, count);
        }
    }

    int readByte() {
        flush();
        device().read(bytes, 1);
        return bytes[0] & 0xFF;
    }

    private I2cDevice device() {
        return Objects.requireNonNull(device, "The bus is not connected");
    }

    void close() {
        if (device != null) {
            device.close();
            device = null;
        }
    }

    @Override
    public String toString() {
        return place;
    }
}
