package io.github.charpanel.keypad;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.keypad.filter.Crossings;
import io.github.charpanel.keypad.lines.Expander;
import io.github.charpanel.keypad.lines.ExpanderLines;
import io.github.charpanel.keypad.lines.Lines;
import io.github.charpanel.keypad.lines.PinLines;
import io.github.charpanel.keypad.scan.BrokenLines;
import io.github.charpanel.keypad.scan.ButtonScanner;
import io.github.charpanel.keypad.scan.DriveScanner;
import io.github.charpanel.keypad.scan.IncrementalScanner;
import io.github.charpanel.keypad.scan.LineGuard;
import io.github.charpanel.keypad.scan.LineReader;
import io.github.charpanel.keypad.scan.ReversalScanner;
import io.github.charpanel.keypad.scan.ScanResult;
import io.github.charpanel.keypad.scan.Scanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The electrical half of a builder's settings: checks that they agree with each other, and claims the lines. */
final class KeypadWiring<K> {
    static final long DEFAULT_SETTLE_NANOS = 50_000;
    static final int MAX_LINES = Integer.SIZE;
    private static final List<String> KNOB_ROLES = List.of("knob A", "knob B", "knob push");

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

    OptionalInt interruptPin = OptionalInt.empty();
    boolean knob;

    /** The parts that scan claimed lines. */
    record Opened(
            Lines lines,
            LineReader reader,
            Scanner scanner,
            IncrementalScanner incremental,
            @Nullable LineGuard guard,
            Runnable startUpTest,
            ScanResult result) {}

    KeypadWiring(KeyMap<K> keyMap) {
        this.keyMap = keyMap;
    }

    /** Refuses a pin that cannot exist or that has two roles. */
    static void checkPins(@Nullable Expander expander, int[] pins, List<String> roles) {
        Map<Integer, String> owners = new HashMap<>();
        for (int line = 0; line < pins.length; line++) {
            if (pins[line] < 0) {
                throw new IllegalArgumentException(
                        roles.get(line) + " is on " + place(expander, pins[line]) + ", but they count from 0");
            }
            String owner = owners.put(pins[line], roles.get(line));
            if (owner != null) {
                throw new IllegalArgumentException("%s is given twice, as %s and as %s; each line needs its own"
                        .formatted(place(expander, pins[line]), owner, roles.get(line)));
            }
        }
    }

    private static String place(@Nullable Expander expander, int pin) {
        return expander == null ? Claims.gpio(pin) : expander.chip() + " bit " + pin;
    }

    void check() {
        if (buttons.length > 0) {
            checkButtons();
        } else {
            checkMatrix();
        }
        checkPins(expander, pins(), roles());
        if (expander != null) {
            checkExpander(expander.chip());
        } else if (interruptPin.isPresent()) {
            throw new IllegalArgumentException(
                    "An interrupt pin is given, but no expander; the board's own pins need none");
        }
    }

    /** Returns whether no contact can make a ghost key of another. */
    boolean isIsolated() {
        return diodes || buttons.length > 0;
    }

    /** Returns whether a scan can name these keys of the map while all are down. */
    boolean canName(Collection<K> keys) {
        if (isIsolated()) {
            return true;
        }
        int allColumns = 0;
        for (K key : keys) {
            allColumns |= 1 << keyMap.columnOf(key);
        }
        Crossings seen = new Crossings(keyMap.rows());
        for (K key : keys) {
            int row = keyMap.rowOf(key);
            seen.set(row, scan == Scan.REVERSAL ? allColumns : seen.get(row) | (1 << keyMap.columnOf(key)));
        }
        seen.analyse();
        int suspects = 0;
        for (int row = 0; row < keyMap.rows(); row++) {
            suspects |= seen.suspects(row);
        }
        return suspects == 0;
    }

    Lines claim(Board board) {
        return expander == null
                ? PinLines.open(board, roles(), pins(), !externalResistors, polarity == Polarity.ACTIVE_HIGH)
                : ExpanderLines.open(board, expander, pins(), !externalResistors, interruptPin);
    }

    /** Sets up the scanning of claimed lines. */
    Opened open(Lines lines, Clock clock, Consumer<DeviceException> onFault) {
        Scanner scanner = scanner();
        LineReader reader = new LineReader(lines, clock, settleNanos);
        ScanResult result = new ScanResult(keyMap.rows());
        if (buttons.length > 0) {
            IncrementalScanner incremental = new IncrementalScanner(reader, scanner, null, keyMap.rows());
            return new Opened(
                    lines, reader, scanner, incremental, null, () -> testButtonPulls(reader, onFault), result);
        }
        // Beside a stuck key, reversal could name only the keys of its row and column.
        Scanner aroundStuckKey = scan == Scan.REVERSAL ? new DriveScanner(rows.length, columns.length, true) : null;
        IncrementalScanner incremental = new IncrementalScanner(reader, scanner, aroundStuckKey, rows.length);
        BrokenLines broken = new BrokenLines(clock, rows.length, lineNames(), onFault);
        int pulled = externalResistors ? 0 : Lines.range(0, rows.length + columns.length);
        LineGuard guard = new LineGuard(clock, reader, broken, rows.length, scanner.readLines(), pulled);
        return new Opened(lines, reader, scanner, incremental, guard, guard::start, result);
    }

    /**
     * No safe test tells a closed contact from a pull that the board has ignored. One switch is often closed at the
     * start, and so are a knob's A and B, so only more than that is reported.
     */
    private void testButtonPulls(LineReader reader, Consumer<DeviceException> onFault) {
        int all = Lines.range(0, buttons.length);
        if (expander == null && !externalResistors && buttons.length > (knob ? 2 : 1) && reader.sense(0, all) == all) {
            onFault.accept(new DeviceException(String.join("; ", lineNames())
                    + ": all read as closed at the start; if they are not, " + BrokenLines.MISSING_PULLS));
        }
    }

    private List<String> lineNames() {
        List<String> roles = roles();
        int[] pins = pins();
        List<String> names = new ArrayList<>();
        for (int line = 0; line < pins.length; line++) {
            names.add(roles.get(line) + ", " + place(expander, pins[line]));
        }
        return names;
    }

    private Scanner scanner() {
        if (buttons.length > 0) {
            int[] buttonRows = new int[buttons.length];
            int[] buttonColumns = new int[buttons.length];
            int line = 0;
            for (K key : keyMap.keys()) {
                buttonRows[line] = keyMap.rowOf(key);
                buttonColumns[line++] = keyMap.columnOf(key);
            }
            return new ButtonScanner(buttonRows, buttonColumns);
        }
        return scan == Scan.REVERSAL
                ? new ReversalScanner(rows.length, columns.length)
                : new DriveScanner(rows.length, columns.length, scan == Scan.ROW_DRIVE);
    }

    private int[] pins() {
        if (buttons.length > 0) {
            return buttons;
        }
        int[] pins = Arrays.copyOf(rows, rows.length + columns.length);
        System.arraycopy(columns, 0, pins, rows.length, columns.length);
        return pins;
    }

    private List<String> roles() {
        if (knob) {
            return KNOB_ROLES;
        }
        List<String> roles = new ArrayList<>();
        if (buttons.length > 0) {
            for (K key : keyMap.keys()) {
                roles.add("button " + key);
            }
        }
        for (int line = 0; line < rows.length + columns.length; line++) {
            roles.add(line < rows.length ? "keypad row " + line : "keypad column " + (line - rows.length));
        }
        return roles;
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

    private void checkExpander(Expander.Chip chip) {
        if (polarity == Polarity.ACTIVE_HIGH) {
            throw new IllegalArgumentException(
                    "The " + chip + " cannot pull a line down for ACTIVE_HIGH; use ACTIVE_LOW");
        }
        for (int bit : pins()) {
            if (bit >= chip.bits()) {
                throw new IllegalArgumentException(
                        "The " + chip + " has no bit " + bit + "; give 0 to " + (chip.bits() - 1));
            }
        }
    }
}
