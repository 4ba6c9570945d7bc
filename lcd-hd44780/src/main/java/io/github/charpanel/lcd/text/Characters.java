package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.font.Forms;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Walks through text by characters as a person sees them, and says what cells each takes at most, whatever the ROM. */
public final class Characters {
    /** Nothing below the combining accents joins the character before it. */
    static final char FIRST_JOINER = '\u0300';

    /** Longer than any real character. Marks beyond it are passed over. */
    static final int LONGEST = 32;

    private static final char LAST_ACCENT = '\u036F';
    private static final int LONGEST_TEXT = 1_000_000;
    private static final int WIDEST = 10_000;

    private final CharSequence text;
    private int start;
    private int end;

    /** Starts before the first character. */
    public Characters(CharSequence text) {
        this.text = checkLength(text);
    }

    /** Returns a text, or refuses one that is too long. */
    public static <T extends CharSequence> T checkLength(T text) {
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException(
                    "A text of " + text.length() + " characters is over the limit of " + LONGEST_TEXT);
        }
        return text;
    }

    /** Refuses a width that is out of range for a bar or a marquee. */
    public static void checkColumns(String what, int columns) {
        if (columns < 1 || columns > WIDEST) {
            throw new IllegalArgumentException(
                    what + " needs at least 1 column, not " + columns + ", and at most " + WIDEST);
        }
    }

    /** Moves to the next character, if there is one. */
    public boolean next() {
        start = end;
        end = start < text.length() ? end(text, start) : end;
        return start < end;
    }

    /** Returns where the character begins. */
    public int start() {
        return start;
    }

    /** Returns the character in pieces of one cell each. A control or format character has none. */
    public List<String> cells() {
        int first = Character.codePointAt(text, start);
        if ((Character.isISOControl(first) && first != '\n' && first != '\t')
                || Character.getType(first) == Character.FORMAT) {
            return List.of();
        }
        String character = character();
        String kana = Forms.kana(character);
        if (!kana.equals(character)) {
            return List.of(kana.substring(0, 1), kana.substring(1));
        }
        String spelling = Forms.spelling(composed(character));
        return spelling.codePointCount(0, spelling.length()) == 1
                ? List.of(character)
                : spelling.chars().mapToObj(Character::toString).toList();
    }

    String character() {
        return at(text, start, end);
    }

    /** Returns whether the character has an accent that Unicode cannot join to its letter, and that is dropped. */
    boolean hasLooseAccent() {
        return Normalizer.normalize(character(), Normalizer.Form.NFC)
                .chars()
                .anyMatch(part -> part >= FIRST_JOINER && part <= LAST_ACCENT);
    }

    /** Returns where the character that begins here ends. A control or format character joins nothing to itself. */
    static int end(CharSequence text, int start) {
        int first = Character.codePointAt(text, start);
        int next = start + Character.charCount(first);
        if (next == text.length()
                || Character.isISOControl(first)
                || Character.getType(first) == Character.FORMAT
                || joinsNothing(text.charAt(next))) {
            return next;
        }
        Matcher character = Cluster.PATTERN.matcher(text).region(start, text.length());
        return character.lookingAt() ? character.end() : next;
    }

    static String at(CharSequence text, int start, int end) {
        return text.subSequence(start, Math.min(end, start + LONGEST)).toString();
    }

    /** Puts what it can of a character into one code point. Marks that are left over are dropped. */
    static int composed(String character) {
        boolean whole = character.length() == 1 && joinsNothing(character.charAt(0));
        return (whole ? character : Normalizer.normalize(character, Normalizer.Form.NFC)).codePointAt(0);
    }

    /**
     * Spares Latin, Greek and Cyrillic text, punctuation, arrows and shapes the regular expression and the normalizer,
     * which are slow to load.
     */
    private static boolean joinsNothing(char character) {
        return character < FIRST_JOINER
                || (character >= 'Έ' && character <= 'џ')
                || (character >= '‐' && character <= '‧')
                || (character >= '←' && character <= '⋿')
                || (character >= '─' && character <= '➿');
    }

    /** Compiled on first use. */
    private static final class Cluster {
        static final Pattern PATTERN = Pattern.compile("\\X");
    }
}
