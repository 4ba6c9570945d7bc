package io.github.charpanel.board.diozero;

import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.sbc.DeviceFactoryHelper;
import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.ReopeningPin;
import java.util.List;
import java.util.Objects;

/**
 * A board's real pins and buses, through Diozero. Thread-safe.
 *
 * <p>The board closes by itself when its device factory closes and when the JVM shuts down, as on Ctrl-C or SIGTERM.
 * Pins claimed as inputs are then left as inputs, but outputs go on driving: see {@link #beforeClose}.
 */
public final class DiozeroBoard implements Board {
    private final Provider provider;
    private final Claims claims = new Claims();
    private final Shutdown shutdown;

    private DiozeroBoard(NativeDeviceFactoryInterface factory) {
        this.provider = new Provider(factory);
        this.shutdown = new Shutdown(this::close);
    }

    /**
     * Opens the board that this program runs on, through Diozero's default device factory.
     *
     * @throws DeviceException if Diozero cannot start on this computer
     */
    public static DiozeroBoard open() {
        NativeDeviceFactoryInterface factory;
        try {
            factory = DeviceFactoryHelper.getNativeDeviceFactory();
        } catch (RuntimeException | LinkageError e) {
            throw new DeviceException(
                    "Diozero cannot start: it needs Linux on ARM or x86-64, and a java.io.tmpdir from which it may"
                            + " load its native library (" + e + ")",
                    e);
        }
        return open(factory);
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
        board.shutdown.follow(factory);
        return board;
    }

    @Override
    public void beforeClose(Runnable action) {
        claims.beforeClose(action);
    }

    @Override
    public Pin input(String role, int gpio, Pull pull) {
        Objects.requireNonNull(pull, "pull");
        return claims.open(
                role,
                Claims.gpio(gpio),
                claim -> ReopeningPin.input(claim, new DiozeroPin(provider, claim, gpio, pull)));
    }

    @Override
    public Pin output(String role, int gpio, boolean high) {
        return claims.open(
                role,
                Claims.gpio(gpio),
                claim -> ReopeningPin.output(claim, new DiozeroPin(provider, claim, gpio, Pull.NONE), high));
    }

    @Override
    public Pin safeOutput(String role, int gpio, boolean safeHigh) {
        return claims.keepSafe(role, output(role, gpio, safeHigh), safeHigh);
    }

    @Override
    public I2cDevice i2c(String role, int bus, int address) {
        return claims.open(role, Claims.i2c(bus, address), claim -> new DiozeroI2c(provider, claim, bus, address));
    }

    @Override
    public SpiDevice spi(String role, int bus, int chipSelect, int hertz) {
        if (hertz <= 0) {
            throw new IllegalArgumentException(role + ": an SPI clock of " + hertz + " Hz; it must be above 0");
        }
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
        shutdown.close();
    }
}
