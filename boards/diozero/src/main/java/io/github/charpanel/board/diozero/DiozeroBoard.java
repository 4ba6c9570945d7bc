package io.github.charpanel.board.diozero;

import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.GpioChip;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.ClaimedPin;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.PinNumbers;
import io.github.charpanel.board.kernel.DeviceFiles;
import java.util.List;
import java.util.Objects;

/**
 * A board's real pins and buses, through Diozero. Thread-safe.
 *
 * <p>With the built-in provider, {@link #pinNumber} takes any line of any chip, and a Raspberry Pi's header is found by its
 * label. Diozero cannot open an input that has no interrupt; {@code LinuxBoard} can.
 *
 * <p>The board closes by itself when its device factory closes and when the JVM shuts down, as on Ctrl-C or SIGTERM.
 * Pins claimed as inputs are then left as inputs, but outputs go on driving: see {@link #safeOutput}.
 */
public final class DiozeroBoard implements Board {
    private final Provider provider;
    private final Claims claims;
    private final Shutdown shutdown = new Shutdown();

    private DiozeroBoard(NativeDeviceFactoryInterface factory) {
        this.provider = new Provider(factory);
        this.claims = new Claims(provider);
    }

    /**
     * Opens the board that this program runs on, through Diozero's default device factory. Diozero's own log is
     * switched off, unless the application has tinylog settings of its own or has already used tinylog.
     *
     * @throws DeviceException if Diozero cannot start on this computer
     */
    public static DiozeroBoard open() {
        return open(DefaultFactory.start());
    }

    /**
     * Opens a board over a device factory that has been started. Closing the board leaves the factory open.
     *
     * @throws DeviceException if the factory is closed
     */
    public static DiozeroBoard open(NativeDeviceFactoryInterface factory) {
        if (factory.isClosed()) {
            throw DeviceException.boardClosed("The Diozero device factory " + factory.getName() + " is closed");
        }
        DiozeroBoard board = new DiozeroBoard(factory);
        board.shutdown.register(board, factory);
        return board;
    }

    @Override
    public void beforeClose(Runnable action) {
        claims.beforeClose(action);
    }

    @Override
    public int pinNumber(String name) {
        return provider.chips().isEmpty() || PinNumbers.parse(name).isPresent()
                ? Board.super.pinNumber(name)
                : provider.chips().get().lines().pin(name);
    }

    @Override
    public List<GpioChip> gpioChips() {
        return provider.chips().isEmpty() || DeviceFiles.LOCAL.gpioChips().isEmpty()
                ? List.of()
                : provider.chips().get().lines().chips();
    }

    private String place(int gpio) {
        return provider.chips().isEmpty()
                ? Claims.gpio(gpio)
                : provider.chips().get().lines().place(gpio);
    }

    @Override
    public Pin input(String role, int gpio, Pull pull) {
        Objects.requireNonNull(pull, "pull");
        return claims.open(
                role, place(gpio), claim -> ClaimedPin.input(claim, new DiozeroPin(provider, claim, gpio), pull));
    }

    @Override
    public Pin output(String role, int gpio, boolean high) {
        return claims.open(
                role, place(gpio), claim -> ClaimedPin.output(claim, new DiozeroPin(provider, claim, gpio), high));
    }

    @Override
    public Pin safeOutput(String role, int gpio, boolean safeHigh) {
        Pull pull = safeHigh ? Pull.UP : Pull.DOWN;
        Pin pin = claims.open(
                role,
                place(gpio),
                claim -> ClaimedPin.output(claim, new DiozeroPin(provider, claim, gpio).withPull(pull), safeHigh));
        return claims.keepSafe(role, pin, safeHigh, clock());
    }

    /** {@inheritDoc} Diozero can set the pull only through its built-in provider, on a line that has an interrupt. */
    @Override
    public boolean pullsSafeOutput(int gpio) {
        return provider.chips().isPresent() && provider.chips().get().lines().hasPulls(gpio);
    }

    @Override
    public List<Integer> i2cPins(int bus) {
        return provider.ofI2c(bus);
    }

    @Override
    public List<Integer> spiPins(int bus, int chipSelect) {
        return provider.ofSpi(bus, chipSelect);
    }

    @Override
    public I2cDevice i2c(String role, int bus, int address) {
        return claims.open(role, Claims.i2c(bus, address), claim -> new DiozeroI2c(provider, claim, bus, address));
    }

    @Override
    public SpiDevice spi(String role, int bus, int chipSelect, int hertz) {
        Claims.checkSpiClock(role, hertz);
        return claims.open(
                role, Claims.spi(bus, chipSelect), claim -> new DiozeroSpi(provider, claim, bus, chipSelect, hertz));
    }

    @Override
    public List<Integer> i2cBuses() {
        return provider.i2cBuses();
    }

    @Override
    public String name() {
        return provider.boardName();
    }

    @Override
    public void close() {
        claims.close();
        Claims.close("The GPIO chips", provider.chips().orElse(null));
        shutdown.unregister();
    }
}
