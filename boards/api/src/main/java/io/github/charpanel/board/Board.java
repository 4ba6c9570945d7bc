package io.github.charpanel.board;

import java.util.List;

/**
 * A computer's pins, buses and clock. Thread-safe. Get one from {@code DiozeroBoard}, {@code JdkDioBoard} or {@code
 * SimulatedBoard}, each in an artifact of its own. You may implement this package's interfaces: later versions add only
 * default methods.
 *
 * <p>Pins go by their GPIO numbers (on a Raspberry Pi, the BCM ones), not by their places on the header.
 *
 * <p>A pin or address has one owner at a time. The owner gives it a <i>role</i>, such as {@code "LCD enable"}, which
 * every error about it then names. Each method throws {@link DeviceException} if the place does not exist, is in use
 * or may not be opened.
 */
public interface Board extends AutoCloseable {
    /** Claims a pin as an input. It has this pull whenever it is an input. */
    Pin input(String role, int gpio, Pull pull);

    /** Claims a pin as an output that starts at this level, with no pulse of the other. It has no pull. */
    Pin output(String role, int gpio, boolean high);

    /** Claims a 7-bit I2C address. Nothing is sent, so a missing device shows at the first transfer. */
    I2cDevice i2c(String role, int bus, int address);

    /** Claims an SPI chip select: mode 0, most significant bit first, no faster than {@code hertz}. */
    default SpiDevice spi(String role, int bus, int chipSelect, int hertz) {
        throw new DeviceException(role + ", SPI " + bus + "." + chipSelect + ": " + name() + " has no SPI");
    }

    /** Returns the numbers of the I2C buses in ascending order, or none if the board cannot list them. */
    default List<Integer> i2cBuses() {
        return List.of();
    }

    /** Returns the clock that times everything on this board. */
    default Clock clock() {
        return Clock.system();
    }

    /**
     * Runs an action when the board is about to close, for whatever reason, while its pins still work. This is the place
     * to switch an output off. Actions run once, the latest first, on the closing thread; they must be brief, and one that
     * throws is logged. The level that they give a pin is its last: from then on, other threads find that pin closed. All
     * of Charpanel's boards support this.
     */
    default void beforeClose(Runnable action) {
        throw new UnsupportedOperationException(name() + " cannot run an action before it closes");
    }

    /** Returns a name for people, such as the board's model. */
    String name();

    /**
     * Closes whatever is still claimed. Any later use fails with an exception whose {@link
     * DeviceException#isBoardClosed()} is true. May be repeated.
     */
    @Override
    void close();
}
