package io.github.charpanel.lcd.text;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads text one {@linkplain Cells cell} at a time. Characters that the ROM has take a path that allocates nothing. */
public final class Typesetter {
    static final int END = -2;
    static final int NEW_LINE = -3;
    static final int RETURN = -4;
    static final int BACKSPACE = -5;
    private static final int NOTHING = -6;

    /** One character as a person sees it. */
    static final Pattern CHARACTER = Pattern.compile("\\X");

    /** Nothing below the combining accents joins the character before it. */
    static final char FIRST_JOINER = '\u0300';

    private static final String KANA_VOICING_MARKS = "\u3099\u309A";

    private final CodeTable rom;
    private final BitSet userGlyphs;
    private CharSequence text = "";
    private int start;
    private int position;
    private int voicingMark = NOTHING;

    Typesetter(CodeTable rom, BitSet userGlyphs) {
        this.rom = rom;
        this.userGlyphs = userGlyphs;
    }

    /** Splits text into the pieces that take one cell each. */
    public static List<String> split(String text) {
        return CHARACTER
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .flatMap(Typesetter::cells)
                .toList();
    }

    /** Splits a voiced kana into the two cells that it takes. */
    private static Stream<String> cells(String character) {
        String parts = Normalizer.normalize(character, Normalizer.Form.NFKD);
        int mark = parts.length() == 2 ? KANA_VOICING_MARKS.indexOf(parts.charAt(1)) : -1;
        return mark < 0 || parts.charAt(0) == ' '
                ? Stream.of(character)
                : Stream.of(parts.substring(0, 1), "゛゜".substring(mark, mark + 1));
    }

    void begin(CharSequence text) {
        this.text = text;
        start = 0;
        position = 0;
        voicingMark = NOTHING;
    }

    /** Returns the next cell, a control, or {@link #END}. */
    int next() {
        int cell = voicingMark;
        voicingMark = NOTHING;
        while (cell == NOTHING) {
            if (position == text.length()) {
                return END;
            }
            start = position;
            char first = text.charAt(position++);
            int code = rom.code(first);
            boolean plain = code != CodeTable.ABSENT && !userGlyphs.get(first) && standsAlone(position);
            cell = plain ? code : Character.isISOControl(first) ? control(first) : character();
        }
        return cell;
    }

    /** Returns whether the last cell is only the first half of its character. */
    boolean isMidCharacter() {
        return voicingMark != NOTHING;
    }

    /** Returns where in the text the last cell's character began. */
    int start() {
        return start;
    }

    private boolean standsAlone(int next) {
        if (next == text.length()) {
            return true;
        }
        char after = text.charAt(next);
        if (rom.mayContinueSequence(after)) {
            return false;
        }
        return after < FIRST_JOINER
                || (rom.code(after) != CodeTable.ABSENT && Character.getType(after) != Character.NON_SPACING_MARK);
    }

    private static int control(char control) {
        return switch (control) {
            case '\n' -> NEW_LINE;
            case '\r' -> RETURN;
            case '\b' -> BACKSPACE;
            case '\t' -> Cells.BLANK;
            default -> NOTHING;
        };
    }

    private int character() {
        for (String sequence : rom.sequences()) {
            int end = start + sequence.length();
            if (end <= text.length() && sequence.contentEquals(text.subSequence(start, end))) {
                position = end;
                return rom.codeOfSequence(sequence);
            }
        }
        Matcher character = CHARACTER.matcher(text).region(start, text.length());
        position = character.lookingAt() ? character.end() : position;
        int first = Character.codePointAt(text, start);
        if (Character.getType(first) == Character.FORMAT) {
            // It has no width. Whatever it joined to itself is read next.
            position = start + Character.charCount(first);
            return NOTHING;
        }
        if (userGlyphs.get(first) && position == start + Character.charCount(first)) {
            return Cells.drawn(first);
        }
        // Composing puts what it can into the first code point; marks that are left over are dropped.
        return cellOf(Normalizer.normalize(text.subSequence(start, position), Normalizer.Form.NFC)
                .codePointAt(0));
    }

    private int cellOf(int codePoint) {
        int lookAlike = Substitutes.lookAlike(codePoint);
        for (int candidate : new int[] {codePoint, lookAlike}) {
            if (userGlyphs.get(candidate)) {
                return Cells.drawn(candidate);
            }
            if (rom.code(candidate) != CodeTable.ABSENT) {
                return rom.code(candidate);
            }
        }
        String parts = Normalizer.normalize(Character.toString(lookAlike), Normalizer.Form.NFD);
        if (parts.length() == 2
                && KANA_VOICING_MARKS.indexOf(parts.charAt(1)) >= 0
                && rom.code(parts.charAt(1)) != CodeTable.ABSENT) {
            // The ROM writes these as two characters, and without the mark it would be another syllable.
            voicingMark = rom.code(parts.charAt(1));
            return cellOf(parts.charAt(0));
        }
        return Cells.drawn(lookAlike);
    }
}
