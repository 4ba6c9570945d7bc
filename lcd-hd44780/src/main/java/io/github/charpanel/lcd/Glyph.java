package io.github.charpanel.lcd;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The dots of one character, five wide. {@linkplain Lcd#define Give it a character} to use it in strings. Immutable.
 *
 * <pre>{@code
 * Glyph bell = Glyph.of("""
 *         ..#..
 *         .###.
 *         .###.
 *         #####
 *         ..#..
 *         """);
 * }</pre>
 */
public final class Glyph {
    static final int WIDTH = 5;
    private static final int TALLEST = 11;

    private final int[] rows;

    private Glyph(int[] rows) {
        this.rows = rows;
    }

    /**
     * Reads text art, one row to an argument or to a line, from the top: {@code #} is a lit dot and {@code .} a dark
     * one. The 5x8 font shows up to 8 rows and the 5x10 font 11; the last is where the cursor goes. Missing rows are
     * dark.
     */
    public static Glyph of(String... art) {
        List<String> lines =
                Arrays.stream(art).flatMap(String::lines).map(String::strip).toList();
        if (lines.isEmpty() || lines.size() > TALLEST) {
            throw new IllegalArgumentException("A glyph has 1 to " + TALLEST + " rows, not " + lines.size());
        }
        int[] rows = new int[lines.size()];
        for (int row = 0; row < rows.length; row++) {
            String line = lines.get(row);
            if (!line.matches("[.#]{" + WIDTH + "}")) {
                throw new IllegalArgumentException(
                        "Row %d of the glyph is \"%s\"; it must be %d of '#' and '.'".formatted(row, line, WIDTH));
            }
            rows[row] = Integer.parseInt(line.replace('.', '0').replace('#', '1'), 2);
        }
        return new Glyph(rows);
    }

    int height() {
        return rows.length;
    }

    /** Returns one row, with the leftmost dot as bit 4. */
    int dots(int row) {
        return row < rows.length ? rows[row] : 0;
    }

    /** Returns the dots of both. */
    Glyph overlaidWith(Glyph other) {
        int[] both = new int[Math.max(height(), other.height())];
        Arrays.setAll(both, row -> dots(row) | other.dots(row));
        return new Glyph(both);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Glyph that && Arrays.equals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rows);
    }

    /** Returns the text art. */
    @Override
    public String toString() {
        return Arrays.stream(rows)
                .mapToObj(dots -> Integer.toBinaryString(dots | 1 << WIDTH).substring(1))
                .collect(Collectors.joining("\n"))
                .replace('0', '.')
                .replace('1', '#');
    }
}
