package io.github.charpanel.board.jdkdio;

import static jdk.dio.gpio.GPIOPinConfig.DIR_INPUT_ONLY;
import static jdk.dio.gpio.GPIOPinConfig.DIR_OUTPUT_ONLY;
import static jdk.dio.gpio.GPIOPinConfig.MODE_INPUT_PULL_DOWN;
import static jdk.dio.gpio.GPIOPinConfig.MODE_INPUT_PULL_UP;
import static jdk.dio.gpio.GPIOPinConfig.MODE_OUTPUT_PUSH_PULL;
import static jdk.dio.gpio.GPIOPinConfig.TRIGGER_BOTH_EDGES;
import static jdk.dio.gpio.GPIOPinConfig.TRIGGER_NONE;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.internal.Claims;
import io.github.charpanel.board.internal.Claims.Claim;
import io.github.charpanel.board.internal.Outage;
import java.io.IOException;
import java.util.Objects;
import jdk.dio.gpio.GPIOPin;
import jdk.dio.gpio.GPIOPinConfig;
import org.jspecify.annotations.Nullable;

/**
 * A pin that is reopened for each change of direction. The API's two-way pin takes a level only once it is an output,
 * and so could pulse the other.
 */
final class DioPin implements Pin {
    private final Claims claims;
    private final Claim claim;
    private final int gpio;
    private final int inputMode;
    private final boolean claimedAsInput;

    /** Null after a failed change of direction, and once closed. */
    private @Nullable GPIOPin device;

    private boolean driving;
    private boolean closed;
    private volatile @Nullable Runnable onEdge;

    private DioPin(Claims claims, Claim claim, int gpio, Pull pull, boolean claimedAsInput) {
        this.claims = claims;
        this.claim = claim;
        this.gpio = gpio;
        this.claimedAsInput = claimedAsInput;
        this.inputMode = switch (pull) {
            case NONE -> Devices.DEFAULT;
            case UP -> MODE_INPUT_PULL_UP;
            case DOWN -> MODE_INPUT_PULL_DOWN;
        };
    }

    static Pin input(Claims claims, Claim claim, int gpio, Pull pull) {
        Pin pin = new DioPin(claims, claim, gpio, pull, true);
        pin.release();
        return pin;
    }

    static Pin output(Claims claims, Claim claim, int gpio, boolean high) {
        Pin pin = new DioPin(claims, claim, gpio, Pull.NONE, false);
        pin.drive(high);
        return pin;
    }

    @Override
    public synchronized void drive(boolean high) {
        claim.checkOpen();
        if (device == null || !driving) {
            reopen(DIR_OUTPUT_ONLY, MODE_OUTPUT_PUSH_PULL, high);
            driving = true;
            return;
        }
        try {
            device.setValue(high);
        } catch (IOException | RuntimeException e) {
            throw claim.fault("could not be set: " + e, e);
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
        GPIOPin input = input();
        try {
            return input.getValue();
        } catch (IOException | RuntimeException e) {
            throw claim.fault("could not be read: " + e, e);
        }
    }

    @Override
    public synchronized boolean watch(Runnable onEdge) {
        Objects.requireNonNull(onEdge, "onEdge");
        claim.checkOpen();
        boolean watched = this.onEdge != null;
        this.onEdge = onEdge;
        if (!watched && !driving && device != null) {
            try {
                listen(device);
            } catch (IOException | RuntimeException e) {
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
                // A closed output may go on driving.
                if (claimedAsInput) {
                    input();
                }
            } catch (DeviceException e) {
                Outage.log(new DeviceException(claim + ": could not be made an input, and may still be driven", e));
            }
            closeDevice();
            claim.release();
        }
        if (claims.isClosed()) {
            tell(watcher);
        }
    }

    /** Returns the input, first making the pin one if it is not. */
    private GPIOPin input() {
        if (device != null && !driving) {
            return device;
        }
        GPIOPin input = reopen(DIR_INPUT_ONLY, inputMode, false);
        try {
            if (onEdge != null) {
                listen(input);
            }
            return input;
        } catch (IOException | RuntimeException e) {
            // An input that cannot listen would be deaf for good; the next call tries afresh.
            closeDevice();
            throw claim.fault("could not be watched: " + e, e);
        }
    }

    private void listen(GPIOPin input) throws IOException {
        input.setTrigger(TRIGGER_BOTH_EDGES);
        input.setInputListener(event -> tell(onEdge));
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

    private GPIOPin reopen(int direction, int mode, boolean high) {
        closeDevice();
        String missing = "this board has no such pin; give the GPIO number, not the position on the header";
        if (gpio < 0) {
            // The API would take -1 for the default pin.
            throw claim.fault(missing, null);
        }
        device = Devices.open(
                claim,
                GPIOPin.class,
                () -> new GPIOPinConfig(Devices.DEFAULT, gpio, direction, mode, TRIGGER_NONE, high),
                missing);
        return device;
    }

    private void closeDevice() {
        if (device != null) {
            Devices.close(claim, device);
        }
        device = null;
        driving = false;
    }
}
