package jdk.dio.i2cbus;

import java.nio.channels.ByteChannel;
import jdk.dio.Device;

/** A stand-in for the real type. */
public interface I2CDevice extends Device<I2CDevice>, ByteChannel {}
