package io.github.charpanel.board.contract;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import java.io.IOException;
import jdk.dio.Device;
import jdk.dio.DeviceConfig;
import jdk.dio.DeviceManager;
import jdk.dio.DeviceNotFoundException;
import jdk.dio.UnavailableDeviceException;
import jdk.dio.gpio.GPIOPinConfig;
import jdk.dio.i2cbus.I2CDeviceConfig;

/** The platform behind the {@code jdk.dio} declarations. Like the real one, there is one for the whole JVM. */
public final class DioStandIn {
    private static final String ROLE = "jdk.dio";

    private DioStandIn() {}

    /** Opens all later devices on this board. What is claimed on it directly belongs to "another program". */
    public static void wireTo(Board board) {
        DeviceManager.runOn(config -> open(board, config));
    }

    private static Device<?> open(Board board, DeviceConfig<?> config) throws IOException {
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
