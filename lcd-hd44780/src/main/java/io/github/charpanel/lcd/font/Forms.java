package io.github.charpanel.lcd.font;

import java.text.Normalizer;

/** Characters that are written out as others, and so may take several cells. */
public final class Forms {
    private static final String VOICING_MARKS = "\u3099\u309A";
    private static final int END_OF_CYRILLIC = 0x52F;

    private Forms() {}

    /**
     * Returns what a compatibility form stands for, such as "°C" for ℃, or else the character itself. One that the font
     * can draw stays as it is.
     */
    public static String spelling(int codePoint) {
        String itself = Character.toString(codePoint);
        if (codePoint < 'Ĳ'
                || isRaisedOrLowered(codePoint)
                || Lookalikes.of(codePoint) != codePoint
                || Font.glyph(codePoint) != null) {
            return itself;
        }
        String plain = Normalizer.normalize(itself, Normalizer.Form.NFKC);
        if (plain.equals(itself)) {
            return itself;
        }
        for (int i = 0; i < plain.length(); i++) {
            char part = plain.charAt(i);
            if (Lookalikes.of(part) > END_OF_CYRILLIC || Character.getType(part) == Character.NON_SPACING_MARK) {
                return itself;
            }
        }
        // The brackets keep "1⅓" from becoming "11/3".
        boolean number = Character.getType(codePoint) == Character.OTHER_NUMBER
                && Character.isDigit(plain.charAt(plain.length() - 1));
        return number ? "(" + plain + ")" : plain;
    }

    /** Returns a voiced kana as the Japanese ROM writes it, in two cells, or else the character itself. */
    public static String kana(String character) {
        if (character.charAt(0) < 'ぁ') {
            return character;
        }
        String parts = Normalizer.normalize(character, Normalizer.Form.NFKD);
        int mark = parts.length() == 2 && parts.charAt(0) != ' ' ? VOICING_MARKS.indexOf(parts.charAt(1)) : -1;
        return mark < 0 ? character : parts.substring(0, 1) + "゛゜".charAt(mark);
    }

    /** These change a number if they are written plainly: "10³" is not "103". */
    static boolean isRaisedOrLowered(int codePoint) {
        return (codePoint >= '⁰' && codePoint <= 'ₜ') || "¹²³".indexOf(codePoint) >= 0;
    }
}
