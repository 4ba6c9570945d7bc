package io.github.charpanel.entry.editors;

import io.github.charpanel.lcd.TextWidth;
import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** How text falls into the cells of the LCD. */
public final class Widths {
    private Widths() {}

    /** Returns one string for each cell that this text can take. Those after the first of a wide character are empty. */
    public static List<String> cells(String text) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        int room = 1;
        while (start < text.length()) {
            String character = TextWidth.cut(CharBuffer.wrap(text, start, text.length()), room);
            start += character.length();
            int width = TextWidth.of(character);
            for (int i = 0; i < width; i++) {
                cells.add(i == 0 ? character : "");
            }
            room = width == 0 ? room + 1 : 1;
        }
        return cells;
    }

    /** Returns this text with one {@code char} to a character, which is how a cursor counts, or refuses it. */
    static String editable(String what, String text) {
        String composed = Normalizer.normalize(Limits.text("The text of " + what, text), Normalizer.Form.NFC);
        for (int i = 0; i < composed.length(); i++) {
            if (!standsAlone(composed.charAt(i))) {
                throw new IllegalArgumentException(
                        "U+%04X in %s cannot be edited; use characters that are one char, show, and need no second one"
                                .formatted(composed.codePointAt(i), what));
            }
        }
        return composed;
    }

    private static boolean standsAlone(char character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.COMBINING_SPACING_MARK -> false;
            default -> {
                // The voicing mark of a kana is a character of its own on the LCD.
                String parts = Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFKD);
                yield !parts.endsWith("\u3099") && !parts.endsWith("\u309A");
            }
        };
    }
}
