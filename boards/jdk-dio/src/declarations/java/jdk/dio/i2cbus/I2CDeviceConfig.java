package jdk.dio.i2cbus;

import jdk.dio.DeviceConfig;

/** Says which I2C address to open. */
public final class I2CDeviceConfig implements DeviceConfig<I2CDevice> {
    /** An address of seven bits. */
    public static final int ADDR_SIZE_7 = 7;

    /** Describes an address. */
    public I2CDeviceConfig(int controller, int address, int addressSize, int clockFrequency) {}
}
