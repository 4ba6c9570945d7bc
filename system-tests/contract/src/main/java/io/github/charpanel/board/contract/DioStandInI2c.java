package io.github.charpanel.board.contract;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import java.io.IOException;
import java.nio.ByteBuffer;
import jdk.dio.i2cbus.I2CDevice;

/** A jdk.dio I2C device on a simulated one. */
final class DioStandInI2c implements I2CDevice {
    private final I2cDevice device;
    private volatile boolean open = true;

    DioStandInI2c(I2cDevice device) {
        this.device = device;
    }

    @Override
    public int write(ByteBuffer source) throws IOException {
        byte[] bytes = new byte[source.remaining()];
        source.get(bytes);
        transfer(() -> device.write(bytes, bytes.length));
        return bytes.length;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        byte[] bytes = new byte[target.remaining()];
        transfer(() -> device.read(bytes, bytes.length));
        target.put(bytes);
        return bytes.length;
    }

    private static void transfer(Runnable transfer) throws IOException {
        try {
            transfer.run();
        } catch (DeviceException e) {
            throw new IOException("I2C transfer failed", e);
        }
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        open = false;
        device.close();
    }
}
