package io.github.charpanel.board.contract;

import com.diozero.api.DeviceBusyException;
import com.diozero.api.DeviceMode;
import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.api.I2CConstants;
import com.diozero.api.I2CException;
import com.diozero.api.PinInfo;
import com.diozero.api.RuntimeIOException;
import com.diozero.api.SerialConstants;
import com.diozero.api.SpiClockMode;
import com.diozero.internal.spi.AnalogInputDeviceInterface;
import com.diozero.internal.spi.AnalogOutputDeviceInterface;
import com.diozero.internal.spi.BaseNativeDeviceFactory;
import com.diozero.internal.spi.GpioDigitalInputDeviceInterface;
import com.diozero.internal.spi.GpioDigitalInputOutputDeviceInterface;
import com.diozero.internal.spi.GpioDigitalOutputDeviceInterface;
import com.diozero.internal.spi.InternalI2CDeviceInterface;
import com.diozero.internal.spi.InternalPwmOutputDeviceInterface;
import com.diozero.internal.spi.InternalSerialDeviceInterface;
import com.diozero.internal.spi.InternalServoDeviceInterface;
import com.diozero.internal.spi.InternalSpiDeviceInterface;
import com.diozero.sbc.BoardInfo;
import com.diozero.sbc.DeviceFactoryHelper;
import com.diozero.util.Diozero;
import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Diozero provider whose pins and buses are those of another board, in practice a simulated one. It fails as the
 * built-in provider does, and a closed output goes on driving. What is claimed on that board directly belongs to
 * "another program".
 */
public final class DiozeroStandIn extends BaseNativeDeviceFactory {
    /** Pins are numbered from 0 to below this. */
    static final int GPIOS = 64;

    private static final String ROLE = "Diozero";

    /** What Diozero's native code reports for most failures to open, whatever their cause. */
    private static final int EINVAL = -22;

    private @Nullable Board wires;

    /** For Diozero, which makes its default factory by reflection. */
    public DiozeroStandIn() {}

    /** Returns a factory of its own over this board. */
    public static DiozeroStandIn over(Board wires) {
        DiozeroStandIn factory = new DiozeroStandIn();
        factory.wires = wires;
        return factory;
    }

    /**
     * Puts Diozero's default factory over this board, so that its own drivers and {@code DiozeroBoard.open()} use it.
     * Call it before anything else asks Diozero for that factory. A further call closes what is open and moves it.
     */
    public static DiozeroStandIn asDefault(Board wires) {
        System.setProperty(DeviceFactoryHelper.DEVICE_FACTORY_PROP, DiozeroStandIn.class.getName());
        DeviceFactoryHelper.close();
        DiozeroStandIn factory = (DiozeroStandIn) DeviceFactoryHelper.getNativeDeviceFactory();
        factory.wires = wires;
        return factory;
    }

    @Override
    public GpioDigitalInputDeviceInterface createDigitalInputDevice(
            String key, PinInfo info, GpioPullUpDown resistor, GpioEventTrigger trigger) {
        Pull pull = switch (resistor) {
            case PULL_UP -> Pull.UP;
            case PULL_DOWN -> Pull.DOWN;
            case NONE -> Pull.NONE;
        };
        int gpio = info.getDeviceNumber();
        return new DiozeroStandInInput(key, this, gpio, claim(() -> wires().input(ROLE, gpio, pull)), trigger);
    }

    @Override
    public GpioDigitalOutputDeviceInterface createDigitalOutputDevice(String key, PinInfo info, boolean high) {
        int gpio = info.getDeviceNumber();
        return new DiozeroStandInOutput(key, this, gpio, claim(() -> wires().output(ROLE, gpio, high)), high);
    }

    @Override
    public GpioDigitalInputOutputDeviceInterface createDigitalInputOutputDevice(
            String key, PinInfo info, DeviceMode mode) {
        throw new AssertionError("On a real board this device stays an output when asked to be an input");
    }

    @Override
    public InternalI2CDeviceInterface createI2CDevice(String key, int bus, int address, I2CConstants.AddressSize size) {
        if (!getI2CBusNumbers().contains(bus)) {
            throw new I2CException("Error opening I2C device: " + EINVAL, EINVAL);
        }
        try {
            return new DiozeroStandInI2c(key, this, bus, address, wires().i2c(ROLE, bus, address));
        } catch (DeviceException e) {
            throw new DeviceBusyException(key + " is busy");
        }
    }

    @Override
    public InternalSpiDeviceInterface createSpiDevice(
            String key, int bus, int chipSelect, int hertz, SpiClockMode mode, boolean lsbFirst) {
        if (mode != SpiClockMode.MODE_0 || lsbFirst) {
            throw new UnsupportedOperationException("only mode 0, most significant bit first");
        }
        return new DiozeroStandInSpi(key, this, bus, chipSelect, wires().spi(ROLE, bus, chipSelect, hertz));
    }

    @Override
    public List<Integer> getI2CBusNumbers() {
        return wires().i2cBuses();
    }

    @Override
    public String getName() {
        return "stand-in";
    }

    @Override
    protected BoardInfo lookupBoardInfo() {
        return new BoardInfo("Diozero", "stand-in", 0, BoardInfo.UNKNOWN, BoardInfo.UNKNOWN) {
            @Override
            public void populateBoardPinInfo() {
                for (int gpio = 0; gpio < GPIOS; gpio++) {
                    addGpioPinInfo(gpio, gpio, PinInfo.DIGITAL_IN_OUT);
                }
            }

            @Override
            public boolean isRecognised() {
                return true;
            }
        };
    }

    @Override
    public void shutdown() {}

    private Board wires() {
        return Objects.requireNonNull(wires, "make the stand-in with over or asDefault");
    }

    private static Pin claim(Supplier<Pin> claim) {
        try {
            return claim.get();
        } catch (DeviceException e) {
            throw new RuntimeIOException("Error in provisioning: " + EINVAL);
        }
    }

    @Override
    public DeviceMode getGpioMode(int gpio) {
        return DeviceMode.UNKNOWN;
    }

    @Override
    public int getGpioValue(int gpio) {
        return Diozero.UNKNOWN_VALUE;
    }

    // A provider must have these, and nothing here uses them.

    @Override
    public int getBoardPwmFrequency() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setBoardPwmFrequency(int hertz) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int getBoardServoFrequency() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void setBoardServoFrequency(int hertz) {
        throw new UnsupportedOperationException();
    }

    @Override
    public InternalPwmOutputDeviceInterface createPwmOutputDevice(String key, PinInfo info, int hertz, float value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public InternalServoDeviceInterface createServoDevice(
            String key, PinInfo info, int hertz, int min, int max, int start) {
        throw new UnsupportedOperationException();
    }

    @Override
    public AnalogInputDeviceInterface createAnalogInputDevice(String key, PinInfo info) {
        throw new UnsupportedOperationException();
    }

    @Override
    public AnalogOutputDeviceInterface createAnalogOutputDevice(String key, PinInfo info, float value) {
        throw new UnsupportedOperationException();
    }

    @Override
    public InternalSerialDeviceInterface createSerialDevice(
            String key,
            String file,
            int baud,
            SerialConstants.DataBits dataBits,
            SerialConstants.StopBits stopBits,
            SerialConstants.Parity parity,
            boolean blocking,
            int minChars,
            int timeoutMillis) {
        throw new UnsupportedOperationException();
    }
}
