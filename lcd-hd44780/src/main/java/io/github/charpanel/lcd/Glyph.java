package io.github.charpanel.lcd;

import io.github.charpanel.lcd.font.Dots;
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
    final Dots dots;

    Glyph(Dots dots) {
        this.dots = dots;
    }

    /**
     * Reads text art, one row to an argument or to a line, from the top: {@code #} is a lit dot and {@code .} a dark
     * one. The 5x8 font shows up to 8 rows and the 5x10 font 11; the last is where the cursor goes. Missing rows are
     * dark.
     */
    public static Glyph of(String... art) {
        return new Glyph(Dots.of(art));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Glyph that && dots.equals(that.dots);
    }

    @Override
    public int hashCode() {
        return dots.hashCode();
    }

    /** Returns the text art. */
    @Override
    public String toString() {
        return dots.toString();
    }
}
