package io.github.charpanel.keypad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A key map seen as the levels on its lines. Bit 0 of a pattern is row or column 0, and a 1 is a high level. So in
 * {@link KeyMap#HEX}, active low, {@code 7} is column pattern 1110 with row pattern 1011. Immutable.
 *
 * @param <K> the type of the keys
 */
public final class PatternTable<K> {
    private final KeyMap<K> keyMap;
    private final Polarity polarity;

    PatternTable(KeyMap<K> keyMap, Polarity polarity) {
        this.keyMap = keyMap;
        this.polarity = polarity;
    }

    /** Starts a table that is given pattern by pattern. {@link KeyMap#patterns} gives the table of an existing map. */
    public static <K> Builder<K> builder(int columns, int rows, Polarity polarity) {
        return new Builder<>(columns, rows, polarity);
    }

    /** Returns the keys by position. */
    public KeyMap<K> keyMap() {
        return keyMap;
    }

    /** Returns the levels of the columns while this key alone is down and the rows are driven. */
    public int columnPattern(K key) {
        return convert(1 << keyMap.columnOf(key), keyMap.columns(), polarity);
    }

    /** Returns the levels of the rows while this key alone is down and the columns are driven. */
    public int rowPattern(K key) {
        return convert(1 << keyMap.rowOf(key), keyMap.rows(), polarity);
    }

    /** Returns {@link #columnPattern} in binary, with one digit for each column. */
    public String columnBits(K key) {
        return binary(columnPattern(key), keyMap.columns());
    }

    /** Returns {@link #rowPattern} in binary, with one digit for each row. */
    public String rowBits(K key) {
        return binary(rowPattern(key), keyMap.rows());
    }

    /** Returns a key's look-up index: the number of rows times its column, plus its row. */
    public int indexOf(K key) {
        return keyMap.rows() * keyMap.columnOf(key) + keyMap.rowOf(key);
    }

    /** Returns the key with this look-up index, or nothing for a gap. */
    public Optional<K> keyAt(int index) {
        int size = keyMap.rows() * keyMap.columns();
        if (index < 0 || index >= size) {
            throw new IllegalArgumentException("Index " + index + " is outside the table; give 0 to " + (size - 1));
        }
        return keyMap.keyAt(index % keyMap.rows(), index / keyMap.rows());
    }

    /** Returns the key with these patterns, or nothing if they show no key, several keys or a gap. */
    public Optional<K> keyOf(int columnPattern, int rowPattern) {
        int column = activeLine(columnPattern, keyMap.columns(), polarity);
        int row = activeLine(rowPattern, keyMap.rows(), polarity);
        return column < 0 || row < 0 ? Optional.empty() : keyMap.keyAt(row, column);
    }

    /** Returns the table for printing: a heading, then a line for each key in the order of the index. */
    @Override
    public String toString() {
        String layout = "%5s  %-" + Math.max(7, keyMap.columns()) + "s  %-" + Math.max(4, keyMap.rows()) + "s  %s";
        List<String> lines = new ArrayList<>();
        lines.add(layout.formatted("index", "columns", "rows", "key"));
        for (int index = 0; index < keyMap.rows() * keyMap.columns(); index++) {
            keyAt(index)
                    .ifPresent(key -> lines.add(layout.formatted(indexOf(key), columnBits(key), rowBits(key), key)));
        }
        return String.join("\n", lines);
    }

    /** Turns active lines into levels, or back. */
    private static int convert(int bits, int lines, Polarity polarity) {
        return polarity == Polarity.ACTIVE_HIGH ? bits : bits ^ ((1 << lines) - 1);
    }

    /** Returns the only active line of a pattern, or -1. */
    private static int activeLine(int pattern, int lines, Polarity polarity) {
        if (pattern >>> lines != 0) {
            throw new IllegalArgumentException(
                    "Pattern " + Integer.toBinaryString(pattern) + " is too wide; give at most " + lines + " bits");
        }
        int active = convert(pattern, lines, polarity);
        return Integer.bitCount(active) == 1 ? Integer.numberOfTrailingZeros(active) : -1;
    }

    private static String binary(int pattern, int lines) {
        return Integer.toBinaryString(pattern | (1 << lines)).substring(1);
    }

    /**
     * Collects keys by their patterns. A position that gets none is a gap. Not thread-safe.
     *
     * @param <K> the type of the keys
     */
    public static final class Builder<K> {
        private final List<List<@Nullable K>> grid = new ArrayList<>();
        private final int columns;
        private final Polarity polarity;

        private Builder(int columns, int rows, Polarity polarity) {
            KeyMap.checkSize(columns, rows);
            this.columns = columns;
            this.polarity = Objects.requireNonNull(polarity, "polarity");
            for (int row = 0; row < rows; row++) {
                grid.add(new ArrayList<>(Collections.nCopies(columns, null)));
            }
        }

        /** Adds a key. Each pattern must have exactly one line at the active level. */
        public Builder<K> key(K key, int columnPattern, int rowPattern) {
            Objects.requireNonNull(key, "key");
            int column = lineOf(key, columnPattern, columns);
            List<@Nullable K> row = grid.get(lineOf(key, rowPattern, grid.size()));
            if (row.get(column) != null) {
                throw new IllegalArgumentException(
                        "Key " + key + " has the patterns of key " + row.get(column) + "; each needs its own");
            }
            row.set(column, key);
            return this;
        }

        /** Returns the table. */
        public PatternTable<K> build() {
            return KeyMap.<K>ofRows(grid).patterns(polarity);
        }

        private int lineOf(K key, int pattern, int lines) {
            int line = activeLine(pattern, lines, polarity);
            if (line < 0) {
                throw new IllegalArgumentException("Key %s has pattern %s; under %s exactly one bit must be %d"
                        .formatted(key, binary(pattern, lines), polarity, polarity == Polarity.ACTIVE_HIGH ? 1 : 0));
            }
            return line;
        }
    }
}
