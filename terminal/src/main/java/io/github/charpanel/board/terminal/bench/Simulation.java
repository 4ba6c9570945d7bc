package io.github.charpanel.board.terminal.bench;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedBoardBuilder;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedExpander;
import io.github.charpanel.board.simulator.SimulatedInputDevice;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedKeypadBuilder;
import io.github.charpanel.board.simulator.SimulatedKnob;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.panel.file.FileProblem;
import io.github.charpanel.panel.file.I2cPlace;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.hookup.ButtonsHookup;
import io.github.charpanel.panel.hookup.DevicesHookup;
import io.github.charpanel.panel.hookup.ExpanderHookup;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.KeypadHookup;
import io.github.charpanel.panel.hookup.KnobHookup;
import io.github.charpanel.panel.hookup.LcdConnection;
import io.github.charpanel.panel.hookup.LcdHookup;
import io.github.charpanel.panel.hookup.OwnPart;
import io.github.charpanel.panel.hookup.Pins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A simulated board that is wired as a hookup says. */
public final class Simulation {
    /** The name of a knob's push switch. */
    public static final String PUSH = "push";

    private static final int USUAL_GPIOS = 64;
    private static final Duration KNOB_BOUNCE = Duration.ofMillis(2);

    private final SimulatedBoard board;
    private final Hand hand;
    private final Map<OwnPart, Pins> parts;
    private final Optional<SimulatedLcd> lcd;
    private final Optional<SimulatedKeypad> keypad;
    private final Optional<KnobControl> knob;
    private final Map<Character, Control> keys = new LinkedHashMap<>();
    private final Map<String, Control> buttons = new LinkedHashMap<>();
    private final Map<OwnPart, Control> contacts = new LinkedHashMap<>();

    private Simulation(Hookup hookup, SimulatedBoardBuilder builder) {
        board = builder.open();
        hand = new Hand(board);
        parts = hookup.parts();
        lcd = hookup.lcd().map(wanted -> LcdAttachment.attach(board, wanted));
        keypad = hookup.keypad().map(this::attachMatrix);
        hookup.buttons().ifPresent(this::attachButtons);
        Optional<KnobControl> onPins = hookup.knob().map(this::attachKnob);
        Optional<KnobControl> ofDevice = hookup.devices().map(this::attachDevices);
        knob = onPins.or(() -> ofDevice);
        parts.forEach((part, pins) -> {
            if (part.kind() != OwnPart.Kind.OUTPUT) {
                List<SimulatedButton> all =
                        pins.numbers().stream().map(board::button).toList();
                contacts.put(part, Control.of(part.name(), part.kind(), all));
            }
        });
    }

    /** Builds a board with just the pins and buses that are named, so that any other is a mistake. */
    public static Simulation exact(Hookup hookup, Clock clock) {
        return new Simulation(hookup, describe(hookup, clock, new TreeSet<>(), new TreeSet<>()));
    }

    /** Builds a board that also has GPIOs 0 to 63 and I2C bus 1, for whatever else a program opens. */
    public static Simulation withSparePins(Hookup hookup, Clock clock) {
        Set<Integer> gpios = IntStream.range(0, USUAL_GPIOS).boxed().collect(Collectors.toCollection(TreeSet::new));
        return new Simulation(hookup, describe(hookup, clock, gpios, new TreeSet<>(Set.of(1))));
    }

    private static SimulatedBoardBuilder describe(Hookup hookup, Clock clock, Set<Integer> gpios, Set<Integer> buses) {
        SimulatedBoardBuilder builder = SimulatedBoard.builder().clock(clock);
        LcdConnection connection = hookup.lcd().map(LcdHookup::connection).orElse(null);
        if (connection instanceof LcdConnection.OnI2c i2c) {
            buses.add(i2c.place().bus());
            if (i2c.hertz() != null) {
                builder.i2cClock(i2c.place().bus(), i2c.hertz());
            }
        } else if (connection instanceof LcdConnection.OnSpi spi) {
            builder.spi(spi.bus(), spi.chipSelect());
        }
        Stream.of(
                        hookup.keypad().map(KeypadHookup::expander).map(ExpanderHookup::place),
                        hookup.buttons().map(ButtonsHookup::expander).map(ExpanderHookup::place),
                        hookup.buttons().map(ButtonsHookup::plate))
                .flatMap(Optional::stream)
                .forEach(place -> buses.add(place.bus()));
        if (!buses.isEmpty()) {
            builder.i2cBuses(toArray(buses));
        }
        for (Pins pins : hookup.parts().values()) {
            for (int i = 0; i < pins.count(); i++) {
                builder.pinName(pins.names().get(i), pins.get(i));
            }
        }
        gpios.addAll(hookup.pins());
        return builder.gpios(toArray(gpios));
    }

    private static int[] toArray(Set<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    private SimulatedKeypad attachMatrix(KeypadHookup wanted) {
        KeyMap<Character> map = wanted.layout().keyMap();
        String[] labels = new String[map.rows()];
        Arrays.fill(labels, "");
        map.keys().forEach(key -> labels[map.rowOf(key)] += key);
        SimulatedKeypadBuilder builder = board.keypad(labels)
                .rows(wanted.rows().toArray())
                .columns(wanted.columns().toArray());
        ExpanderHookup expander = wanted.expander();
        SimulatedKeypad matrix = expander == null ? builder.onPins() : builder.on(attachExpander(expander));
        map.keys().forEach(key -> keys.put(key, Control.ofKey(matrix, key)));
        return matrix;
    }

    private SimulatedExpander attachExpander(ExpanderHookup wanted) {
        int bus = wanted.place().bus();
        int address = wanted.place().address();
        SimulatedExpander expander = switch (wanted.chip()) {
            case PCF8574 -> board.pcf8574(bus, address);
            case PCF8575 -> board.pcf8575(bus, address);
            case MCP23008 -> board.mcp23008(bus, address);
            case MCP23017 -> board.mcp23017(bus, address);
        };
        return wanted.interrupt() == null ? expander : expander.interrupt(wanted.interrupt());
    }

    private void attachButtons(ButtonsHookup wanted) {
        I2cPlace plate = wanted.plate();
        if (plate != null) {
            SimulatedExpander chip = lcd.isPresent()
                    ? board.expander(plate.bus(), plate.address())
                    : board.mcp23017(plate.bus(), plate.address());
            List<NavKey> bits = ButtonsHookup.PLATE_KEYS;
            bits.forEach(key -> addButton(Values.name(key), chip.button(bits.indexOf(key))));
        }
        ExpanderHookup expander = wanted.expander();
        IntFunction<SimulatedButton> attach = expander == null ? board::button : attachExpander(expander)::button;
        wanted.pins().forEach((key, pin) -> addButton(Values.name(key), attach.apply(pin)));
    }

    private KnobControl attachKnob(KnobHookup wanted) {
        addButton(PUSH, board.button(wanted.push()));
        SimulatedKnob onPins = wanted.reversed()
                ? board.knob(wanted.b(), wanted.a(), wanted.transitions())
                : board.knob(wanted.a(), wanted.b(), wanted.transitions());
        return (direction, time) -> onPins.turn(direction, time, KNOB_BOUNCE);
    }

    /** The first device gets every key that no other input has. Returns its knob. */
    private KnobControl attachDevices(DevicesHookup wanted) {
        SimulatedInputDevice first =
                wanted.names().stream().map(board::inputDevice).toList().get(0);
        DeviceKeys.with(wanted.codes()).forEach((code, key) -> {
            if (key instanceof NavKey named) {
                buttons.putIfAbsent(Values.name(named), Control.ofCode(Values.name(named), first, code));
            } else {
                keys.putIfAbsent((Character) key, Control.ofCode(key.toString(), first, code));
            }
        });
        return (direction, time) -> first.turn(direction);
    }

    private void addButton(String name, SimulatedButton button) {
        buttons.put(name, Control.ofButton(name, button));
    }

    /** Returns the board. */
    public SimulatedBoard board() {
        return board;
    }

    /** Returns the one hand that works it. */
    public Hand hand() {
        return hand;
    }

    /** Returns the LCD, if there is one. */
    public Optional<SimulatedLcd> lcd() {
        return lcd;
    }

    /** Saves a picture of the LCD, if there is one. */
    public void saveSnapshot(Path file) {
        try {
            if (lcd.isPresent()) {
                Files.writeString(file, lcd.get().toSvg());
            }
        } catch (IOException e) {
            throw FileProblem.of("write the snapshot", file, e);
        }
    }

    /** Returns the matrix, if there is one. */
    public Optional<SimulatedKeypad> keypad() {
        return keypad;
    }

    /** Returns the knob, if there is one. */
    public Optional<KnobControl> knob() {
        return knob;
    }

    /** Returns the keys of the matrix and of an input device by their labels, in reading order. */
    public Map<Character, Control> keys() {
        return Collections.unmodifiableMap(keys);
    }

    /** Returns the navigation buttons and the knob's push switch, by their names. */
    public Map<String, Control> buttons() {
        return Collections.unmodifiableMap(buttons);
    }

    /** Returns the program's own buttons, switches and banks. */
    public Map<OwnPart, Control> contacts() {
        return Collections.unmodifiableMap(contacts);
    }

    /** Returns all that a script knows by name: the {@link #buttons}, and then the {@link #contacts}. */
    public Stream<Control> named() {
        return Stream.concat(buttons.values().stream(), contacts.values().stream());
    }

    /** Returns whether there is any input. */
    public boolean hasInputs() {
        return !keys.isEmpty() || !buttons.isEmpty();
    }

    /** Returns for each of the program's outputs whether it is on: driven, and not to its safe level. */
    public Map<String, Boolean> outputs() {
        Map<String, Boolean> outputs = new LinkedHashMap<>();
        parts.forEach((part, pins) -> {
            if (part.kind() == OwnPart.Kind.OUTPUT) {
                SimulatedPin.State on = part.safeHigh() ? SimulatedPin.State.LOW : SimulatedPin.State.HIGH;
                outputs.put(part.name(), board.pin(pins.get(0)).state() == on);
            }
        });
        return outputs;
    }
}
