package io.github.charpanel.board;

/** One claimed SPI chip select. A failure is a {@link DeviceException}. */
public interface SpiDevice extends AutoCloseable {
    /** Lowers the chip select, sends the first {@code length} bytes, raises it and returns. The array is not kept. */
    void write(byte[] bytes, int length);

    /** Gives the chip select back. May be repeated, and never throws. */
    @Override
    void close();
}
