package io.github.charpanel.board.expanders;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.I2cDevice;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Lets a display and keys take turns at a chip with one register pointer, which either may move between the two
 * transactions of the other's read. The keys never wait, since an urgent step may share no lock with code that does.
 */
final class SharedAddress {
    private static final long RETRY_NANOS = 100_000;

    final I2cDevice device;

    private final Clock clock;
    /** Incremented before and after each access of the keypad, so it is odd during one. */
    private final AtomicInteger keypadSequence = new AtomicInteger();

    private final byte[] keyByte = new byte[1];
    private final byte[] displayByte = new byte[1];
    private volatile boolean displayWriting;

    SharedAddress(I2cDevice device, Clock clock) {
        this.device = device;
        this.clock = clock;
    }

    void writeForKeys(byte[] bytes, int length) {
        keypadSequence.incrementAndGet();
        try {
            device.write(bytes, length);
        } finally {
            keypadSequence.incrementAndGet();
        }
    }

    int readForKeys(int register) {
        keypadSequence.incrementAndGet();
        try {
            boolean mayCollide = displayWriting;
            int value = read(register, keyByte);
            // The display starts no other write during this access, so its current write can corrupt at most one read.
            return !mayCollide || value == read(register, keyByte) ? value : read(register, keyByte);
        } finally {
            keypadSequence.incrementAndGet();
        }
    }

    void writeForDisplay(byte[] bytes, int length) {
        displayWriting = true;
        try {
            while ((keypadSequence.get() & 1) != 0) {
                displayWriting = false;
                clock.restUntil(clock.now() + RETRY_NANOS);
                displayWriting = true;
            }
            device.write(bytes, length);
        } finally {
            displayWriting = false;
        }
    }

    int readForDisplay(int register) {
        while (true) {
            int sequence = keypadSequence.get();
            displayByte[0] = (byte) register;
            writeForDisplay(displayByte, 1);
            device.read(displayByte, 1);
            if (sequence == keypadSequence.get()) {
                return displayByte[0] & 0xFF;
            }
        }
    }

    private int read(int register, byte[] buffer) {
        buffer[0] = (byte) register;
        device.write(buffer, 1);
        device.read(buffer, 1);
        return buffer[0] & 0xFF;
    }
}
