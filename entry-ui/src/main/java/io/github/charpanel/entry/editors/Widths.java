package io.github.charpanel.entry.editors;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** How many cells text takes on the LCD. */
public final class Widths {
    private static final Pattern CHARACTER = Pattern.compile("\\X");

    /** These have a cell of their own on the Japanese ROM. */
    private static final Pattern KANA_VOICING_MARK = Pattern.compile("[\u3099\u309A\uFF9E\uFF9F]");

    private static final Pattern NO_CELL_OF_ITS_OWN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{M}]");

    private Widths() {}

    /** Returns one string for each cell that this text can take. Those after the first of a wide character are empty. */
    public static List<String> cells(String text) {
        List<String> cells = new ArrayList<>();
        CHARACTER.matcher(text).results().forEach(found -> {
            cells.add(found.group());
            KANA_VOICING_MARK
                    .matcher(Normalizer.normalize(found.group(), Normalizer.Form.NFD))
                    .results()
                    .forEach(mark -> cells.add(""));
        });
        return cells;
    }

    /** Returns this text with one {@code char} to a cell, which is how a cursor counts, or refuses it. */
    static String editable(String what, String text) {
        String composed = Normalizer.normalize(Limits.text("The text of " + what, text), Normalizer.Form.NFC);
        for (int character : composed.codePoints().toArray()) {
            String alone = Character.toString(character);
            if (alone.length() > 1
                    || NO_CELL_OF_ITS_OWN.matcher(alone).matches()
                    || cells(alone).size() > 1) {
                throw new IllegalArgumentException(
                        "U+%04X in %s cannot be edited; use characters that are one char and take one cell"
                                .formatted(character, what));
            }
        }
        return composed;
    }
}
