package io.github.charpanel.lcd.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of dots of a glyph, the application's or the font's. Immutable. */
public final class Dots {
    /** The dots in a row. */
    public static final int WIDTH = 5;

    private static final int TALLEST = 11;
    private static final int LONGEST_ART = 2_000;

    private final int[] rows;

    Dots(int[] rows) {
        this.rows = rows;
    }

    /** Reads text art of {@code #} and {@code .}, one row to an argument or to a line. */
    public static Dots of(String... art) {
        List<String> lines = new ArrayList<>();
        for (String part : art) {
            if (part.length() > LONGEST_ART || art.length > LONGEST_ART) {
                throw new IllegalArgumentException("A glyph's art is limited to " + LONGEST_ART + " characters");
            }
            lines.addAll(part.lines().toList());
        }
        if (lines.isEmpty() || lines.size() > TALLEST) {
            throw new IllegalArgumentException("A glyph has 1 to " + TALLEST + " rows, not " + lines.size());
        }
        int[] rows = new int[lines.size()];
        for (int row = 0; row < rows.length; row++) {
            String line = lines.get(row).strip();
            if (!line.replace('#', '.').equals(".".repeat(WIDTH))) {
                throw new IllegalArgumentException(
                        "Row %d of the glyph is \"%s\"; it must be %d of '#' and '.'".formatted(row, line, WIDTH));
            }
            rows[row] = bits(line);
        }
        return new Dots(rows);
    }

    /** Takes one number for each row, with the leftmost dot as bit 4. */
    public static Dots ofRows(int... rows) {
        return new Dots(rows.clone());
    }

    static int bits(String row) {
        return Integer.parseInt(row.replace('.', '0').replace('#', '1'), 2);
    }

    /** Returns the number of rows. */
    public int height() {
        return rows.length;
    }

    /** Returns one row, with the leftmost dot as bit 4. */
    public int row(int row) {
        return row < rows.length ? rows[row] : 0;
    }

    /** Returns the dots of both. */
    Dots overlaidWith(Dots other) {
        int[] both = new int[Math.max(height(), other.height())];
        for (int row = 0; row < both.length; row++) {
            both[row] = row(row) | other.row(row);
        }
        return new Dots(both);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dots that && Arrays.equals(rows, that.rows);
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
