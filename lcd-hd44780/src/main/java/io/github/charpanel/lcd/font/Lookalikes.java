package io.github.charpanel.lcd.font;

/** Characters that are the same at five dots wide, so that one serves for another with nothing lost. */
public final class Lookalikes {
    /** In each group of letters, the first is the one that ROMs and the font are likeliest to have. */
    private static final String LETTERS =
            " AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥ ZΖ ËЁ ÏЇΪ ŸΫ ĐÐ ГΓ ПΠ ФΦ"
                    + " aа cс eе iі jј oоο pр sѕ vν xх yу ëё ïї óό кκ µμ èѐ ÈЀ ";

    /** Signs, and the Arabic and Japanese separators that number formats write. */
    private static final String SIGNS = " '‘’′\u02BC ,‚\u066C\u060C、 \"“”„″ -–—−\u2010\u2011\u2012\u2015 ·•⋅∙ /⁄∕ :∶"
            + " .\u066B。 %\u066A ‰\u0609 ;\u061B Δ∆ Σ∑ ▶► ◀◄ ✓✔ ✗✘ ♥❤ ↵↲ ♦◆ <‹ >› ";

    private static final String GROUPS = LETTERS + SIGNS;
    private static final int HIRAGANA_TO_KATAKANA = 'ア' - 'あ';

    private Lookalikes() {}

    /** Returns the commonest character that looks like this one, which may be itself. */
    public static int of(int codePoint) {
        if (codePoint >= 'ぁ' && codePoint <= 'ゖ') {
            return codePoint + HIRAGANA_TO_KATAKANA;
        }
        if (Character.isDigit(codePoint)) {
            return '0' + Character.digit(codePoint, 10);
        }
        return Character.isSpaceChar(codePoint) ? ' ' : group(codePoint).codePointAt(0);
    }

    /** Returns a letter as it is, and anything else as its commonest lookalike: the one that the display shows. */
    public static int plain(int codePoint) {
        return Character.isLetter(codePoint) ? codePoint : of(codePoint);
    }

    /** Returns all that look like a character, itself included. */
    public static String group(int codePoint) {
        int at = codePoint == ' ' ? -1 : GROUPS.indexOf(codePoint);
        return at < 0
                ? Character.toString(codePoint)
                : GROUPS.substring(GROUPS.lastIndexOf(' ', at) + 1, GROUPS.indexOf(' ', at));
    }
}
