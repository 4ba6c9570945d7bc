package io.github.charpanel.board.contract;

import com.diozero.api.DigitalInputEvent;
import com.diozero.api.GpioEventTrigger;
import com.diozero.api.RuntimeIOException;
import com.diozero.internal.spi.AbstractInputDevice;
import com.diozero.internal.spi.DeviceFactoryInterface;
import com.diozero.internal.spi.GpioDigitalInputDeviceInterface;
import io.github.charpanel.board.Pin;

/** A Diozero input on a simulated pin. Its events tell neither time nor level, as finding out would count as a read. */
final class DiozeroStandInInput extends AbstractInputDevice<DigitalInputEvent>
        implements GpioDigitalInputDeviceInterface {
    private final int gpio;
    private final Pin pin;
    private final GpioEventTrigger trigger;

    DiozeroStandInInput(String key, DeviceFactoryInterface factory, int gpio, Pin pin, GpioEventTrigger trigger) {
        super(key, factory);
        this.gpio = gpio;
        this.pin = pin;
        this.trigger = trigger;
    }

    @Override
    public boolean getValue() {
        return pin.read();
    }

    @Override
    protected void enableListener() {
        if (trigger != GpioEventTrigger.NONE && !pin.watch(() -> accept(new DigitalInputEvent(gpio, 0, 0, false)))) {
            throw new RuntimeIOException("GPIO " + gpio + " has no interrupt");
        }
    }

    /** Does nothing, as in the built-in provider. */
    @Override
    public void setDebounceTimeMillis(int millis) {}

    @Override
    public int getGpio() {
        return gpio;
    }

    @Override
    protected void closeDevice() {
        pin.close();
    }
}
