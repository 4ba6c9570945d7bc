package io.github.charpanel.board.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The GPIOs that carry a Raspberry Pi's buses. Its kernel lets a program claim them, and the bus is then dead until a
 * reboot. A bus is named by the start of its devices' places, such as {@code "SPI 0."}.
 */
public abstract class BusPins {
    /** For a board that is no Raspberry Pi. */
    public static final BusPins UNKNOWN = new BusPins() {
        @Override
        protected boolean isRaspberryPi() {
            return false;
        }
    };

    private static final int HEADER_PINS = 28;
    private static final Map<String, String> BUS_BY_PIN = Map.ofEntries(
            Map.entry("GPIO 0", "i2c-0 "),
            Map.entry("GPIO 1", "i2c-0 "),
            Map.entry("GPIO 2", "i2c-1 "),
            Map.entry("GPIO 3", "i2c-1 "),
            Map.entry("GPIO 7", "SPI 0.1"),
            Map.entry("GPIO 8", "SPI 0.0"),
            Map.entry("GPIO 9", "SPI 0."),
            Map.entry("GPIO 10", "SPI 0."),
            Map.entry("GPIO 11", "SPI 0."),
            Map.entry("GPIO 19", "SPI 1."),
            Map.entry("GPIO 20", "SPI 1."),
            Map.entry("GPIO 21", "SPI 1."));

    /** For a board's own subclass. */
    protected BusPins() {}

    /** Returns whether the table holds for this board. It is asked only when it matters, so it may be slow. */
    protected abstract boolean isRaspberryPi();

    /** Returns the name of a device on this bus that a kernel driver uses, if there is one. */
    protected Optional<String> kernelDevice(String bus) {
        return Optional.empty();
    }

    /** Implements {@code Board.i2cPins}. */
    public final List<Integer> ofI2c(int bus) {
        return of("i2c-" + bus + " ");
    }

    /** Implements {@code Board.spiPins}. */
    public final List<Integer> ofSpi(int bus, int chipSelect) {
        return of(Claims.spi(bus, chipSelect));
    }

    private List<Integer> of(String device) {
        List<Integer> pins = new ArrayList<>();
        for (int gpio = 0; gpio < HEADER_PINS; gpio++) {
            if (carries(Claims.gpio(gpio), device)) {
                pins.add(gpio);
            }
        }
        return List.copyOf(pins);
    }

    /** Returns whether the first place is a pin that the device at the second needs. */
    final boolean carries(String pin, String device) {
        String bus = BUS_BY_PIN.get(pin);
        return bus != null && device.startsWith(bus) && isRaspberryPi();
    }

    /** Returns the name of a kernel driver's device that needs this pin, if there is one. */
    final Optional<String> kernelDeviceBehind(String pin) {
        String bus = BUS_BY_PIN.get(pin);
        return bus != null && isRaspberryPi() ? kernelDevice(bus) : Optional.empty();
    }
}
