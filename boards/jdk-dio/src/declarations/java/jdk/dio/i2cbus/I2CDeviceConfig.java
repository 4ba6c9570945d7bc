package jdk.dio.i2cbus;

import jdk.dio.DeviceConfig;

/** Says which I2C address to open. */
public record I2CDeviceConfig(int controller, int address, int addressSize, int clockFrequency)
        implements DeviceConfig<I2CDevice> {
    /** An address of seven bits. */
    public static final int ADDR_SIZE_7 = 7;

    /** Checks the address size. */
    public I2CDeviceConfig {
        if (addressSize != 7) {
            throw new IllegalArgumentException("address size " + addressSize);
        }
    }
}
