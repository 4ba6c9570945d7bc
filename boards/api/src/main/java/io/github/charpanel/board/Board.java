package io.github.charpanel.board;

import io.github.charpanel.board.claims.InputEvents;
import io.github.charpanel.board.claims.PinNumbers;
import io.github.charpanel.board.claims.SafeOutput;
import io.github.charpanel.board.claims.SinglePins;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/**
 * A computer's pins, buses and clock. Thread-safe. Get one from {@code DiozeroBoard}, {@code LinuxBoard}, {@code
 * JdkDioBoard} or {@code SimulatedBoard}, each in an artifact of its own. You may implement this package's interfaces:
 * later versions add only default methods.
 *
 * <p>Pins go by their GPIO numbers (on a Raspberry Pi, the BCM ones), not by their places on the header. {@link
 * #pinNumber} gives the number for any other name.
 *
 * <p>A pin or address has one owner at a time. The owner gives it a <i>role</i>, such as {@code "LCD enable"}, which
 * every error about it then names. Each method throws {@link DeviceException} if the place does not exist, is in use
 * or may not be opened.
 */
public interface Board extends AutoCloseable {
    /**
     * Returns the number that stands for a pin wherever one is asked for. It claims nothing. Every board takes {@code
     * "17"} and {@code "GPIO17"}; the Linux boards also take a line's name, such as {@code "PA12"}, and {@code
     * "CHIP:LINE"} with the chip's label or number. Case does not matter.
     *
     * <p>All names of one line give the same number: its GPIO number if it has one, and otherwise a large one that holds
     * only until the next boot. Whether a GPIO number exists shows when it is claimed.
     *
     * @throws DeviceException if the name means no line, or more than one
     * @throws IllegalArgumentException if it is blank, or longer than 100 characters
     */
    default int pinNumber(String name) {
        OptionalInt gpio = PinNumbers.parse(name);
        if (gpio.isEmpty()) {
            throw new DeviceException("Pin " + name + ": " + name() + " knows pins only by their GPIO numbers");
        }
        return gpio.getAsInt();
    }

    /**
     * Returns the GPIO chips in ascending order, or none if the board cannot list them.
     *
     * @throws DeviceException if there are chips and none may be opened
     */
    default List<GpioChip> gpioChips() {
        return List.of();
    }

    /** Claims a pin as an input. It has this pull whenever it is an input. */
    Pin input(String role, int gpio, Pull pull);

    /** Claims a pin as an output that starts at this level, with no pulse of the other. It has no pull. */
    Pin output(String role, int gpio, boolean high);

    /** Claims 1 to 32 {@linkplain #output outputs}, or none, each with its role. Pin n starts at bit n of the levels. */
    default PinGroup outputs(List<String> roles, int[] gpios, int levels) {
        return SinglePins.claim(
                roles, gpios, index -> output(roles.get(index), gpios[index], (levels >> index & 1) != 0));
    }

    /**
     * Claims an output for something that must not be left on, such as a heater or a door strike. It starts at its safe
     * level, and is left at it when it or the board is closed, whatever other threads write. On Charpanel's real boards
     * that includes Ctrl-C and SIGTERM. They set the level before the {@linkplain #beforeClose closing actions} run, and
     * again after them. Any thread may use it, and it can be switched {@linkplain Pin#onFor on for a time}.
     */
    default Pin safeOutput(String role, int gpio, boolean safeHigh) {
        return SafeOutput.guard(this, role, output(role, gpio, safeHigh), safeHigh);
    }

    /**
     * Claims a {@linkplain #safeOutput(String, int, boolean) safe output} that switches itself off, and logs a warning,
     * once it has been on for {@code longestOn} without a break. It then stays off, however often it is switched on,
     * until the program drives the safe level or the time of its latest {@link Pin#onFor} is over.
     *
     * @throws IllegalArgumentException if the time is not above zero
     */
    default Pin safeOutput(String role, int gpio, boolean safeHigh, Duration longestOn) {
        return SafeOutput.limited(this, role, gpio, safeHigh, longestOn);
    }

    /**
     * Returns whether a safe output on this pin also gets a pull towards its safe level. Some kernels make a pin an input
     * when its program ends; without that pull, only a resistor of your own then holds the level.
     */
    default boolean pullsSafeOutput(int gpio) {
        return false;
    }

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

    /** Returns the GPIOs that an I2C bus occupies, or none if unknown. They cannot be claimed while it is in use. */
    default List<Integer> i2cPins(int bus) {
        return List.of();
    }

    /** Like {@link #i2cPins}, for an SPI bus with this chip select. */
    default List<Integer> spiPins(int bus, int chipSelect) {
        return List.of();
    }

    /**
     * Claims an input device by its path, which begins with {@code /}, or by its exact name. It need not be plugged in.
     *
     * @throws DeviceException if it is plugged in and cannot be used, or the board has no input devices
     */
    default InputDevice inputDevice(String role, String pathOrName) {
        throw new DeviceException(role + ", " + InputEvents.place(pathOrName) + ": " + name()
                + " has no input devices through this Board; use LinuxBoard (board = linux)");
    }

    /** Returns the input devices that are plugged in, or none if the board cannot list them. */
    default List<InputDeviceInfo> inputDevices() {
        return List.of();
    }

    /** Returns the clock that times everything on this board. */
    default Clock clock() {
        return Clock.system();
    }

    /**
     * Runs an action when the board is about to close, for whatever reason, while its pins still work. To switch an
     * output off, {@link #safeOutput} is enough. Actions run once, the latest first, on the closing thread; they must be
     * brief, and one that throws is logged. The level that they give a pin is its last: from then on, other threads find
     * that pin closed. All of Charpanel's boards support this, for up to 100,000 actions.
     *
     * <p>While the JVM shuts down, closing takes at most five seconds. It then has a thread of its own, leaves behind an
     * action that blocks or calls {@code System.exit}, and reports failures on standard error.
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
