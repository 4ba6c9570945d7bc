package jdk.dio.i2cbus;

import java.nio.channels.ByteChannel;
import jdk.dio.Device;

/** An open I2C address. */
public interface I2CDevice extends Device<I2CDevice>, ByteChannel {}
