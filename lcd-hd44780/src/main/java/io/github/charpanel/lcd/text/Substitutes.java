package io.github.charpanel.lcd.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What can stand in for a character that a ROM lacks. */
final class Substitutes {
    /** In each pair the first is, at five dots wide, the same as the second. */
    private static final Map<Integer, Integer> LOOK_ALIKES = pairs(
            "АA ВB ЕE ЅS ІI ЈJ КK МM НH ОO РP СC ТT ХX ЁË ЇÏ аa еe оo рp сc уy хx ѕs іi јj ёë їï", // Cyrillic
            "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX οo ΓГ ΠП ΦФ μµ", // Greek
            "ÐĐ șş ȘŞ țţ ȚŢ ẞß ‘' ’' ‚, “\" ”\" „\" ′' ″\" –- —- −- \u2010- \u2011- \u2012- •·");

    /** Letters whose base Unicode does not record. */
    private static final Map<Integer, Integer> BASE_LETTERS =
            pairs("łl ŁL đd ĐD ðd øo ØO ıi æa ÆA œo ŒO ßs ħh ĦH ґг ҐГ");

    private static final int HIRAGANA_TO_KATAKANA = 'ア' - 'あ';

    private Substitutes() {}

    /** Returns a character that serves as well, or else the one given. */
    static int lookAlike(int codePoint) {
        if (codePoint >= 'ぁ' && codePoint <= 'ゖ') {
            return codePoint + HIRAGANA_TO_KATAKANA;
        }
        return LOOK_ALIKES.getOrDefault(codePoint, codePoint);
    }

    /** Returns the code of a character's base letter, or else of the question mark. */
    static int fallbackCode(int codePoint, CodeTable rom) {
        int base = baseOf(codePoint);
        // ROMs with Cyrillic have capitals only.
        int capital = Character.UnicodeScript.of(base) == Character.UnicodeScript.CYRILLIC
                ? Character.toUpperCase(base)
                : base;
        for (int candidate : new int[] {base, lookAlike(base), capital, lookAlike(capital), '?'}) {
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
