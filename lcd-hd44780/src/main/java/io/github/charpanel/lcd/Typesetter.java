package io.github.charpanel.lcd;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text one {@linkplain Cells cell} at a time. Characters that the ROM has take a path that allocates nothing. */
final class Typesetter {
    static final int END = -2;
    static final int NEW_LINE = -3;
    static final int RETURN = -4;
    static final int BACKSPACE = -5;
    private static final int NOTHING = -6;

    /** One character as a person sees it. */
    static final Pattern CHARACTER = Pattern.compile("\\X");

    /** Nothing below the combining accents joins the character before it. */
    static final char FIRST_JOINER = '\u0300';

    static final String KANA_VOICING_MARKS = "\u3099\u309A";

    private final Rom rom;
    private final BitSet userGlyphs;
    private CharSequence text = "";
    private int start;
    private int position;
    private int voicingMark = NOTHING;

    Typesetter(Rom rom, BitSet userGlyphs) {
        this.rom = rom;
        this.userGlyphs = userGlyphs;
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
            boolean plain = code != Rom.ABSENT && !userGlyphs.get(first) && standsAlone(position);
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
                || (rom.code(after) != Rom.ABSENT && Character.getType(after) != Character.NON_SPACING_MARK);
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
                return rom.codeOf(sequence).orElseThrow();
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
            if (rom.code(candidate) != Rom.ABSENT) {
                return rom.code(candidate);
            }
        }
        String parts = Normalizer.normalize(Character.toString(lookAlike), Normalizer.Form.NFD);
        if (parts.length() == 2
                && KANA_VOICING_MARKS.indexOf(parts.charAt(1)) >= 0
                && rom.code(parts.charAt(1)) != Rom.ABSENT) {
            // The ROM writes these as two characters, and without the mark it would be another syllable.
            voicingMark = rom.code(parts.charAt(1));
            return cellOf(parts.charAt(0));
        }
        return Cells.drawn(lookAlike);
    }
}
