package io.github.charpanel.board.contract;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import java.io.IOException;
import java.util.Objects;
import jdk.dio.Device;
import jdk.dio.DeviceConfig;
import jdk.dio.DeviceNotFoundException;
import jdk.dio.UnavailableDeviceException;
import jdk.dio.gpio.GPIOPinConfig;
import jdk.dio.i2cbus.I2CDeviceConfig;
import org.jspecify.annotations.Nullable;

/** The platform behind this module's {@code jdk.dio} classes. Like the real one, there is one for the whole JVM. */
public final class DioStandIn {
    private static final String ROLE = "jdk.dio";

    private static volatile @Nullable Board wires;

    private DioStandIn() {}

    /** Opens all later devices on this board. What is claimed on it directly belongs to "another program". */
    public static void wireTo(Board board) {
        wires = board;
    }

    /** Does the work of {@code DeviceManager.open}. */
    public static Device<?> open(DeviceConfig<?> config) throws IOException {
        Board board = Objects.requireNonNull(wires, "call wireTo first");
        try {
            if (config instanceof GPIOPinConfig pin && pin.pin() < DiozeroStandIn.GPIOS) {
                return new DioStandInPin(board, ROLE, pin);
            }
            if (config instanceof I2CDeviceConfig i2c && board.i2cBuses().contains(i2c.controller())) {
                return new DioStandInI2c(board.i2c(ROLE, i2c.controller(), i2c.address()));
            }
        } catch (DeviceException e) {
            throw new UnavailableDeviceException("Locked by other application");
        }
        throw new DeviceNotFoundException(config.toString());
    }
}
