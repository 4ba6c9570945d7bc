package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.InputDevice;
import io.github.charpanel.board.InputDeviceInfo;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.BusPins;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.claims.InputEvents;
import io.github.charpanel.board.simulator.bus.I2cExpander;
import io.github.charpanel.board.simulator.bus.Mcp230xx;
import io.github.charpanel.board.simulator.bus.Pcf857x;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Nanos;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A {@link Board} in memory. Attach parts, hand the board to the program under test, and look at the parts.
 *
 * <pre>{@code
 * try (SimulatedBoard board = SimulatedBoard.create()) {
 *     SimulatedLcd panel = board.lcd(16, 2).onPcf8574(1, 0x27);
 *     SimulatedKeypad pad = board.keypad("123", "456", "789", "*0#").rows(5, 6, 13, 19).columns(12, 16, 20).onPins();
 *     board.after(Duration.ofSeconds(1), () -> pad.type("1234#")); // once the program has opened its keypad
 *     runMyProgram(board);
 *     assertEquals(List.of("Thank you       ", "1234            "), panel.rows());
 * }
 * }</pre>
 *
 * <p>Whatever breaks a datasheet's rules is recorded as a {@link Fault}, and {@link #close()} then fails the test. Pins
 * cost no time; buses cost their wire time. The board and its parts are thread-safe, and can still be looked at after
 * closing.
 */
public final class SimulatedBoard implements Board {
    private final Circuit circuit;
    private final Connectors connectors;
    private final InputPorts inputPorts;
    private final BusPins busPins;
    private final Claims claims;
    private final AtomicBoolean closed = new AtomicBoolean();

    SimulatedBoard(Circuit circuit, Connectors connectors, boolean piBusPins) {
        this.circuit = circuit;
        this.connectors = connectors;
        this.inputPorts = new InputPorts(circuit);
        this.busPins = new BusPins() {
            @Override
            protected boolean isRaspberryPi() {
                return piBusPins;
            }
        };
        this.claims = new Claims(busPins);
    }

    /** Returns a board on a new {@link ManualClock}, with the defaults of {@link SimulatedBoardBuilder}. */
    public static SimulatedBoard create() {
        return builder().open();
    }

    /** Returns such a board on this clock, for example {@link Clock#system()}. */
    public static SimulatedBoard create(Clock clock) {
        return builder().clock(clock).open();
    }

    /** Begins a board with other pins or buses. */
    public static SimulatedBoardBuilder builder() {
        return new SimulatedBoardBuilder();
    }

    /** Begins attaching an LCD of this size. */
    public SimulatedLcdBuilder lcd(int columns, int rows) {
        return new SimulatedLcdBuilder(circuit, connectors, columns, rows);
    }

    /**
     * Begins attaching a matrix keypad. Each text labels a row of keys, from the top, with a space where a key is
     * missing. With no labels, keys are known only by position.
     */
    public SimulatedKeypadBuilder keypad(String... labels) {
        return new SimulatedKeypadBuilder(circuit, connectors, List.of(labels));
    }

    /** Attaches a button or switch between this pin and ground. */
    public SimulatedButton button(int gpio) {
        return button(gpio, Level.LOW);
    }

    /** Attaches a button or switch between this pin and the supply. */
    public SimulatedButton buttonToSupply(int gpio) {
        return button(gpio, Level.HIGH);
    }

    private SimulatedButton button(int gpio, Level rail) {
        return circuit.get(() -> new SimulatedButton(circuit, connectors.freeWires(gpio)[0], rail, gpio));
    }

    /** Attaches a knob with 1, 2 or 4 transitions per detent. Its push switch is a {@link #button}. */
    public SimulatedKnob knob(int gpioA, int gpioB, int transitionsPerDetent) {
        return circuit.get(() -> new SimulatedKnob(circuit, connectors, gpioA, gpioB, transitionsPerDetent));
    }

    /** Plugs in an input device of this name, at the next {@code /dev/input/eventN}. Given a path, it has that for both. */
    public SimulatedInputDevice inputDevice(String name) {
        return inputPorts.attach(name);
    }

    /** Attaches a PCF8574 with nothing on its 8 bits. */
    public SimulatedExpander pcf8574(int bus, int address) {
        return attach(bus, address, Pcf857x.pcf8574(circuit.faults));
    }

    /** Attaches a PCF8575 with nothing on its 16 bits. */
    public SimulatedExpander pcf8575(int bus, int address) {
        return attach(bus, address, Pcf857x.pcf8575(circuit.faults));
    }

    /** Attaches an MCP23008 with nothing on its 8 bits. */
    public SimulatedExpander mcp23008(int bus, int address) {
        return attach(bus, address, Mcp230xx.mcp23008(circuit.faults));
    }

    /** Attaches an MCP23017 with nothing on its 16 bits. */
    public SimulatedExpander mcp23017(int bus, int address) {
        return attach(bus, address, Mcp230xx.mcp23017(circuit.faults));
    }

    private SimulatedExpander attach(int bus, int address, I2cExpander chip) {
        circuit.change(now -> connectors.i2cBus(bus).attach(address, chip));
        return expander(bus, address);
    }

    /** Returns the expander that is already at this address, such as an LCD's. */
    public SimulatedExpander expander(int bus, int address) {
        return circuit.get(() -> new SimulatedExpander(
                circuit, connectors, connectors.i2cBus(bus).expander(address)));
    }

    /** Returns the wire on a pin, to short it. */
    public SimulatedLine line(int gpio) {
        return new SimulatedLine(circuit, connectors.wire(gpio));
    }

    /** Returns a pin, to watch it or break it. This does not claim it. */
    public SimulatedPin pin(int gpio) {
        return connectors.pin(gpio, Connectors.wrongArgument(Claims.gpio(gpio)));
    }

    @Override
    public Clock clock() {
        return circuit.clock;
    }

    /** Returns the clock as the {@link ManualClock} that it must be. */
    public ManualClock manualClock() {
        if (circuit.clock instanceof ManualClock manual) {
            return manual;
        }
        throw new IllegalStateException("This board has no manual clock; SimulatedBoard.create() makes one that has");
    }

    /** Moves the manual clock on; see {@link ManualClock#advance}. */
    public void advance(Duration time) {
        manualClock().advance(time);
    }

    /**
     * Acts on the simulator after this delay: presses a key, cuts the power, mends a pin. The action may run in the
     * middle of a driver's call, so it must neither wait nor call the program under test.
     */
    public void after(Duration delay, Runnable action) {
        long nanos = Nanos.of("The delay", delay);
        Objects.requireNonNull(action, "action");
        circuit.change(now -> circuit.callBackAt(now + nanos, action));
    }

    /** Like {@link #after}, but straight after this many more calls of {@link Pin#drive} have taken effect. */
    public void afterPinWrites(int count, Runnable action) {
        circuit.change(now -> circuit.meter.pinWrites.after(count, action));
    }

    /** Like {@link #after}, but straight after this many more calls of {@link Pin#read}. */
    public void afterPinReads(int count, Runnable action) {
        circuit.change(now -> circuit.meter.pinReads.after(count, action));
    }

    /** Like {@link #after}, but straight after this many more I2C or SPI bytes, even within an I2C transaction. */
    public void afterBusBytes(int count, Runnable action) {
        circuit.change(now -> circuit.meter.busBytes.after(count, action));
    }

    /**
     * Cuts a part off from its I2C bus, so that transfers fail. It keeps its state: for a cable that also carries the
     * power, call {@link SimulatedLcd#powerCycle()} when plugging it back.
     */
    public void unplug(int bus, int address) {
        circuit.change(now -> connectors.i2cBus(bus).plug(address, false));
    }

    /** Undoes {@link #unplug}. */
    public void plug(int bus, int address) {
        circuit.change(now -> connectors.i2cBus(bus).plug(address, true));
    }

    /** Takes a whole I2C bus away, as if its driver were not loaded yet. Its parts keep their state. */
    public void unplugBus(int bus) {
        circuit.change(now -> connectors.i2cBus(bus).plugBus(false));
    }

    /** Undoes {@link #unplugBus}. */
    public void plugBus(int bus) {
        circuit.change(now -> connectors.i2cBus(bus).plugBus(true));
    }

    /** Makes every pin {@linkplain SimulatedPin#fail() fail}. */
    public void failPins() {
        circuit.change(now -> connectors.pins().forEach(SimulatedPin::fail));
    }

    /** Makes every pin work again. */
    public void mendPins() {
        circuit.change(now -> connectors.pins().forEach(SimulatedPin::mend));
    }

    /** Returns the faults so far, oldest first and at most 100. */
    public List<Fault> faults() {
        return circuit.get(circuit.faults::list);
    }

    /** Forgets the faults so far, such as those that followed from an accident which the test arranged. */
    public void clearFaults() {
        circuit.change(now -> circuit.faults.clear());
    }

    /** Returns the counts of pin and bus use. */
    public Traffic traffic() {
        return circuit.get(() -> new Traffic(circuit.meter));
    }

    /** Sets the counts back to zero. */
    public void resetTraffic() {
        circuit.change(now -> circuit.meter.reset());
    }

    /** Shows each later I2C or SPI transfer to this listener, on the thread that made it. It replaces any other. */
    public void onTransfer(Consumer<? super BusTransfer> listener) {
        Objects.requireNonNull(listener, "listener");
        circuit.change(now -> circuit.meter.listen(
                (place, read, bytes, start) -> listener.accept(new BusTransfer(place, read, bytes, start))));
    }

    /** Lists what the program has claimed and not closed, each as role and place: {@code "LCD enable, GPIO 24"}. */
    public List<String> claims() {
        return claims.names();
    }

    @Override
    public int pinNumber(String name) {
        Integer gpio = connectors.named(name);
        return gpio == null ? Board.super.pinNumber(name) : gpio;
    }

    @Override
    public Pin input(String role, int gpio, Pull pull) {
        return claimPin(role, gpio, Level.FLOATING, Level.of(pull));
    }

    @Override
    public Pin output(String role, int gpio, boolean high) {
        return claimPin(role, gpio, Level.of(high), Level.FLOATING);
    }

    private Pin claimPin(String role, int gpio, Level drive, Level pull) {
        return claim(
                role,
                Claims.gpio(gpio),
                claim -> connectors.pin(gpio, missing(claim)).open(claim, drive, pull));
    }

    @Override
    public Pin safeOutput(String role, int gpio, boolean safeHigh) {
        return claims.keepSafe(role, output(role, gpio, safeHigh), safeHigh, clock());
    }

    /** Returns true unless the pin is missing or ignores pulls. A simulated output goes on driving once it is closed. */
    @Override
    public boolean pullsSafeOutput(int gpio) {
        return connectors.hasPulls(gpio);
    }

    @Override
    public List<Integer> i2cPins(int bus) {
        return busPins.ofI2c(bus);
    }

    @Override
    public List<Integer> spiPins(int bus, int chipSelect) {
        return busPins.ofSpi(bus, chipSelect);
    }

    @Override
    public I2cDevice i2c(String role, int bus, int address) {
        return claim(
                role,
                Claims.i2c(bus, address),
                claim -> connectors.pluggedI2cBus(bus, missing(claim)).open(claim, address));
    }

    @Override
    public SpiDevice spi(String role, int bus, int chipSelect, int hertz) {
        String place = Claims.spi(bus, chipSelect);
        return claim(
                role, place, claim -> connectors.spiPort(place, missing(claim)).open(claim, hertz));
    }

    private <T extends AutoCloseable> T claim(String role, String place, Function<Claim, T> opener) {
        // The circuit's lock comes before that of the claims, as it does when a pin is closed.
        return circuit.get(() -> claims.open(role, place, opener));
    }

    private static Function<String, RuntimeException> missing(Claim claim) {
        return problem -> claim.fault(problem, new IOException("no such device"));
    }

    @Override
    public List<Integer> i2cBuses() {
        return connectors.i2cBuses();
    }

    @Override
    public InputDevice inputDevice(String role, String pathOrName) {
        return claim(role, InputEvents.place(pathOrName), claim -> inputPorts.open(claim, pathOrName));
    }

    @Override
    public List<InputDeviceInfo> inputDevices() {
        return inputPorts.list();
    }

    @Override
    public void beforeClose(Runnable action) {
        claims.beforeClose(action);
    }

    @Override
    public String name() {
        return "Simulated board";
    }

    /**
     * Closes whatever is still claimed, and stops the keys. May be repeated.
     *
     * @throws AssertionError the first time, listing the faults, if there are any
     */
    @Override
    public void close() {
        // A second caller waits in here for the first.
        claims.close();
        circuit.stop();
        if (!closed.getAndSet(true)) {
            circuit.change(now -> circuit.faults.failIfAny());
        }
    }
}
