package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.font.Twins;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What can stand in for a character that a ROM lacks. */
final class Substitutes {
    /** Letters whose base Unicode does not record. */
    private static final Map<Integer, Integer> BASE_LETTERS =
            pairs("łl ŁL đd ĐD ðd øo ØO ıi æa ÆA œo ŒO ßs ħh ĦH ґг ҐГ");

    private Substitutes() {}

    /** Returns the code of a character's base letter, or else of the question mark. */
    static int fallbackCode(int codePoint, CodeTable rom) {
        int base = baseOf(codePoint);
        // ROMs with Cyrillic have capitals only.
        int capital = Character.UnicodeScript.of(base) == Character.UnicodeScript.CYRILLIC
                ? Character.toUpperCase(base)
                : base;
        for (int candidate : new int[] {base, Twins.of(base), capital, Twins.of(capital), '?'}) {
            if (rom.code(candidate) != CodeTable.ABSENT) {
                return rom.code(candidate);
            }
        }
        return '?';
    }

    private static int baseOf(int codePoint) {
        if (Character.getType(codePoint) == Character.OTHER_NUMBER
                || Objects.equals(
                        Character.UnicodeBlock.of(codePoint), Character.UnicodeBlock.SUPERSCRIPTS_AND_SUBSCRIPTS)) {
            // "10³" is not "103".
            return codePoint;
        }
        String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD);
        int first = parts.codePointAt(0);
        // Only a letter may lose its marks: "≠" is not "=".
        boolean sameMeaning = parts.codePoints()
                .skip(1)
                .allMatch(part -> Character.isLetter(first) && Character.getType(part) == Character.NON_SPACING_MARK);
        return sameMeaning ? BASE_LETTERS.getOrDefault(first, first) : codePoint;
    }

    private static Map<Integer, Integer> pairs(String... lists) {
        Map<Integer, Integer> pairs = new HashMap<>();
        for (String pair : String.join(" ", lists).split(" ", -1)) {
            pairs.put(pair.codePointAt(0), pair.codePointAt(1));
        }
        return Map.copyOf(pairs);
    }
}
