package io.github.charpanel.keypad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which key lies where, in up to 16 rows and 16 columns counted from the top left. A position may be a gap, and no key
 * appears twice. Immutable; maps with the same keys in the same places are equal.
 *
 * <p>A gap gives no events, whether or not a switch is fitted there.
 *
 * @param <K> the type of the keys: any value with {@code equals} and {@code hashCode}
 */
public final class KeyMap<K> {
    /** The telephone's 12 keys: {@code 123 456 789 *0#}. */
    public static final KeyMap<Character> PHONE = of("123", "456", "789", "*0#");

    /** The common membrane keypad: {@code 123A 456B 789C *0#D}. */
    public static final KeyMap<Character> MEMBRANE = of("123A", "456B", "789C", "*0#D");

    /** Digilent's Pmod KYPD: {@code 123A 456B 789C 0FED}. */
    public static final KeyMap<Character> PMOD = of("123A", "456B", "789C", "0FED");

    /** Hexadecimal: {@code 123C 456D 789E A0BF}. */
    public static final KeyMap<Character> HEX = of("123C", "456D", "789E", "A0BF");

    /** Hexadecimal with the last column reversed: {@code 123F 456E 789D A0BC}. */
    public static final KeyMap<Character> HEX_REVERSED = of("123F", "456E", "789D", "A0BC");

    private static final int MAX_LINES = 16;
    /** Text beyond this is refused unread. Shorter text is read first, since a line break in it says more. */
    private static final int LONGEST_ROW = 1_000;

    private final List<List<@Nullable K>> grid = new ArrayList<>();
    private final Map<K, Place> places = new LinkedHashMap<>();

    private record Place(int row, int column) {}

    private KeyMap(List<? extends List<? extends @Nullable K>> rows) {
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        checkSize(columns, rows.size());
        for (List<? extends @Nullable K> row : rows) {
            if (row.size() != columns) {
                throw new IllegalArgumentException("Row %d has %d positions but row 0 has %d; fill it up with gaps"
                        .formatted(grid.size(), row.size(), columns));
            }
            for (int column = 0; column < columns; column++) {
                K key = row.get(column);
                if (key != null && places.put(key, new Place(grid.size(), column)) != null) {
                    throw new IllegalArgumentException("Key " + key + " appears twice; each position needs its own");
                }
            }
            grid.add(new ArrayList<>(row));
        }
        if (places.isEmpty()) {
            throw new IllegalArgumentException("The key map has only gaps; it needs at least one key");
        }
    }

    /** Makes a map from rows of text, top row first. Each character is a key, and a space is a gap. */
    public static KeyMap<Character> of(String... rows) {
        List<List<@Nullable Character>> grid = new ArrayList<>();
        for (String text : rows) {
            if (text.length() > LONGEST_ROW || rows.length > LONGEST_ROW) {
                checkSize(text.length(), rows.length);
            }
            List<@Nullable Character> row = new ArrayList<>();
            for (int i = 0; i < text.length(); i++) {
                char key = text.charAt(i);
                if (Character.isSurrogate(key)) {
                    throw new IllegalArgumentException(
                            "Row \"" + text + "\" has a key that is no single char; use ofRows with String keys");
                }
                if (key == '\n' || key == '\r') {
                    throw new IllegalArgumentException(
                            "Row " + grid.size() + " has a line break; give each row as an argument of its own");
                }
                row.add(key == ' ' ? null : key);
            }
            grid.add(row);
        }
        return new KeyMap<>(grid);
    }

    /** Makes a map from rows of any keys, top row first. A null is a gap. */
    public static <K> KeyMap<K> ofRows(List<? extends List<? extends @Nullable K>> rows) {
        return new KeyMap<>(rows);
    }

    /** Makes a map of one row, as for a few buttons or a bank of switches. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only copied.
    public static <K> KeyMap<K> ofRow(K... keys) {
        return new KeyMap<>(List.of(Arrays.asList(keys)));
    }

    /** Returns a map of the same shape with each key converted, say to a number or a seven-segment code. */
    public <T> KeyMap<T> map(Function<? super K, ? extends T> conversion) {
        List<List<@Nullable T>> converted = new ArrayList<>();
        for (List<@Nullable K> keys : grid) {
            List<@Nullable T> row = new ArrayList<>();
            for (K key : keys) {
                row.add(key == null ? null : Objects.requireNonNull(conversion.apply(key), "converted key"));
            }
            converted.add(row);
        }
        return new KeyMap<>(converted);
    }

    /** Returns the number of rows. */
    public int rows() {
        return grid.size();
    }

    /** Returns the number of columns. */
    public int columns() {
        return grid.get(0).size();
    }

    /** Returns the keys in reading order. */
    public Set<K> keys() {
        return Collections.unmodifiableSet(places.keySet());
    }

    /** Returns the key at a position, or nothing for a gap. */
    public Optional<K> keyAt(int row, int column) {
        if (row < 0 || row >= rows() || column < 0 || column >= columns()) {
            throw new IllegalArgumentException("Row %d, column %d is outside the map: rows are 0 to %d, columns 0 to %d"
                    .formatted(row, column, rows() - 1, columns() - 1));
        }
        return Optional.ofNullable(grid.get(row).get(column));
    }

    /** Returns the row of a key, which must be in the map. */
    public int rowOf(K key) {
        return placeOf(key).row();
    }

    /** Returns the column of a key, which must be in the map. */
    public int columnOf(K key) {
        return placeOf(key).column();
    }

    /** Returns the levels that each key gives on the lines. */
    public PatternTable<K> patterns(Polarity polarity) {
        return new PatternTable<>(this, Objects.requireNonNull(polarity, "polarity"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeyMap<?> map && grid.equals(map.grid);
    }

    @Override
    public int hashCode() {
        return grid.hashCode();
    }

    /** Returns the keys on one line, such as {@code 1 2 3 / 4 5 6}, with {@code _} for a gap. */
    @Override
    public String toString() {
        return grid.stream()
                .map(row -> row.stream().map(key -> Objects.toString(key, "_")).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    String size() {
        return size(columns(), rows());
    }

    static String size(int columns, int rows) {
        return "%d column%s x %d row%s".formatted(columns, columns == 1 ? "" : "s", rows, rows == 1 ? "" : "s");
    }

    static void checkSize(int columns, int rows) {
        if (columns < 1 || columns > MAX_LINES || rows < 1 || rows > MAX_LINES) {
            throw new IllegalArgumentException(
                    "A key map of " + size(columns, rows) + " is impossible; give 1 to " + MAX_LINES + " of each");
        }
    }

    private Place placeOf(K key) {
        Place place = places.get(key);
        if (place == null) {
            throw new IllegalArgumentException("Key " + key + " is not in the map, which has " + this);
        }
        return place;
    }
}
