package io.github.charpanel.board.contract;

import com.diozero.api.I2CDevice;
import com.diozero.api.I2CException;
import com.diozero.internal.spi.AbstractDevice;
import com.diozero.internal.spi.DeviceFactoryInterface;
import com.diozero.internal.spi.InternalI2CDeviceInterface;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;

/** A Diozero I2C device on a simulated one. */
final class DiozeroStandInI2c extends AbstractDevice implements InternalI2CDeviceInterface {
    private static final int EREMOTEIO = -121;

    private final int bus;
    private final int address;
    private final I2cDevice device;

    DiozeroStandInI2c(String key, DeviceFactoryInterface factory, int bus, int address, I2cDevice device) {
        super(key, factory);
        this.bus = bus;
        this.address = address;
        this.device = device;
    }

    @Override
    public void writeBytes(byte... bytes) {
        try {
            device.write(bytes, bytes.length);
        } catch (DeviceException e) {
            throw noAnswer();
        }
    }

    @Override
    public int readBytes(byte[] bytes) {
        try {
            device.read(bytes, bytes.length);
        } catch (DeviceException e) {
            throw noAnswer();
        }
        return bytes.length;
    }

    private I2CException noAnswer() {
        return new I2CException("Error for device " + getKey() + ": " + EREMOTEIO, EREMOTEIO);
    }

    @Override
    public void writeByte(byte value) {
        writeBytes(value);
    }

    @Override
    public byte readByte() {
        return readBytes(1)[0];
    }

    @Override
    public int getController() {
        return bus;
    }

    @Override
    public int getAddress() {
        return address;
    }

    @Override
    protected void closeDevice() {
        device.close();
    }

    // The rest of SMBus, which no LCD or keypad driver here uses.

    @Override
    public boolean probe(I2CDevice.ProbeMode mode) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void writeQuick(byte bit) {
        throw new UnsupportedOperationException();
    }

    @Override
    public byte readByteData(int register) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void writeByteData(int register, byte value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public short readWordData(int register) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void writeWordData(int register, short value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public short processCall(int register, short value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public byte[] readBlockData(int register) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void writeBlockData(int register, byte... bytes) {
        throw new UnsupportedOperationException();
    }

    @Override
    public byte[] blockProcessCall(int register, byte... bytes) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int readI2CBlockData(int register, byte[] bytes) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void writeI2CBlockData(int register, byte... bytes) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void readWrite(I2CMessage[] messages, byte[] bytes) {
        throw new UnsupportedOperationException();
    }
}
