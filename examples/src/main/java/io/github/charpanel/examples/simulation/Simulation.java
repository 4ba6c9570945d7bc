package io.github.charpanel.examples.simulation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedBoardBuilder;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.examples.rig.Hookup;
import io.github.charpanel.examples.rig.KeypadHookup;
import io.github.charpanel.examples.rig.LcdConnection;
import io.github.charpanel.examples.rig.LcdHookup;
import io.github.charpanel.examples.rig.Part;
import io.github.charpanel.keypad.KeyMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A simulated board that is wired as the options say. */
public final class Simulation {
    private final SimulatedBoard board;
    private final Optional<SimulatedLcd> lcd;
    private final Optional<SimulatedKeypad> keypad;
    private final Map<Part, Pins> parts;
    private final Map<Part, List<SimulatedButton>> contacts = new HashMap<>();

    /** Builds the board, with just the pins and the bus that are named, and attaches the parts. */
    public Simulation(Hookup hookup, Clock clock) {
        SimulatedBoardBuilder builder = SimulatedBoard.builder()
                .clock(clock)
                .gpios(hookup.pins().stream().mapToInt(Integer::intValue).toArray());
        if (hookup.lcd().map(LcdHookup::connection).orElse(null) instanceof LcdConnection.OnI2c i2c) {
            builder.i2cBuses(i2c.place().bus());
            if (i2c.hertz() != null) {
                builder.i2cClock(i2c.hertz());
            }
        }
        SimulatedBoard opened = builder.open();
        board = opened;
        lcd = hookup.lcd().map(wanted -> LcdAttachment.attach(opened, wanted));
        keypad = hookup.keypad().map(wanted -> attach(opened, wanted));
        parts = hookup.parts();
        parts.forEach((part, pins) -> {
            if (part.kind() != Part.Kind.OUTPUT) {
                contacts.put(part, pins.numbers().stream().map(opened::button).toList());
            }
        });
    }

    private static SimulatedKeypad attach(SimulatedBoard board, KeypadHookup wanted) {
        KeyMap<Character> keys = wanted.layout().keyMap();
        String[] labels = new String[keys.rows()];
        Arrays.fill(labels, "");
        keys.keys().forEach(key -> labels[keys.rowOf(key)] += key);
        return board.keypad(labels)
                .rows(wanted.rows().toArray())
                .columns(wanted.columns().toArray())
                .onPins();
    }

    /** Returns the board. */
    public SimulatedBoard board() {
        return board;
    }

    /** Returns the LCD, if the example has one. */
    public Optional<SimulatedLcd> lcd() {
        return lcd;
    }

    /** Returns the keypad, if the example has one. */
    public Optional<SimulatedKeypad> keypad() {
        return keypad;
    }

    /** Returns the labels of the keypad's keys in reading order, or none. */
    public String keys() {
        return keypad.map(pad -> String.join("", pad.labels())).orElse("");
    }

    /** Returns the example's own parts. */
    public List<Part> parts() {
        return List.copyOf(parts.keySet());
    }

    /** Returns those that a hand can work: the buttons, switches and banks. */
    public Stream<Part> contactParts() {
        return parts.keySet().stream().filter(contacts::containsKey);
    }

    /** Returns 1 for an output that is on or a contact that is closed, and for a bank of switches their byte. */
    public int state(Part part) {
        if (part.kind() == Part.Kind.OUTPUT) {
            int pin = Objects.requireNonNull(parts.get(part)).get(0);
            return board.pin(pin).state() == SimulatedPin.State.HIGH ? 1 : 0;
        }
        List<SimulatedButton> all = contacts(part);
        return IntStream.range(0, all.size())
                .map(bit -> all.get(bit).isClosed() ? 1 << bit : 0)
                .sum();
    }

    List<SimulatedButton> contacts(Part part) {
        return Objects.requireNonNull(contacts.get(part));
    }
}
