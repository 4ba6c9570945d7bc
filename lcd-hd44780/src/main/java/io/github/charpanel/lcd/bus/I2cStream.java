package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.LateI2c;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the bytes for one I2C address into transactions, and knows how long a byte takes. While another part is open on
 * the bus, it sends short bursts with a rest after each: a thread that waits for the bus has to be woken, and a keypad's
 * scan is many small transactions.
 */
final class I2cStream {
    static final int CLOCK_NOT_GIVEN = 0;

    /** The fastest that these chips are run, so that timing holds on any slower bus too. */
    private static final int ASSUMED_HERTZ = 400_000;

    private static final long CLOCKS_PER_BYTE = 9;

    // A burst of 3 ms and a rest of 2 ms at the usual clock, which is taken for one that is not known.
    private static final int USUAL_HERTZ = 100_000;
    private static final int USUAL_BURST_BYTES = 32;
    private static final long USUAL_REST_NANOS = 2_000_000;

    /** In a native controller's control byte: the next control byte comes after one byte of data. */
    static final int ONE_BYTE_FOLLOWS = 0x80;

    private final Board board;
    private final int bus;
    private final int address;
    private final String place;
    private final int givenHertz;
    private final boolean hasHeaders;
    private final byte[] bytes;
    private @Nullable I2cDevice device;
    private long byteNanos;
    private int length;
    /** The most bytes of the transaction that is being gathered, or 0 until it is asked for. */
    private int capacity;

    private int burstBytes;
    private long restNanos;
    private int sentInBurst;
    private long nextBurstAt;

    interface Claimer {
        I2cDevice claim(Board board, int bus, int address);
    }

    /** With {@code hasHeaders}, a transaction begins with a register's number or a control byte. */
    I2cStream(Board board, int bus, int address, int givenHertz, int capacity, boolean hasHeaders) {
        this.hasHeaders = hasHeaders;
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
        capacity = 0;
        if (device == null) {
            device = claimer == null ? LateI2c.claim(board, "LCD", bus, address) : claimer.claim(board, bus, address);
        }
        // Asked each time, since a bus that was absent could not tell.
        OptionalInt hertz = givenHertz == CLOCK_NOT_GIVEN ? device.clockHertz() : OptionalInt.of(givenHertz);
        byteNanos = CLOCKS_PER_BYTE * 1_000_000_000L / hertz.orElse(ASSUMED_HERTZ);
        burstBytes = USUAL_BURST_BYTES * Math.max(1, hertz.orElse(USUAL_HERTZ) / USUAL_HERTZ);
        restNanos = USUAL_REST_NANOS * Math.max(1, USUAL_HERTZ / hertz.orElse(USUAL_HERTZ));
    }

    long byteNanos() {
        return byteNanos;
    }

    int greatestCapacity() {
        return bytes.length;
    }

    /** Returns the most bytes that this transaction takes. The answer holds until the next {@link #flush}. */
    int capacity() {
        if (capacity == 0) {
            int longest = Math.min(bytes.length, Math.max(2, device().longestTransfer()));
            capacity = device().sharesBus() ? Math.min(burstBytes, longest) : longest;
        }
        return capacity;
    }

    /** Returns whether the next byte will begin a transaction. */
    boolean isBetweenTransactions() {
        return length == 0 || length == capacity;
    }

    void put(int value) {
        while (length == capacity()) {
            flush();
        }
        bytes[length++] = (byte) value;
    }

    void flush() {
        int count = length;
        length = 0;
        capacity = 0;
        if (count == 0) {
            return;
        }
        if (!device().sharesBus()) {
            write(count);
            return;
        }
        Clock clock = board.clock();
        if (sentInBurst + count > burstBytes || clock.now() >= nextBurstAt) {
            clock.restUntil(nextBurstAt);
            sentInBurst = 0;
        }
        sentInBurst += count;
        write(count);
        nextBurstAt = clock.now() + restNanos;
    }

    private void write(int count) {
        try {
            device().write(bytes, count);
        } catch (DeviceException e) {
            if (count <= 2 || device().longestTransfer() >= count) {
                throw e;
            }
            // The adapter refused the length, and sent nothing. Later transactions will be shorter.
            writeSingly(count);
        }
    }

    private void writeSingly(int count) {
        for (int at = 0; at < count; ) {
            int header = hasHeaders ? bytes[at++] : 0;
            for (int end = (header & ONE_BYTE_FOLLOWS) == 0 ? count : at + 1; at < end; at++) {
                byte[] single = hasHeaders
                        ? new byte[] {(byte) (header & ~ONE_BYTE_FOLLOWS), bytes[at]}
                        : new byte[] {bytes[at]};
                device().write(single, single.length);
            }
        }
    }

    int readByte() {
        flush();
        device().read(bytes, 1);
        sentInBurst++;
        return bytes[0] & 0xFF;
    }

    boolean isClaimed() {
        return device != null;
    }

    private I2cDevice device() {
        return Objects.requireNonNull(device, "The bus is not connected");
    }

    void close() {
        Claims.close(this, device);
        device = null;
    }

    @Override
    public String toString() {
        return place;
    }
}
