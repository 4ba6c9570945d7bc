package jdk.dio.i2cbus;

import jdk.dio.DeviceConfig;

/** A stand-in for the real type. */
public record I2CDeviceConfig(int controller, int address, int addressSize, int clockFrequency)
        implements DeviceConfig<I2CDevice> {
    /** Checks the address size. */
    public I2CDeviceConfig {
        if (addressSize != 7) {
            throw new IllegalArgumentException("address size " + addressSize);
        }
    }
}
