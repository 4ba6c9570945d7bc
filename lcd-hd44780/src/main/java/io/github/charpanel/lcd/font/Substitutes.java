package io.github.charpanel.lcd.font;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What can stand in for a character that is neither in the ROM nor drawn, and how much worse it reads. */
public final class Substitutes {
    /** A character that stands in for another. A loss of 1 is hardly noticed. */
    public record Substitute(int codePoint, int loss) {}

    private static final int LOST_ACCENT = 2;
    private static final char DOT_BELOW = '\u0323';

    /** Pairs of a character and its substitute. No small letter has a capital, which would break up its word. */
    private static final List<Tier> TIERS = List.of(
            new Tier(1, "ЁЕ ёе УY ФØ βß șş ȘŞ țţ ȚŢ ×x «\" »\" ªa ºo"),
            new Tier(LOST_ACCENT, "łl ŁL đd ĐD ðd øo ØO ıi ħh ĦH ґг ҐГ З3 Θθ µu ¿  ¡  …. {( })"),
            new Tier(3, "ЩШ ЪЬ Ч4 Б6 ШW ЄE ẞß"),
            new Tier(4, "æa ÆA œo ŒO ßs ẞS ЯR ИN ДD ЩW ΔD ЂЋ ЏЦ ЉЛ"),
            new Tier(6, "þp ÞP Ьb Ъb ЭE ЛL ФF ЦU ЗZ БB ЧC ЂD ЋC ЉL ЊH ЏU Пπ ΘO ΛL ΣS ΩO ΨY"),
            new Tier(8, "ГG ҐG Пn Ж* ЫY ЮU ΞX αa βb γy δd εe ζz ηn θ8 ιi кk λl πp ρp ςs σs τt υu φf χx ψy ωw"),
            // A sign is a word to itself, with no other letters to help the reader.
            new Tier(30, "°' ·* €E £L ¥Y ¢c ₽P ₺T ₹R ₩W ©c →> ←< ↑^ ↓v ↕| ▲^ ▼v ▶> ◀< ✓v ✗x ≈~ ⁺+ ⁻-"),
            new Tier(30, "★* ●* ○o ■█ ®R ¦| ♫♪ ♬♪"),
            new Tier(30, "▎  ▍  ▋█ ▊█ █# ▂_ ▔- 〓="),
            new Tier(31, "▋# ▊#"));

    private static final Substitute LAST_RESORT = new Substitute('?', 1_000);
    private static final String GREEK_WITH_TONOS = "άέήίόύώΐΰΆΈΉΊΌΎΏ";
    private static final String GREEK_CAPITALS = "ΑΕΗΙΟΥΩΪΫΑΕΗΙΟΥΩ";

    private record Tier(int loss, String pairs) {}

    private Substitutes() {}

    /** Returns the substitutes for a character, best first. The last is the question mark. */
    public static List<Substitute> of(int codePoint) {
        List<Substitute> substitutes = new ArrayList<>(List.of(LAST_RESORT));
        addListed(substitutes, codePoint, 0);
        boolean small = Forms.isRaisedOrLowered(codePoint);
        int base = Normalizer.normalize(
                        Character.toString(codePoint), small ? Normalizer.Form.NFKD : Normalizer.Form.NFD)
                .codePointAt(0);
        // Only a letter may lose its marks: "≠" is not "=".
        if (base != codePoint && (small ? Character.isDigit(base) : Character.isLetter(base))) {
            substitutes.add(new Substitute(base, LOST_ACCENT));
            addListed(substitutes, base, LOST_ACCENT);
        }
        addWithOneMark(substitutes, codePoint);
        substitutes.sort(Comparator.comparingInt(Substitute::loss));
        return substitutes;
    }

    /** Returns a letter as it is written among capitals, where Greek has no tonos. */
    public static int capital(int codePoint) {
        int tonos = GREEK_WITH_TONOS.indexOf(codePoint);
        return tonos < 0 ? Character.toUpperCase(codePoint) : GREEK_CAPITALS.charAt(tonos);
    }

    /** A letter with two marks, as in Vietnamese, first loses only one: the tone, since the other mark is part of the vowel. */
    private static void addWithOneMark(List<Substitute> substitutes, int codePoint) {
        String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
        if (parts.length() == 3 && Character.UnicodeScript.of(codePoint) == Character.UnicodeScript.LATIN) {
            // Unicode puts the dot below before a mark above, and other tones last.
            char kept = parts.charAt(parts.charAt(1) == DOT_BELOW ? 2 : 1);
            String letter = Normalizer.normalize(parts.substring(0, 1) + kept, Normalizer.Form.NFC);
            substitutes.add(new Substitute(letter.codePointAt(0), 1));
        }
    }

    private static void addListed(List<Substitute> substitutes, int codePoint, int lossSoFar) {
        int lookalike = Lookalikes.of(codePoint);
        for (Tier tier : TIERS) {
            for (int at = 0; at < tier.pairs.length(); at += 3) {
                if (tier.pairs.charAt(at) == codePoint || tier.pairs.charAt(at) == lookalike) {
                    substitutes.add(new Substitute(tier.pairs.charAt(at + 1), lossSoFar + tier.loss));
                }
            }
        }
    }
}
