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
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.ReopeningPin;
import io.github.charpanel.board.faults.Outage;

/**
 * A pin that is one Diozero input or output at a time. Diozero's two-way device is no use: it can stay an output when
 * asked to be an input, and can take the wrong line.
 */
final class DiozeroPin implements ReopeningPin.Opener {
    private final Provider provider;
    private final Claim claim;
    private final int gpio;
    private final GpioPullUpDown pull;

    DiozeroPin(Provider provider, Claim claim, int gpio, Pull pull) {
        this.provider = provider;
        this.claim = claim;
        this.gpio = gpio;
        this.pull = switch (pull) {
            case NONE -> GpioPullUpDown.NONE;
            case UP -> GpioPullUpDown.PULL_UP;
            case DOWN -> GpioPullUpDown.PULL_DOWN;
        };
    }

    @Override
    public ReopeningPin.Input input() {
        try {
            return new Input(provider.factory().provisionDigitalInputDevice(pinInfo(), pull, GpioEventTrigger.BOTH));
        } catch (RuntimeException e) {
            throw refusal(e);
        }
    }

    @Override
    public ReopeningPin.Output output(boolean high) {
        try {
            return new Output(provider.factory().provisionDigitalOutputDevice(pinInfo(), high));
        } catch (RuntimeException e) {
            throw refusal(e);
        }
    }

    @Override
    public boolean hasEdges() {
        return !provider.isBuiltIn() || LineEvents.shared().isPresent();
    }

    @Override
    public boolean isGone() {
        return provider.factory().isClosed();
    }

    private void closeDevice(GpioDigitalDeviceInterface device) {
        Provider.close(claim, device);
        BuiltInLines.forgetDescriptorOf(device);
    }

    private PinInfo pinInfo() {
        return provider.factory().getBoardPinInfo().getByGpioNumberOrThrow(gpio);
    }

    private DeviceException refusal(RuntimeException cause) {
        String problem;
        // For a pin or a chip that it did not find, the built-in provider throws IllegalArgumentException.
        if (cause instanceof NoSuchDeviceException || cause instanceof IllegalArgumentException) {
            problem = provider.files().flatMap(DeviceFiles::gpioProblem).orElse(Claims.NO_SUCH_PIN);
        } else if (cause instanceof InvalidModeException) {
            problem = "this pin cannot be a digital input and output; choose another";
        } else if (cause instanceof DeviceAlreadyOpenedException) {
            problem = "already in use elsewhere in this program; close it there, or choose another pin";
        } else {
            problem =
                    "could not be opened, most likely because another program or a kernel driver is using it; gpioinfo"
                            + " shows which. Stop that, or choose another pin";
        }
        return provider.fault(claim, problem, cause);
    }

    private final class Input implements ReopeningPin.Input {
        private final GpioDigitalInputDeviceInterface device;
        private Runnable stopListening = () -> {};

        Input(GpioDigitalInputDeviceInterface device) {
            this.device = device;
        }

        @Override
        public boolean read() {
            try {
                return device.getValue();
            } catch (RuntimeException e) {
                throw provider.fault(claim, "could not be read: " + e.getMessage(), e);
            }
        }

        @Override
        public void listen(Runnable onEdge) {
            try {
                int descriptor = BuiltInLines.descriptorOf(device);
                if (descriptor == BuiltInLines.NONE) {
                    device.setListener(event -> onEdge.run());
                    stopListening = device::removeListener;
                } else {
                    LineEvents events = LineEvents.shared().orElseThrow();
                    events.add(descriptor, onEdge);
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
            } catch (RuntimeException e) {
                Outage.log(new DeviceException(claim + ": could not stop listening: " + e.getMessage(), e));
            }
            closeDevice(device);
        }
    }

    private final class Output implements ReopeningPin.Output {
        private final GpioDigitalOutputDeviceInterface device;

        Output(GpioDigitalOutputDeviceInterface device) {
            this.device = device;
        }

        @Override
        public void set(boolean high) {
            try {
                device.setValue(high);
            } catch (RuntimeException e) {
                throw provider.fault(claim, "could not be set: " + e.getMessage(), e);
            }
        }

        @Override
        public void close() {
            closeDevice(device);
        }
    }
}
