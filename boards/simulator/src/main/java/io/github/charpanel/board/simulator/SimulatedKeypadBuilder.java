package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.bus.Pcf857x;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Header;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Nanos;
import io.github.charpanel.board.simulator.circuit.Network;
import io.github.charpanel.board.simulator.circuit.Wire;
import io.github.charpanel.board.simulator.keypad.Contact;
import io.github.charpanel.board.simulator.keypad.Typist;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a keypad; a method whose name begins with {@code on} attaches it. Unless told otherwise it has no diodes and
 * no resistors, and its lines recover at once. Not thread-safe.
 */
public final class SimulatedKeypadBuilder {
    private static final int MOST_LINES = 16;

    private final Circuit circuit;
    private final Connectors connectors;
    private final List<String> labels;
    private int[] rows = {};
    private int[] columns = {};
    private Level rowResistors = Level.FLOATING;
    private Level columnResistors = Level.FLOATING;
    private boolean diodes;
    private boolean anodesOnColumns;
    private long recoveryNanos;
    private long bounceNanos = Typist.BOUNCE.toNanos();
    private long seed;

    SimulatedKeypadBuilder(Circuit circuit, Connectors connectors, List<String> labels) {
        if (labels.size() > MOST_LINES || labels.stream().anyMatch(row -> row.length() > MOST_LINES)) {
            throw new IllegalArgumentException(
                    "A keypad has at most " + MOST_LINES + " rows of " + MOST_LINES + " labels");
        }
        Set<Character> seen = new HashSet<>();
        for (char label : String.join("", labels).toCharArray()) {
            if (label != ' ' && !seen.add(label)) {
                throw new IllegalArgumentException("Two keys are labelled '" + label + "'; each needs its own label");
            }
        }
        this.circuit = circuit;
        this.connectors = connectors;
        this.labels = labels;
    }

    /** Wires the rows, from the top, to these GPIOs or expander bits: 1 to 16 of them. */
    public SimulatedKeypadBuilder rows(int... pins) {
        rows = checkLines("rows", pins);
        return this;
    }

    /** Wires the columns, from the left, to these GPIOs or expander bits: 1 to 16 of them. */
    public SimulatedKeypadBuilder columns(int... pins) {
        columns = checkLines("columns", pins);
        return this;
    }

    /** Fits a resistor to each row, which overrules the board's own. */
    public SimulatedKeypadBuilder rowResistors(Pull pull) {
        rowResistors = Level.of(pull);
        return this;
    }

    /** Fits a resistor to each column, which overrules the board's own. */
    public SimulatedKeypadBuilder columnResistors(Pull pull) {
        columnResistors = Level.of(pull);
        return this;
    }

    /** Gives each key a diode that conducts from its row to its column: a low column can pull a row down. */
    public SimulatedKeypadBuilder diodesRowToColumn() {
        diodes = true;
        anodesOnColumns = false;
        return this;
    }

    /** Gives each key a diode that conducts from its column to its row: a low row can pull a column down. */
    public SimulatedKeypadBuilder diodesColumnToRow() {
        diodes = true;
        anodesOnColumns = true;
        return this;
    }

    /** Makes a line keep its old level for this long when only a resistor moves it. */
    public SimulatedKeypadBuilder recovery(Duration time) {
        recoveryNanos = Nanos.of("The recovery time", time);
        return this;
    }

    /** Sets how long queued taps bounce at each end. The default is 5 ms. */
    public SimulatedKeypadBuilder bounce(Duration time) {
        bounceNanos = Nanos.of("The bounce", time);
        return this;
    }

    /** Chooses another pattern of bounce. The same seed always gives the same. */
    public SimulatedKeypadBuilder seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Attaches the keypad to the board's GPIOs. */
    public SimulatedKeypad onPins() {
        return circuit.get(() -> build(lines(connectors)));
    }

    /** Attaches the keypad to bits 0 to 7 of a new PCF8574. */
    public SimulatedKeypad onPcf8574(int bus, int address) {
        return circuit.get(() -> {
            Pcf857x expander = Pcf857x.pcf8574(circuit.faults);
            Wire[] lines = lines(expander);
            connectors.i2cBus(bus).attach(address, expander);
            return build(lines);
        });
    }

    /** Attaches the keypad to the bits of an expander of the same board. */
    public SimulatedKeypad on(SimulatedExpander expander) {
        if (!expander.circuit.equals(circuit)) {
            throw new IllegalArgumentException("The expander is on another board than the keypad");
        }
        return circuit.get(() -> build(lines(expander.chip)));
    }

    private Wire[] lines(Header header) {
        if (rows.length == 0 || columns.length == 0) {
            throw new IllegalArgumentException("The keypad is not wired; call both rows and columns");
        }
        if (!labels.isEmpty()
                && (labels.size() != rows.length || labels.stream().anyMatch(row -> row.length() != columns.length))) {
            throw new IllegalArgumentException("The labels %s do not fit the %d rows and %d columns that are wired"
                    .formatted(labels, rows.length, columns.length));
        }
        return header.freeWires(
                IntStream.concat(Arrays.stream(rows), Arrays.stream(columns)).toArray());
    }

    private SimulatedKeypad build(Wire[] lines) {
        for (int line = 0; line < lines.length; line++) {
            Level resistor = line < rows.length ? rowResistors : columnResistors;
            if (resistor != Level.FLOATING) {
                lines[line].resistor(resistor);
            }
        }
        Network.attach(circuit, recoveryNanos, lines);
        SplittableRandom random = new SplittableRandom(seed);
        @Nullable Contact[][] keys = new Contact[rows.length][columns.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                if (labels.isEmpty() || labels.get(row).charAt(column) != ' ') {
                    Wire columnLine = lines[rows.length + column];
                    keys[row][column] = anodesOnColumns
                            ? new Contact(circuit, columnLine, lines[row], diodes, random)
                            : new Contact(circuit, lines[row], columnLine, diodes, random);
                }
            }
        }
        return new SimulatedKeypad(circuit, labels, keys, new Typist(circuit, bounceNanos));
    }

    private static int[] checkLines(String what, int[] pins) {
        if (pins.length < 1 || pins.length > MOST_LINES) {
            throw new IllegalArgumentException("A keypad has 1 to " + MOST_LINES + " " + what + ", not " + pins.length);
        }
        return pins.clone();
    }
}
