package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.Glyph;
import java.util.Objects;

/** Gives tests the font's drawings. */
public final class BuiltIn {
    private BuiltIn() {}

    /** Returns the drawing of a character that the font has. */
    public static Glyph glyph(int codePoint) {
        return Glyph.of(Objects.requireNonNull(Font.glyph(codePoint)).toString());
    }
}
