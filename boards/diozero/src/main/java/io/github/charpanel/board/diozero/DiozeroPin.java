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
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.internal.Claims;
import io.github.charpanel.board.internal.Claims.Claim;
import io.github.charpanel.board.internal.Outage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pin that is one Diozero input or output at a time. Diozero's two-way device is no use: it can stay an output when
 * asked to be an input, and can take the wrong line.
 */
final class DiozeroPin implements Pin {
    private final Provider provider;
    private final Claims claims;
    private final Claim claim;
    private final int gpio;
    private final GpioPullUpDown pull;
    private final boolean claimedAsInput;

    /** Null after a failed change of direction, and once closed. */
    private @Nullable GpioDigitalDeviceInterface device;

    private boolean driving;
    private boolean closed;
    private @Nullable Runnable stopListening;
    private volatile @Nullable Runnable onEdge;

    private DiozeroPin(Provider provider, Claims claims, Claim claim, int gpio, Pull pull, boolean claimedAsInput) {
        this.provider = provider;
        this.claims = claims;
        this.claim = claim;
        this.gpio = gpio;
        this.claimedAsInput = claimedAsInput;
        this.pull = switch (pull) {
            case NONE -> GpioPullUpDown.NONE;
            case UP -> GpioPullUpDown.PULL_UP;
            case DOWN -> GpioPullUpDown.PULL_DOWN;
        };
    }

    static Pin input(Provider provider, Claims claims, Claim claim, int gpio, Pull pull) {
        Pin pin = new DiozeroPin(provider, claims, claim, gpio, pull, true);
        pin.release();
        return pin;
    }

    static Pin output(Provider provider, Claims claims, Claim claim, int gpio, boolean high) {
        Pin pin = new DiozeroPin(provider, claims, claim, gpio, Pull.NONE, false);
        pin.drive(high);
        return pin;
    }

    @Override
    public synchronized void drive(boolean high) {
        claim.checkOpen();
        if (driving && device instanceof GpioDigitalOutputDeviceInterface output) {
            try {
                output.setValue(high);
            } catch (RuntimeException e) {
                throw provider.fault(claim, "could not be set: " + e.getMessage(), e);
            }
            return;
        }
        closeDevice();
        try {
            device = provider.factory().provisionDigitalOutputDevice(pinInfo(), high);
            driving = true;
        } catch (RuntimeException e) {
            throw refusal(e);
        }
    }

    @Override
    public synchronized void release() {
        claim.checkOpen();
        input();
    }

    @Override
    public synchronized boolean read() {
        claim.checkOpen();
        if (driving) {
            throw new IllegalStateException(claim + ": is an output; release it before reading");
        }
        GpioDigitalInputDeviceInterface input = input();
        try {
            return input.getValue();
        } catch (RuntimeException e) {
            throw provider.fault(claim, "could not be read: " + e.getMessage(), e);
        }
    }

    @Override
    public synchronized boolean watch(Runnable onEdge) {
        Objects.requireNonNull(onEdge, "onEdge");
        claim.checkOpen();
        if (provider.isBuiltIn() && LineEvents.shared().isEmpty()) {
            return false;
        }
        this.onEdge = onEdge;
        if (!driving && stopListening == null && device instanceof GpioDigitalInputDeviceInterface input) {
            try {
                listen(input);
            } catch (RuntimeException e) {
                this.onEdge = null;
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        Runnable watcher;
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
            watcher = onEdge;
            onEdge = null;
            try {
                // A closed output goes on driving.
                if (claimedAsInput && !provider.factory().isClosed()) {
                    input();
                }
            } catch (DeviceException e) {
                Outage.log(new DeviceException(claim + ": may still be driven: " + e.getCause(), e));
            }
            closeDevice();
            claim.release();
        }
        if (claims.isClosed()) {
            tell(watcher);
        }
    }

    /** Returns the input, first making the pin one if it is not. */
    private GpioDigitalInputDeviceInterface input() {
        if (!driving && device instanceof GpioDigitalInputDeviceInterface input) {
            return input;
        }
        closeDevice();
        try {
            GpioDigitalInputDeviceInterface input =
                    provider.factory().provisionDigitalInputDevice(pinInfo(), pull, GpioEventTrigger.BOTH);
            device = input;
            if (onEdge != null) {
                listen(input);
            }
            return input;
        } catch (RuntimeException e) {
            // An input that cannot listen would be deaf for good; the next call tries afresh.
            closeDevice();
            throw refusal(e);
        }
    }

    private void listen(GpioDigitalInputDeviceInterface input) {
        int descriptor = BuiltInLines.descriptorOf(input);
        if (descriptor == BuiltInLines.NONE) {
            input.setListener(event -> tell(onEdge));
            stopListening = input::removeListener;
        } else {
            LineEvents events = LineEvents.shared().orElseThrow();
            events.add(descriptor, () -> tell(onEdge));
            stopListening = () -> events.remove(descriptor);
        }
    }

    private void tell(@Nullable Runnable watcher) {
        try {
            if (watcher != null) {
                watcher.run();
            }
        } catch (RuntimeException e) {
            // The thread that reports edges serves other pins too.
            Outage.log(new DeviceException(claim + ": its watcher threw " + e, e));
        }
    }

    private void closeDevice() {
        GpioDigitalDeviceInterface old = device;
        Runnable stop = stopListening;
        device = null;
        stopListening = null;
        driving = false;
        try {
            if (stop != null) {
                stop.run();
            }
        } catch (RuntimeException e) {
            Outage.log(new DeviceException(claim + ": could not stop listening: " + e.getMessage(), e));
        }
        if (old != null) {
            Provider.close(claim, old);
            BuiltInLines.forgetDescriptorOf(old);
        }
    }

    private PinInfo pinInfo() {
        return provider.factory().getBoardPinInfo().getByGpioNumberOrThrow(gpio);
    }

    private DeviceException refusal(RuntimeException cause) {
        String problem;
        // For a pin or a chip that it did not find, the built-in provider throws IllegalArgumentException.
        if (cause instanceof NoSuchDeviceException || cause instanceof IllegalArgumentException) {
            problem = provider.files()
                    .flatMap(DeviceFiles::gpioProblem)
                    .orElse("this board has no such pin; give the GPIO number, not the position on the header");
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
}
