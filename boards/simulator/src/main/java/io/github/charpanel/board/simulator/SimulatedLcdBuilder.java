package io.github.charpanel.board.simulator;

import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.simulator.bus.I2cExpander;
import io.github.charpanel.board.simulator.bus.Mcp230xx;
import io.github.charpanel.board.simulator.bus.Pcf857x;
import io.github.charpanel.board.simulator.bus.ShiftRegister;
import io.github.charpanel.board.simulator.bus.SpiPort;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Header;
import io.github.charpanel.board.simulator.lcd.ActivityLog;
import io.github.charpanel.board.simulator.lcd.Controller;
import io.github.charpanel.board.simulator.lcd.GlassLayout;
import io.github.charpanel.board.simulator.lcd.LcdPins;
import io.github.charpanel.board.simulator.lcd.LcdPort;
import io.github.charpanel.board.simulator.lcd.NativeI2cPort;
import io.github.charpanel.board.simulator.lcd.ParallelPort;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Describes an LCD; a method whose name begins with {@code on} attaches it. Unless told otherwise it is an HD44780U with
 * ROM A00, as slow as the datasheet allows, whose power comes on as it is attached.
 *
 * <p>Pin numbers are GPIOs for {@link #onPins()}, and otherwise bits of the expander. Give none, and each expander has
 * its most common wiring; give any, and you give them all. Not thread-safe.
 */
public final class SimulatedLcdBuilder {
    private final Circuit circuit;
    private final Connectors connectors;
    private final LcdPins pins = new LcdPins();
    private GlassLayout layout;
    private SimulatedChip chip = SimulatedChip.HD44780U;
    private SimulatedRom rom = SimulatedRom.A00;
    private @Nullable Double slowdown;
    private boolean strict;
    private boolean running;
    private boolean fourBit;
    private @Nullable Integer pendingNibble;
    private @Nullable Long junkSeed;

    SimulatedLcdBuilder(Circuit circuit, Connectors connectors, int columns, int rows) {
        this.circuit = circuit;
        this.connectors = connectors;
        this.layout = GlassLayout.usual(columns, rows);
    }

    /** Chooses the controller. */
    public SimulatedLcdBuilder chip(SimulatedChip chip) {
        this.chip = Objects.requireNonNull(chip, "chip");
        return this;
    }

    /** Chooses the character ROM. */
    public SimulatedLcdBuilder rom(SimulatedRom rom) {
        this.rom = Objects.requireNonNull(rom, "rom");
        return this;
    }

    /**
     * Makes instructions take this many times their nominal time. The default is 1.42, an oscillator at 190 kHz, but 1
     * for the WS0010 and ST7032. Power-up and bus timing stay as they are, and tADD grows no further than at 190 kHz.
     */
    public SimulatedLcdBuilder slowdown(double factor) {
        if (Double.isNaN(factor) || factor <= 0 || factor > 1e6) {
            throw new IllegalArgumentException(
                    "The slowdown is " + factor + ", but must be above 0 and at most 1000000");
        }
        slowdown = factor;
        return this;
    }

    /**
     * Makes it a {@link Fault} to write or read on, with no address set, after the address counter has run off an end of
     * CGRAM or DDRAM. The datasheets describe only the step from the end of the first line to the second, and chips
     * differ. Without this, the address wraps around.
     */
    public SimulatedLcdBuilder strict() {
        strict = true;
        return this;
    }

    /** Makes the right half of a one-row panel the controller's second line. A 16x1 is so by default. */
    public SimulatedLcdBuilder split() {
        layout = layout.split(true);
        return this;
    }

    /** Makes a one-row panel one run of addresses. All but the 16x1 are so by default. */
    public SimulatedLcdBuilder linear() {
        layout = layout.split(false);
        return this;
    }

    /** Gives the DDRAM address at which each row begins, from the top. */
    public SimulatedLcdBuilder rowAddresses(int... addresses) {
        layout = layout.withRowAddresses(addresses);
        return this;
    }

    /** Starts as an earlier program left it: long powered, blank, on, and in 8-bit mode. */
    public SimulatedLcdBuilder startIn8BitMode() {
        return start(false, null);
    }

    /** Starts as an earlier program left it: long powered, blank, on, and in 4-bit mode. */
    public SimulatedLcdBuilder startIn4BitMode() {
        return start(true, null);
    }

    /** Like {@link #startIn4BitMode()}, with this first half of a byte, from 0 to 15, already taken. */
    public SimulatedLcdBuilder startMidByte(int highNibble) {
        if (highNibble < 0 || highNibble > 15) {
            throw new IllegalArgumentException("The nibble is " + highNibble + ", but must be from 0 to 15");
        }
        return start(true, highNibble);
    }

    /** Starts long powered, with random RAM, modes, address and shift. The bus mode is chosen as above. */
    public SimulatedLcdBuilder junk(long seed) {
        running = true;
        junkSeed = seed;
        return this;
    }

    private SimulatedLcdBuilder start(boolean fourBit, @Nullable Integer pendingNibble) {
        this.running = true;
        this.fourBit = fourBit;
        this.pendingNibble = pendingNibble;
        return this;
    }

    /** Wires RS. */
    public SimulatedLcdBuilder rs(int pin) {
        pins.rs(pin);
        return this;
    }

    /** Wires R/W, which is otherwise grounded. A wired one that nobody drives reads as high. */
    public SimulatedLcdBuilder readWrite(int pin) {
        pins.rw(pin);
        return this;
    }

    /** Wires E: one pin, or two, upper half first, for more than two rows of more than 20 columns. */
    public SimulatedLcdBuilder enable(int... pins) {
        this.pins.enables(pins);
        return this;
    }

    /** Wires DB4 to DB7, or DB0 to DB7, lowest bit first. */
    public SimulatedLcdBuilder data(int... pins) {
        this.pins.data(pins);
        return this;
    }

    /** Wires a backlight, lit while this pin is high. */
    public SimulatedLcdBuilder backlight(int pin) {
        pins.lights(pin);
        return this;
    }

    /** Wires a three-colour backlight, each colour lit while its pin is high. */
    public SimulatedLcdBuilder backlight(int red, int green, int blue) {
        pins.lights(red, green, blue);
        return this;
    }

    /** Has a low pin light the backlight instead. */
    public SimulatedLcdBuilder backlightActiveLow() {
        pins.lightsActiveLow();
        return this;
    }

    /** Attaches the LCD to the board's GPIOs. */
    public SimulatedLcd onPins() {
        return onParallel(connectors, pins, () -> {});
    }

    /** Attaches the LCD behind a PCF8574 on bus 1 at 0x27, as most are sold. */
    public SimulatedLcd onPcf8574() {
        return onPcf8574(1, 0x27);
    }

    /** Attaches the LCD behind a PCF8574. Its common wiring is RS 0, R/W 1, E 2, backlight 3 and data 4 to 7. */
    public SimulatedLcd onPcf8574(int bus, int address) {
        return onI2cExpander(Pcf857x.pcf8574(circuit.faults), LcdPins.commonPcf8574(), bus, address);
    }

    /** Attaches the LCD behind an MCP23008. Its common wiring is RS 1, E 2, data 3 to 6 and backlight 7. */
    public SimulatedLcd onMcp23008(int bus, int address) {
        return onI2cExpander(Mcp230xx.mcp23008(circuit.faults), LcdPins.adafruitMcp23008(), bus, address);
    }

    /**
     * Attaches the LCD behind an MCP23017, whose port A is bits 0 to 7 and port B bits 8 to 15. Its common wiring is the
     * RGB plate's: RS 15, R/W 14, E 13, data 12 down to 9, and red, green and blue 6, 7 and 8, active low.
     */
    public SimulatedLcd onMcp23017(int bus, int address) {
        return onI2cExpander(Mcp230xx.mcp23017(circuit.faults), LcdPins.adafruitRgbPlate(), bus, address);
    }

    /** Attaches the LCD behind a 74HC595 on SPI. Its common wiring is RS 1, E 2, data 6 down to 3 and backlight 7. */
    public SimulatedLcd onShiftRegister(int bus, int chipSelect) {
        String place = Claims.spi(bus, chipSelect);
        SpiPort spi = connectors.spiPort(place, Connectors.wrongArgument(place));
        ShiftRegister register = new ShiftRegister();
        return onParallel(register, pins.isEmpty() ? LcdPins.adafruit74hc595() : pins, () -> spi.attach(register));
    }

    /** Attaches an AiP31068 or ST7032 by its own I2C, where 0x3E is usual. Choose the {@link #chip} first. */
    public SimulatedLcd onNativeI2c(int bus, int address) {
        if (!hasOwnI2c()) {
            throw new IllegalArgumentException(
                    "The " + chip + " has no I2C of its own; choose AIP31068 or ST7032, or use an expander");
        }
        if (!pins.isEmpty() || fourBit || layout.controllers() > 1) {
            throw new IllegalArgumentException(
                    "On its own I2C the " + chip + " has no pins, no 4-bit mode and no second controller");
        }
        return attach(controllers -> {
            NativeI2cPort port = new NativeI2cPort(controllers.get(0));
            connectors.i2cBus(bus).attach(address, port);
            return port;
        });
    }

    private SimulatedLcd onI2cExpander(I2cExpander expander, LcdPins common, int bus, int address) {
        return onParallel(
                expander,
                pins.isEmpty() ? common : pins,
                () -> connectors.i2cBus(bus).attach(address, expander));
    }

    private SimulatedLcd onParallel(Header header, LcdPins wiring, Runnable joinBus) {
        if (hasOwnI2c()) {
            throw new IllegalArgumentException("The " + chip + " is simulated only on its own I2C; use onNativeI2c");
        }
        return attach(controllers -> {
            wiring.check(header, controllers.size());
            joinBus.run();
            return new ParallelPort(header, wiring, controllers, pendingNibble, circuit.faults);
        });
    }

    private SimulatedLcd attach(Function<List<Controller>, LcdPort> connect) {
        return circuit.get(() -> {
            ActivityLog activity = new ActivityLog();
            List<Controller> controllers = IntStream.range(0, layout.controllers())
                    .mapToObj(index -> controller(index, activity))
                    .toList();
            return new SimulatedLcd(circuit, layout, rom, controllers, connect.apply(controllers), activity);
        });
    }

    private Controller controller(int index, ActivityLog activity) {
        String name = layout.controllers() == 1 ? "LCD" : "LCD controller " + index;
        Controller controller = new Controller(name, chip, slowdown, circuit.faults, activity);
        if (strict) {
            controller.enableStrictChecks();
        }
        if (running) {
            controller.resume(
                    fourBit, layout.needsTwoLines(), junkSeed == null ? null : new SplittableRandom(junkSeed + index));
        } else {
            controller.powerOn(circuit.clock.now());
        }
        return controller;
    }

    private boolean hasOwnI2c() {
        return chip == SimulatedChip.AIP31068 || chip == SimulatedChip.ST7032;
    }
}
