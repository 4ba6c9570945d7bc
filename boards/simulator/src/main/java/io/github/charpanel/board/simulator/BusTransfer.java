package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.circuit.Bytes;
import java.util.List;

/** One I2C transaction or SPI transfer. Immutable. */
public final class BusTransfer {
    private final String place;
    private final boolean read;
    private final List<Integer> bytes;
    private final long time;

    BusTransfer(String place, boolean read, List<Integer> bytes, long time) {
        this.place = place;
        this.read = read;
        this.bytes = bytes;
        this.time = time;
    }

    /** Names the device, such as {@code "i2c-1 address 0x27"} or {@code "SPI 0.0"}. */
    public String place() {
        return place;
    }

    /** Returns whether the bytes came from the device. */
    public boolean isRead() {
        return read;
    }

    /** Returns the bytes that crossed the wire, each from 0 to 255: none if nothing answered. */
    public List<Integer> bytes() {
        return bytes;
    }

    /** Returns when it began, on the board's clock. */
    public long time() {
        return time;
    }

    @Override
    public String toString() {
        return place
                + (read ? " read " : " write ")
                + bytes.stream().map(Bytes::hex).toList();
    }
}
