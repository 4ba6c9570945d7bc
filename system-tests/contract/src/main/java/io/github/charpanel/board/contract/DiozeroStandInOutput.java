package io.github.charpanel.board.contract;

import com.diozero.internal.spi.AbstractDevice;
import com.diozero.internal.spi.DeviceFactoryInterface;
import com.diozero.internal.spi.GpioDigitalOutputDeviceInterface;
import io.github.charpanel.board.Pin;

/** A Diozero output on a simulated pin. */
final class DiozeroStandInOutput extends AbstractDevice implements GpioDigitalOutputDeviceInterface {
    private final int gpio;
    private final Pin pin;
    private boolean high;

    DiozeroStandInOutput(String key, DeviceFactoryInterface factory, int gpio, Pin pin, boolean high) {
        super(key, factory);
        this.gpio = gpio;
        this.pin = pin;
        this.high = high;
    }

    @Override
    public boolean getValue() {
        return high;
    }

    @Override
    public void setValue(boolean high) {
        this.high = high;
        pin.drive(high);
    }

    @Override
    public int getGpio() {
        return gpio;
    }

    @Override
    protected void closeDevice() {
        pin.close();
    }
}
