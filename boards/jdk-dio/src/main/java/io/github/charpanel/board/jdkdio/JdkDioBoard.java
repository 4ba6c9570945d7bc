package io.github.charpanel.board.jdkdio;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.ClaimedPin;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.ShutdownHook;
import java.util.Objects;

/**
 * A board's real pins and I2C buses, through the Device I/O API ({@code jdk.dio}). Thread-safe.
 *
 * <p>It has no SPI, and can neither list the buses nor tell their clocks. The API has no way to turn a pull off, so
 * {@link Pull#NONE} gives the platform's default. Nothing closes the board but {@link #close()}; when the JVM
 * shuts down, only its {@linkplain #safeOutput safe outputs} close.
 */
public final class JdkDioBoard implements Board {
    private final Claims claims = new Claims();
    private final ShutdownHook hook = new ShutdownHook(claims::closeSafeOutputs);

    private JdkDioBoard() {}

    /**
     * Opens the board that this program runs on.
     *
     * @throws DeviceException if the platform does not supply {@code jdk.dio}
     */
    public static JdkDioBoard open() {
        try {
            Class<?> api = Class.forName("jdk.dio.DeviceManager", false, JdkDioBoard.class.getClassLoader());
            JdkDioBoard.class.getModule().addReads(api.getModule());
        } catch (ClassNotFoundException e) {
            throw new DeviceException(
                    "The Device I/O API (jdk.dio) is absent; put your platform's dio.jar on the class path, or use"
                            + " DiozeroBoard",
                    e);
        }
        return new JdkDioBoard();
    }

    @Override
    public Pin input(String role, int gpio, Pull pull) {
        Objects.requireNonNull(pull, "pull");
        return claims.open(role, Claims.gpio(gpio), claim -> ClaimedPin.input(claim, new DioPin(claim, gpio), pull));
    }

    @Override
    public Pin output(String role, int gpio, boolean high) {
        return claims.open(role, Claims.gpio(gpio), claim -> ClaimedPin.output(claim, new DioPin(claim, gpio), high));
    }

    @Override
    public Pin safeOutput(String role, int gpio, boolean safeHigh) {
        hook.set();
        return claims.keepSafe(role, output(role, gpio, safeHigh), safeHigh, clock());
    }

    @Override
    public I2cDevice i2c(String role, int bus, int address) {
        return claims.open(role, Claims.i2c(bus, address), claim -> new DioI2c(claim, bus, address));
    }

    /** Always throws {@link DeviceException}. */
    @Override
    public SpiDevice spi(String role, int bus, int chipSelect, int hertz) {
        return claims.open(role, Claims.spi(bus, chipSelect), claim -> {
            throw claim.fault("the jdk.dio board has no SPI; use pins or I2C, or DiozeroBoard", null);
        });
    }

    @Override
    public void beforeClose(Runnable action) {
        claims.beforeClose(action);
    }

    @Override
    public String name() {
        return "Device I/O API (jdk.dio)";
    }

    /** {@inheritDoc} A second caller, such as a shutdown hook, waits until the first is done. */
    @Override
    public void close() {
        claims.close();
        hook.remove();
    }
}
