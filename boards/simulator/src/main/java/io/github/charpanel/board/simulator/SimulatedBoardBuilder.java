package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.EdgeLog;
import io.github.charpanel.board.simulator.bus.I2cBus;
import io.github.charpanel.board.simulator.bus.SpiPort;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.FaultLog;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a {@link SimulatedBoard}. Unless told otherwise it has a {@link ManualClock} of its own, GPIOs 0 to 63 that
 * report edges, I2C bus 1 at a known 100 kHz, and SPI 0.0 and 0.1. Not thread-safe.
 */
public final class SimulatedBoardBuilder {
    private static final int MOST_PLACES = 100_000;

    private @Nullable Clock clock;
    private int[] gpios = IntStream.range(0, 64).toArray();
    private int[] i2cBuses = {1};
    private int i2cHertz = 100_000;
    private final Map<Integer, Integer> hertzByBus = new HashMap<>();
    private final Set<String> spiPlaces = new HashSet<>(List.of(Claims.spi(0, 0), Claims.spi(0, 1)));
    private final Map<String, Integer> pinNames = new HashMap<>();
    private boolean i2cClockKnown = true;
    private int i2cLongest = Claims.LONGEST_TRANSFER;
    private boolean edges = true;
    private int edgeBuffer = EdgeLog.CAPACITY;
    private boolean pulls = true;
    private boolean piBusPins;

    SimulatedBoardBuilder() {}

    /** Runs the board on this clock, such as {@link Clock#system()}. */
    public SimulatedBoardBuilder clock(Clock clock) {
        this.clock = Objects.requireNonNull(clock, "clock");
        return this;
    }

    /** Gives the board exactly these GPIOs, which may be none. */
    public SimulatedBoardBuilder gpios(int... numbers) {
        gpios = notNegative("GPIO", numbers);
        return this;
    }

    /** Gives one of the GPIOs a name, such as {@code PA12} or {@code board:5}, for {@link SimulatedBoard#pinNumber}. */
    public SimulatedBoardBuilder pinName(String name, int gpio) {
        pinNames.put(Objects.requireNonNull(name, "name"), gpio);
        return this;
    }

    /** Gives the board exactly these I2C buses, which may be none. */
    public SimulatedBoardBuilder i2cBuses(int... numbers) {
        i2cBuses = notNegative("I2C bus", numbers);
        return this;
    }

    /** Sets the clock of every I2C bus that is not given its own. */
    public SimulatedBoardBuilder i2cClock(int hertz) {
        i2cHertz = checkHertz(hertz);
        return this;
    }

    /** Sets the clock of one I2C bus, and adds the bus if the board lacks it. */
    public SimulatedBoardBuilder i2cClock(int bus, int hertz) {
        hertzByBus.put(notNegative("I2C bus", bus)[0], checkHertz(hertz));
        return this;
    }

    /** Makes {@link I2cDevice#clockHertz()} empty, as on a board that cannot tell. */
    public SimulatedBoardBuilder hideI2cClock() {
        i2cClockKnown = false;
        return this;
    }

    /** Makes every I2C adapter refuse a write of more bytes than this; see {@link I2cDevice#longestTransfer()}. */
    public SimulatedBoardBuilder i2cLongestTransfer(int bytes) {
        i2cLongest = checkCount("The longest transfer", bytes, Claims.LONGEST_TRANSFER);
        return this;
    }

    /** Puts the buses on the GPIOs that carry them on a Raspberry Pi; see {@link SimulatedBoard#i2cPins}. */
    public SimulatedBoardBuilder withPiBusPins() {
        piBusPins = true;
        return this;
    }

    /** Adds an SPI chip select. */
    public SimulatedBoardBuilder spi(int bus, int chipSelect) {
        notNegative("SPI number", bus, chipSelect);
        spiPlaces.add(Claims.spi(bus, chipSelect));
        return this;
    }

    /** Makes {@link Pin#watch} return false, so that pins have to be polled. */
    public SimulatedBoardBuilder withoutEdges() {
        edges = false;
        return this;
    }

    /** Makes edges come with no time: their age is 0, and {@link Pin#recordEdges} returns false. */
    public SimulatedBoardBuilder withoutEdgeTimestamps() {
        edgeBuffer = 0;
        return this;
    }

    /** Sets how many unread edges a pin {@linkplain Pin#recordEdges records} before it loses the newest. */
    public SimulatedBoardBuilder edgeBuffer(int edges) {
        edgeBuffer = checkCount("The edge buffer", edges, EdgeLog.CAPACITY);
        return this;
    }

    /** Makes the pins accept a pull and ignore it, as Rockchip's do. See {@link SimulatedPin#resistor}. */
    public SimulatedBoardBuilder withoutPulls() {
        pulls = false;
        return this;
    }

    /** Returns a new board with nothing attached. */
    public SimulatedBoard open() {
        Clock time = clock == null ? ManualClock.create() : clock;
        FaultLog faults = new FaultLog(Fault::new);
        Circuit circuit = time instanceof ManualClock manual
                ? new Circuit(manual, true, manual::startHardware, faults)
                : new Circuit(time, false, time::startUrgent, faults);
        Connectors connectors = new Connectors();
        for (int gpio : gpios) {
            connectors.add(gpio, new SimulatedPin(circuit, gpio, new SimulatedPin.Abilities(edges, edgeBuffer, pulls)));
        }
        pinNames.forEach(connectors::name);
        Map<Integer, Integer> buses = new HashMap<>(hertzByBus);
        Arrays.stream(i2cBuses).forEach(bus -> buses.putIfAbsent(bus, i2cHertz));
        buses.forEach((bus, hertz) -> connectors.add(bus, new I2cBus(circuit, bus, hertz, i2cClockKnown, i2cLongest)));
        spiPlaces.forEach(place -> connectors.add(place, new SpiPort(circuit, place)));
        return new SimulatedBoard(circuit, connectors, piBusPins);
    }

    private static int checkCount(String what, int count, int most) {
        if (count < 1 || count > most) {
            throw new IllegalArgumentException(what + " is " + count + ", but must be from 1 to " + most);
        }
        return count;
    }

    private static int[] notNegative(String what, int... numbers) {
        if (numbers.length > MOST_PLACES) {
            throw new IllegalArgumentException(
                    numbers.length + " " + what + " numbers were given, but the most is " + MOST_PLACES);
        }
        for (int number : numbers) {
            if (number < 0) {
                throw new IllegalArgumentException(what + " " + number + " cannot exist; they count from 0");
            }
        }
        return numbers.clone();
    }

    private static int checkHertz(int hertz) {
        if (hertz < 1_000 || hertz > 5_000_000) {
            throw new IllegalArgumentException("The I2C clock is " + hertz + " Hz, but must be from 1000 to 5000000");
        }
        return hertz;
    }
}
