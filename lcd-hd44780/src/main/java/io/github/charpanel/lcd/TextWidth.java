package io.github.charpanel.lcd;

import io.github.charpanel.lcd.text.Characters;

/** Measures text in cells, for a layout of your own. {@link String#length} is no guide to that. */
public final class TextWidth {
    private TextWidth() {}

    /**
     * Returns the cells that a text takes: one for most characters, two for "℃", none for a control character. It takes
     * fewer only where the ROM, or a glyph of yours, has in one cell what is otherwise written out.
     */
    public static int of(CharSequence text) {
        int width = 0;
        for (Characters characters = new Characters(text); characters.next(); ) {
            width += characters.cells().size();
        }
        return width;
    }

    /** Returns as much of the start of a text as has at most this {@linkplain #of width}, and never half a character. */
    public static String cut(CharSequence text, int columns) {
        int width = 0;
        for (Characters characters = new Characters(text); characters.next(); ) {
            width += characters.cells().size();
            if (width > columns) {
                return text.subSequence(0, characters.start()).toString();
            }
        }
        return text.toString();
    }
}
