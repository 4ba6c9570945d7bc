package io.github.charpanel.board.jdkdio;

import static jdk.dio.gpio.GPIOPinConfig.DIR_INPUT_ONLY;
import static jdk.dio.gpio.GPIOPinConfig.DIR_OUTPUT_ONLY;
import static jdk.dio.gpio.GPIOPinConfig.MODE_INPUT_PULL_DOWN;
import static jdk.dio.gpio.GPIOPinConfig.MODE_INPUT_PULL_UP;
import static jdk.dio.gpio.GPIOPinConfig.MODE_OUTPUT_PUSH_PULL;
import static jdk.dio.gpio.GPIOPinConfig.TRIGGER_BOTH_EDGES;
import static jdk.dio.gpio.GPIOPinConfig.TRIGGER_NONE;

import io.github.charpanel.board.Pull;
import io.github.charpanel.board.claims.ClaimedPin;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.EdgeSink;
import java.io.IOException;
import jdk.dio.gpio.GPIOPin;
import jdk.dio.gpio.GPIOPinConfig;

/**
 * A pin that is reopened for each change of direction. The API's two-way pin takes a level only once it is an output,
 * and so could pulse the other.
 */
final class DioPin implements ClaimedPin.Opener {
    private final Claim claim;
    private final int gpio;

    DioPin(Claim claim, int gpio) {
        this.claim = claim;
        this.gpio = gpio;
    }

    @Override
    public ClaimedPin.Input input(Pull pull) {
        int inputMode = switch (pull) {
            case NONE -> Devices.DEFAULT;
            case UP -> MODE_INPUT_PULL_UP;
            case DOWN -> MODE_INPUT_PULL_DOWN;
        };
        return open(DIR_INPUT_ONLY, inputMode, false);
    }

    @Override
    public ClaimedPin.Output output(boolean high) {
        return open(DIR_OUTPUT_ONLY, MODE_OUTPUT_PUSH_PULL, high);
    }

    private Opened open(int direction, int mode, boolean high) {
        if (gpio < 0) {
            // The API would take -1 for the default pin.
            throw claim.fault(Claims.NO_SUCH_PIN, null);
        }
        return new Opened(Devices.open(
                claim,
                GPIOPin.class,
                () -> new GPIOPinConfig(Devices.DEFAULT, gpio, direction, mode, TRIGGER_NONE, high),
                Claims.NO_SUCH_PIN));
    }

    private final class Opened implements ClaimedPin.Input, ClaimedPin.Output {
        private final GPIOPin device;

        Opened(GPIOPin device) {
            this.device = device;
        }

        @Override
        public boolean read() {
            try {
                return device.getValue();
            } catch (IOException | RuntimeException e) {
                throw claim.fault("could not be read: " + e, e);
            }
        }

        @Override
        public void listen(EdgeSink sink) {
            try {
                device.setTrigger(TRIGGER_BOTH_EDGES);
                device.setInputListener(event -> sink.notifyWatcher(0));
            } catch (IOException | RuntimeException e) {
                throw claim.fault("could not be watched: " + e, e);
            }
        }

        @Override
        public void set(boolean high) {
            try {
                device.setValue(high);
            } catch (IOException | RuntimeException e) {
                throw claim.fault("could not be set: " + e, e);
            }
        }

        @Override
        public void close() {
            Claims.close(claim, device);
        }
    }
}
