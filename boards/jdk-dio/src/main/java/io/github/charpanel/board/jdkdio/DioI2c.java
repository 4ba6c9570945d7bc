package io.github.charpanel.board.jdkdio;

import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import java.io.IOException;
import java.nio.ByteBuffer;
import jdk.dio.i2cbus.I2CDevice;
import jdk.dio.i2cbus.I2CDeviceConfig;

/** An I2C address, through jdk.dio. */
final class DioI2c implements I2cDevice {

    private static final String REMEDY = "; check the address, the power, and the SDA and SCL wires";

    private final Claim claim;
    private final I2CDevice device;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(Claims.LONGEST_TRANSFER);
    private boolean closed;

    DioI2c(Claim claim, int bus, int address) {
        this.claim = claim;
        this.device = Devices.open(
                claim,
                I2CDevice.class,
                () -> new I2CDeviceConfig(bus, address, I2CDeviceConfig.ADDR_SIZE_7, Devices.DEFAULT),
                "there is no i2c-" + bus + "; check the number, and that I2C is enabled");
    }

    @Override
    public synchronized void write(byte[] bytes, int length) {
        prepare(bytes, length);
        buffer.put(0, bytes, 0, length);
        transfer(true, length);
    }

    @Override
    public synchronized void read(byte[] bytes, int length) {
        prepare(bytes, length);
        transfer(false, length);
        buffer.get(0, bytes, 0, length);
    }

    private void prepare(byte[] bytes, int length) {
        claim.checkTransfer(bytes, length);
        buffer.clear().limit(length);
    }

    private void transfer(boolean write, int length) {
        int moved;
        try {
            moved = write ? device.write(buffer) : device.read(buffer);
        } catch (IOException | RuntimeException e) {
            throw claim.fault(device.isOpen() ? "nothing answers" + REMEDY : "was closed by the platform", e);
        }
        if (moved < length) {
            throw claim.fault("only " + Math.max(moved, 0) + " of " + length + " bytes got through" + REMEDY, null);
        }
    }

    @Override
    public boolean sharesBus() {
        return claim.sharesBus();
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Claims.close(claim, device);
            claim.release();
        }
    }
}
