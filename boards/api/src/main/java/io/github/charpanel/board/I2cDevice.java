package io.github.charpanel.board;

import io.github.charpanel.board.claims.Claims;
import java.util.OptionalInt;

/**
 * One claimed I2C address. Each transfer is one transaction of 1 to 8192 bytes and returns once it is off the wire. A
 * failure is a {@link DeviceException}, and part of the transfer may have happened.
 */
public interface I2cDevice extends AutoCloseable {
    /** Sends the first {@code length} bytes. The array is not kept. */
    void write(byte[] bytes, int length);

    /** Receives into the first {@code length} bytes. */
    void read(byte[] bytes, int length);

    /** Returns the bus clock, if the board knows it. The bus never runs faster. */
    default OptionalInt clockHertz() {
        return OptionalInt.empty();
    }

    /**
     * Returns whether another address on this bus is claimed on this board just now, so that a long transfer would keep
     * its owner waiting. Cheap enough to ask before each transfer.
     */
    default boolean sharesBus() {
        return false;
    }

    /**
     * Returns the longest write that is worth trying. Some adapters refuse a long one, and send nothing of it: the write
     * then throws, and this falls below its length. Send it again in shorter pieces.
     */
    default int longestTransfer() {
        return Claims.LONGEST_TRANSFER;
    }

    /** Gives the address back. May be repeated, and never throws. */
    @Override
    void close();
}
