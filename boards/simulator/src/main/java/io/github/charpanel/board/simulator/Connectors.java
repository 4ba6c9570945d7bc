package io.github.charpanel.board.simulator;

import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.simulator.bus.I2cBus;
import io.github.charpanel.board.simulator.bus.SpiPort;
import io.github.charpanel.board.simulator.circuit.Header;
import io.github.charpanel.board.simulator.circuit.Wire;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The pins and buses that one board has. */
final class Connectors implements Header {
    private final SortedMap<Integer, SimulatedPin> pins = new TreeMap<>();
    private final SortedMap<Integer, I2cBus> i2cBuses = new TreeMap<>();
    private final SortedMap<String, SpiPort> spiPorts = new TreeMap<>();
    private final SortedMap<String, Integer> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    void name(String name, int gpio) {
        pin(gpio, wrongArgument(name + " is " + Claims.gpio(gpio)));
        names.put(name, gpio);
    }

    @Nullable
    Integer named(String name) {
        return names.get(name.strip());
    }

    void add(int gpio, SimulatedPin pin) {
        pins.put(gpio, pin);
    }

    void add(int number, I2cBus bus) {
        i2cBuses.put(number, bus);
    }

    void add(String place, SpiPort port) {
        spiPorts.put(place, port);
    }

    Collection<SimulatedPin> pins() {
        return pins.values();
    }

    List<Integer> i2cBuses() {
        return i2cBuses.entrySet().stream()
                .filter(bus -> bus.getValue().isPlugged())
                .map(Map.Entry::getKey)
                .toList();
    }

    boolean hasPulls(int gpio) {
        SimulatedPin pin = pins.get(gpio);
        return pin != null && pin.hasPulls();
    }

    @Override
    public Wire wire(int gpio) {
        return pin(gpio, wrongArgument(Claims.gpio(gpio))).wire;
    }

    SimulatedPin pin(int gpio, Function<String, RuntimeException> toException) {
        SimulatedPin pin = pins.get(gpio);
        if (pin == null) {
            boolean contiguous = pins.size() > 2 && pins.lastKey() - pins.firstKey() == pins.size() - 1;
            throw toException.apply("no such pin; the board has "
                    + (contiguous ? pins.firstKey() + " to " + pins.lastKey() : listed("", pins.keySet())));
        }
        return pin;
    }

    I2cBus i2cBus(int number) {
        I2cBus bus = i2cBuses.get(number);
        return bus != null ? bus : pluggedI2cBus(number, wrongArgument("i2c-" + number));
    }

    I2cBus pluggedI2cBus(int number, Function<String, RuntimeException> toException) {
        I2cBus bus = i2cBuses.get(number);
        if (bus == null || !bus.isPlugged()) {
            throw toException.apply("no such bus; the board has " + listed("i2c-", i2cBuses()));
        }
        return bus;
    }

    SpiPort spiPort(String place, Function<String, RuntimeException> toException) {
        SpiPort port = spiPorts.get(place);
        if (port == null) {
            throw toException.apply("no such chip select; the board has " + listed("", spiPorts.keySet()));
        }
        return port;
    }

    /**
     * Makes the exception for a test that wires a part to a missing pin or bus. The program under test gets another.
     */
    static Function<String, RuntimeException> wrongArgument(String place) {
        return problem -> new IllegalArgumentException(place + ": " + problem);
    }

    private static String listed(String prefix, Collection<?> names) {
        return names.isEmpty()
                ? "none"
                : names.stream().map(name -> prefix + name).collect(Collectors.joining(", "));
    }
}
