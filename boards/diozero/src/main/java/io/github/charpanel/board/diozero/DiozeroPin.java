package io.github.charpanel.board.diozero;

import com.diozero.api.DeviceAlreadyOpenedException;
import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.api.InvalidModeException;
import com.diozero.api.NoSuchDeviceException;
import com.diozero.api.PinInfo;
import com.diozero.internal.spi.GpioDigitalDeviceInterface;
import com.diozero.internal.spi.GpioDigitalInputDeviceInterface;
import com.diozero.internal.spi.GpioDigitalOutputDeviceInterface;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.claims.ClaimedPin;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.EdgeSink;
import io.github.charpanel.board.claims.PinNumbers;
import io.github.charpanel.board.kernel.DeviceFiles;
import io.github.charpanel.board.kernel.GpioLines;

/**
 * A pin that is one Diozero input or output at a time. Diozero's two-way device is no use: it can stay an output when
 * asked to be an input, and can take the wrong line.
 */
final class DiozeroPin implements ClaimedPin.Opener {
    private final Provider provider;
    private final Claim claim;
    private final PinInfo info;
    private volatile boolean chipGone;

    DiozeroPin(Provider provider, Claim claim, int gpio) {
        this.provider = provider;
        this.claim = claim;
        this.info = find(provider, claim, gpio);
    }

    private static PinInfo find(Provider provider, Claim claim, int gpio) {
        if (provider.chips().isPresent()) {
            BuiltInChips chips = provider.chips().get();
            return chips.pinInfo(gpio, chips.lines().line(gpio, claim));
        }
        try {
            return provider.factory().getBoardPinInfo().getByGpioNumberOrThrow(gpio);
        } catch (RuntimeException e) {
            throw provider.fault(claim, Claims.NO_SUCH_PIN, e);
        }
    }

    private boolean isUnlisted() {
        return PinNumbers.isLine(info.getDeviceNumber());
    }

    /** Checks whether the pin's chip has been removed. */
    private boolean findChipGone() {
        if (provider.chips().isPresent()
                && !DeviceFiles.LOCAL.file("dev/gpiochip" + info.getChip()).exists()) {
            chipGone = true;
        }
        return chipGone;
    }

    /** Diozero's native code prints a line for each call that fails. */
    private void checkChip() {
        if (chipGone) {
            throw claim.fault(DeviceFiles.GONE, null);
        }
    }

    private DeviceException fault(String problem, RuntimeException cause) {
        return provider.fault(claim, findChipGone() ? DeviceFiles.GONE : problem, cause);
    }

    /** Diozero gives an output no pull, but the kernel keeps the one that the line last had as an input. */
    DiozeroPin withPull(Pull pull) {
        try {
            if (provider.chips().isPresent()) {
                input(pull).close();
            }
        } catch (DeviceException e) {
            // A line with no interrupt can still be an output. Any other cause shows again when that is opened.
        }
        return this;
    }

    @Override
    public ClaimedPin.Input input(Pull wanted) {
        checkChip();
        GpioPullUpDown pull = switch (wanted) {
            case NONE -> GpioPullUpDown.NONE;
            case UP -> GpioPullUpDown.PULL_UP;
            case DOWN -> GpioPullUpDown.PULL_DOWN;
        };
        try {
            return new Input(
                    isUnlisted()
                            ? provider.chips().orElseThrow().unlistedInput(info, pull)
                            : provider.factory().provisionDigitalInputDevice(info, pull, GpioEventTrigger.BOTH));
        } catch (RuntimeException e) {
            throw openFailure(
                    "the line is free but seems to have no interrupt, without which Diozero cannot open an input; use LinuxBoard"
                            + " (--board linux), which polls such lines, or choose another pin",
                    e);
        }
    }

    @Override
    public ClaimedPin.Output output(boolean high) {
        checkChip();
        try {
            return new Output(
                    isUnlisted()
                            ? provider.chips().orElseThrow().unlistedOutput(info, high)
                            : provider.factory().provisionDigitalOutputDevice(info, high));
        } catch (RuntimeException e) {
            throw openFailure("is free, but cannot be an output; choose another pin", e);
        }
    }

    @Override
    public boolean hasEdges() {
        return !provider.isBuiltIn() || LineEvents.shared().isPresent();
    }

    @Override
    public boolean hasEdgeTimestamps() {
        return provider.chips().isPresent();
    }

    @Override
    public void fetchEdges(long upTo) {
        LineEvents.shared().orElseThrow().fetch(upTo);
    }

    @Override
    public boolean isGone() {
        return chipGone || provider.factory().isClosed();
    }

    private void closeDevice(GpioDigitalDeviceInterface device) {
        Provider.close(claim, device);
        BuiltInLines.forgetDescriptorOf(device);
    }

    private DeviceException openFailure(String ifFree, RuntimeException cause) {
        String problem;
        // For a pin or a chip that it did not find, the built-in provider throws IllegalArgumentException.
        if (findChipGone()) {
            problem = DeviceFiles.GONE;
        } else if (cause instanceof NoSuchDeviceException || cause instanceof IllegalArgumentException) {
            problem = Claims.NO_SUCH_PIN;
        } else if (cause instanceof InvalidModeException) {
            problem = "this pin cannot be a digital input and output; choose another";
        } else if (cause instanceof DeviceAlreadyOpenedException) {
            problem = "already in use elsewhere in this program; close it there, or choose another pin";
        } else if (provider.chips().isPresent()) {
            problem = BuiltInChips.consumer(info).map(GpioLines::busy).orElse(ifFree);
        } else {
            problem =
                    "could not be opened, most likely because another program or a kernel driver is using it; gpioinfo"
                            + " shows which. Stop that, or choose another pin";
        }
        return provider.fault(claim, problem, cause);
    }

    private final class Input implements ClaimedPin.Input {
        private final GpioDigitalInputDeviceInterface device;
        private Runnable stopListening = () -> {};

        Input(GpioDigitalInputDeviceInterface device) {
            this.device = device;
        }

        @Override
        public boolean read() {
            checkChip();
            try {
                return device.getValue();
            } catch (RuntimeException e) {
                throw fault("could not be read: " + e.getMessage(), e);
            }
        }

        @Override
        public void listen(EdgeSink sink) {
            try {
                int descriptor = BuiltInLines.descriptorOf(device);
                if (descriptor == BuiltInLines.NONE) {
                    device.setListener(event -> sink.notifyWatcher(0));
                    stopListening = device::removeListener;
                } else {
                    LineEvents events = LineEvents.shared().orElseThrow();
                    events.add(descriptor, sink, DiozeroPin.this::findChipGone);
                    stopListening = () -> events.remove(descriptor);
                }
            } catch (RuntimeException e) {
                throw provider.fault(claim, "could not be watched: " + e.getMessage(), e);
            }
        }

        @Override
        public void close() {
            try {
                stopListening.run();
            } finally {
                closeDevice(device);
            }
        }
    }

    private final class Output implements ClaimedPin.Output {
        private final GpioDigitalOutputDeviceInterface device;

        Output(GpioDigitalOutputDeviceInterface device) {
            this.device = device;
        }

        @Override
        public void set(boolean high) {
            checkChip();
            try {
                device.setValue(high);
            } catch (RuntimeException e) {
                throw fault("could not be set: " + e.getMessage(), e);
            }
        }

        @Override
        public void close() {
            closeDevice(device);
        }
    }
}
