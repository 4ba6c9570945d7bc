package io.github.charpanel.examples.rig;

import io.github.charpanel.board.Board;
import io.github.charpanel.examples.options.KeypadOptions;
import io.github.charpanel.examples.options.Layout;
import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.examples.options.Values;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.Polarity;
import io.github.charpanel.keypad.Scan;
import java.util.Arrays;
import java.util.Objects;

/** The keypad's options with their defaults filled in. */
public record KeypadHookup(Layout layout, Pins rows, Pins columns, Scan scan, Polarity polarity) {
    static KeypadHookup of(Options options, Needs needs, PinPlan plan) {
        KeypadOptions keypad = options.keypad;
        Layout layout = Objects.requireNonNullElse(keypad.layout, needs.layout);
        KeyMap<Character> keys = layout.keyMap();
        if (!options.isSimulated() && (keypad.rows == null || keypad.columns == null)) {
            // A guess would drive pins that may be wired to anything.
            throw new IllegalArgumentException(
                    "the keypad's pins are missing; give --rows N,... and --columns N,..., or"
                            + " let the doctor example find them");
        }
        Pins rows = keypad.rows != null ? keypad.rows : plan.pick("--rows", keys.rows(), 5, 6, 13, 19);
        Pins columns = keypad.columns != null ? keypad.columns : plan.pick("--columns", keys.columns(), 12, 16, 20, 21);
        if (rows.count() != keys.rows() || columns.count() != keys.columns()) {
            throw new IllegalArgumentException(
                    "the %s layout has %d rows and %d columns, but --rows and --columns give %d and %d; %s"
                            .formatted(
                                    Values.name(layout),
                                    keys.rows(),
                                    keys.columns(),
                                    rows.count(),
                                    columns.count(),
                                    remedy(rows, columns)));
        }
        return new KeypadHookup(layout, rows, columns, keypad.scan, keypad.polarity());
    }

    private static String remedy(Pins rows, Pins columns) {
        return Arrays.stream(Layout.values())
                .filter(other ->
                        other.keyMap().rows() == rows.count() && other.keyMap().columns() == columns.count())
                .findFirst()
                .map(other -> "try --layout " + Values.name(other))
                .orElse("check --rows and --columns");
    }

    KeypadBuilder<Character> builder(Board board) {
        return Keypad.builder(board, layout.keyMap())
                .rows(rows.toArray())
                .columns(columns.toArray())
                .scan(scan)
                .polarity(polarity);
    }
}
