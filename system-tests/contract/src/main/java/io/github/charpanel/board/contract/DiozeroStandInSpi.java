package io.github.charpanel.board.contract;

import com.diozero.internal.spi.AbstractDevice;
import com.diozero.internal.spi.DeviceFactoryInterface;
import com.diozero.internal.spi.InternalSpiDeviceInterface;
import io.github.charpanel.board.SpiDevice;
import java.util.Arrays;

/** A Diozero SPI device on a simulated one. */
final class DiozeroStandInSpi extends AbstractDevice implements InternalSpiDeviceInterface {
    private final int bus;
    private final int chipSelect;
    private final SpiDevice device;

    DiozeroStandInSpi(String key, DeviceFactoryInterface factory, int bus, int chipSelect, SpiDevice device) {
        super(key, factory);
        this.bus = bus;
        this.chipSelect = chipSelect;
        this.device = device;
    }

    @Override
    public void write(byte... bytes) {
        device.write(bytes, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        write(Arrays.copyOfRange(bytes, offset, offset + length));
    }

    @Override
    public byte[] writeAndRead(byte... bytes) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int getController() {
        return bus;
    }

    @Override
    public int getChipSelect() {
        return chipSelect;
    }

    @Override
    protected void closeDevice() {
        device.close();
    }
}
