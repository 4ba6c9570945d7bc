package io.github.charpanel.board.diozero;

import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.sbc.DeviceFactoryHelper;
import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.internal.Claims;
import io.github.charpanel.board.internal.Outage;
import java.util.ArrayDeque;
import java.util.Deque;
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
    private final Deque<Runnable> lastActions = new ArrayDeque<>();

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

    /**
     * Runs an action when the board is about to close, for whatever reason, while its pins still work. This is the
     * place to switch an output off; a shutdown hook of your own would race with Diozero's.
     *
     * <p>Actions run once, the latest first, on the thread that closes the board. They must be brief, and must not wait
     * for a thread that closes it too. One that throws is logged and stops nothing.
     *
     * @throws DeviceException if the board is closed
     */
    public void beforeClose(Runnable action) {
        Objects.requireNonNull(action, "action");
        synchronized (lastActions) {
            if (claims.isClosed()) {
                throw DeviceException.boardClosed(name() + ": the board is closed");
            }
            lastActions.push(action);
        }
    }

    @Override
    public Pin input(String role, int gpio, Pull pull) {
        Objects.requireNonNull(pull, "pull");
        return claims.open(role, Claims.gpio(gpio), claim -> DiozeroPin.input(provider, claims, claim, gpio, pull));
    }

    @Override
    public Pin output(String role, int gpio, boolean high) {
        return claims.open(role, Claims.gpio(gpio), claim -> DiozeroPin.output(provider, claims, claim, gpio, high));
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
        // A second caller waits, or a shutdown hook could let the JVM halt with pins still driven.
        synchronized (lastActions) {
            while (!lastActions.isEmpty()) {
                runLogged(lastActions.pop());
            }
            claims.close();
            shutdown.close();
        }
    }

    private static void runLogged(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            Outage.log(new DeviceException("An action before closing the board failed: " + e, e));
        }
    }
}
