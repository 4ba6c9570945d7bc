package io.github.charpanel.keypad;

import io.github.charpanel.board.Board;
import io.github.charpanel.keypad.filter.Crossings;
import io.github.charpanel.keypad.lines.ExpanderLines;
import io.github.charpanel.keypad.lines.Lines;
import io.github.charpanel.keypad.lines.PinLines;
import io.github.charpanel.keypad.scan.ButtonScanner;
import io.github.charpanel.keypad.scan.DriveScanner;
import io.github.charpanel.keypad.scan.LineGuard;
import io.github.charpanel.keypad.scan.Probe;
import io.github.charpanel.keypad.scan.Reading;
import io.github.charpanel.keypad.scan.ReversalScanner;
import io.github.charpanel.keypad.scan.Scanner;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The electrical half of a builder's settings: checks that they agree with each other, and claims the lines. */
final class Wiring<K> {
    static final long DEFAULT_SETTLE_NANOS = 50_000;
    static final int MAX_LINES = Integer.SIZE;
    private static final int EXPANDER_BITS = 8;

    private final KeyMap<K> keyMap;

    int[] rows = {};
    int[] columns = {};
    int[] buttons = {};
    Scan scan = Scan.ROW_DRIVE;
    Polarity polarity = Polarity.ACTIVE_LOW;
    boolean externalResistors;
    boolean diodes;
    long settleNanos = DEFAULT_SETTLE_NANOS;

    @Nullable
    Expander expander;

    record Expander(int bus, int address) {}

    record Opened(Lines lines, Scanner scanner, Probe probe, LineGuard guard, Reading reading) {}

    Wiring(KeyMap<K> keyMap) {
        this.keyMap = keyMap;
    }

    /** Refuses a pin that cannot exist or that has two roles. */
    static void checkPins(String kind, int[] pins, List<String> roles) {
        Map<Integer, String> owners = new HashMap<>();
        for (int line = 0; line < pins.length; line++) {
            if (pins[line] < 0) {
                throw new IllegalArgumentException(
                        "%s is on %s %d, but they count from 0".formatted(roles.get(line), kind, pins[line]));
            }
            String owner = owners.put(pins[line], roles.get(line));
            if (owner != null) {
                throw new IllegalArgumentException("%s %d is given twice, as %s and as %s; each line needs its own"
                        .formatted(kind, pins[line], owner, roles.get(line)));
            }
        }
    }

    void check() {
        if (buttons.length > 0) {
            checkButtons();
        } else {
            checkMatrix();
        }
        checkPins(expander == null ? "GPIO" : "PCF8574 bit", pins(), roles());
        if (expander != null) {
            checkExpander();
        }
    }

    /** Returns whether no contact can make a phantom of another. */
    boolean isIsolated() {
        return diodes || buttons.length > 0;
    }

    /** Returns whether a scan can name these keys of the map while all are down. */
    boolean canName(Collection<K> keys) {
        if (isIsolated()) {
            return true;
        }
        int allColumns =
                keys.stream().mapToInt(key -> 1 << keyMap.columnOf(key)).reduce(0, (a, b) -> a | b);
        Crossings seen = new Crossings(keyMap.rows());
        for (K key : keys) {
            int row = keyMap.rowOf(key);
            seen.set(row, scan == Scan.REVERSAL ? allColumns : seen.get(row) | (1 << keyMap.columnOf(key)));
        }
        seen.analyse();
        return IntStream.range(0, keyMap.rows()).allMatch(row -> seen.suspects(row) == 0);
    }

    Opened open(Board board) {
        Scanner scanner = scanner();
        int pulled = externalResistors ? 0 : scanner.sensedLines();
        Lines lines = expander == null
                ? PinLines.open(board, roles(), pins(), pulled, polarity == Polarity.ACTIVE_HIGH)
                : new ExpanderLines(board, expander.bus(), expander.address(), pins());
        Probe probe = new Probe(lines, board.clock(), settleNanos);
        LineGuard guard = new LineGuard(board.clock(), scanner, probe, keyMap.rows(), matrixLines());
        return new Opened(lines, scanner, probe, guard, new Reading(keyMap.rows()));
    }

    private List<String> matrixLines() {
        List<String> roles = roles();
        int[] pins = pins();
        String kind = expander == null ? ", GPIO " : ", PCF8574 bit ";
        return IntStream.range(0, rows.length + columns.length)
                .mapToObj(line -> roles.get(line) + kind + pins[line])
                .toList();
    }

    private Scanner scanner() {
        if (buttons.length > 0) {
            return new ButtonScanner(
                    keyMap.keys().stream().mapToInt(keyMap::rowOf).toArray(),
                    keyMap.keys().stream().mapToInt(keyMap::columnOf).toArray());
        }
        return scan == Scan.REVERSAL
                ? new ReversalScanner(rows.length, columns.length)
                : new DriveScanner(rows.length, columns.length, scan == Scan.ROW_DRIVE);
    }

    private int[] pins() {
        return Stream.of(rows, columns, buttons).flatMapToInt(IntStream::of).toArray();
    }

    private List<String> roles() {
        if (buttons.length > 0) {
            return keyMap.keys().stream().map(key -> "button " + key).toList();
        }
        return Stream.concat(
                        IntStream.range(0, rows.length).mapToObj(row -> "keypad row " + row),
                        IntStream.range(0, columns.length).mapToObj(column -> "keypad column " + column))
                .toList();
    }

    private void checkButtons() {
        if (rows.length + columns.length > 0) {
            throw new IllegalArgumentException(
                    "Both buttons and rows or columns are given; open a keypad for the buttons and one for the matrix");
        }
        if (buttons.length != keyMap.keys().size() || buttons.length > MAX_LINES) {
            throw new IllegalArgumentException(
                    "The key map has %d keys and there are %d button pins; give one pin for each key, at most %d"
                            .formatted(keyMap.keys().size(), buttons.length, MAX_LINES));
        }
    }

    private void checkMatrix() {
        if (rows.length + columns.length == 0) {
            throw new IllegalArgumentException("The keypad has no pins; call rows and columns, or buttons");
        }
        if (rows.length != keyMap.rows() || columns.length != keyMap.columns()) {
            throw new IllegalArgumentException("The key map has %s, but the pins are for %s; give a pin for each line"
                    .formatted(keyMap.size(), KeyMap.size(columns.length, rows.length)));
        }
        if (diodes && scan == Scan.REVERSAL) {
            throw new IllegalArgumentException(
                    "REVERSAL cannot read through diodes, which conduct one way; use ROW_DRIVE or COLUMN_DRIVE");
        }
    }

    private void checkExpander() {
        if (polarity == Polarity.ACTIVE_HIGH) {
            throw new IllegalArgumentException("A PCF8574 cannot drive a line high for ACTIVE_HIGH; use ACTIVE_LOW");
        }
        for (int bit : pins()) {
            if (bit >= EXPANDER_BITS) {
                throw new IllegalArgumentException("A PCF8574 has no bit " + bit + "; give 0 to 7 for P0 to P7");
            }
        }
    }
}
