package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.font.Forms;

/** Reads text one {@linkplain Cells cell} at a time. Characters that the ROM has take a path that allocates nothing. */
final class Typesetter {
    static final int END = -2;
    static final int NEW_LINE = -3;
    static final int RETURN = -4;
    static final int BACKSPACE = -5;
    private static final int NOTHING = -6;

    private final CodeTable rom;
    private final Repertoire repertoire;
    private CharSequence text = "";
    private int start;
    private int position;
    /** The character's cells, if it is written out as others. */
    private String spelling = "";

    private int spelt;

    Typesetter(Repertoire repertoire) {
        this.repertoire = repertoire;
        this.rom = repertoire.rom;
    }

    void begin(CharSequence text) {
        this.text = text;
        start = 0;
        position = 0;
        spelling = "";
        spelt = 0;
    }

    /** Returns the next cell, a control, or {@link #END}. */
    int next() {
        int cell = spelt < spelling.length() ? repertoire.cell(spelling.charAt(spelt++)) : NOTHING;
        while (cell == NOTHING) {
            if (position == text.length()) {
                return END;
            }
            start = position;
            char first = text.charAt(position++);
            int code = rom.code(first);
            boolean plain = code != CodeTable.ABSENT && !repertoire.isDefined(first) && standsAlone(position);
            cell = plain ? Cells.inRom(first, code) : Character.isISOControl(first) ? control(first) : character();
        }
        return cell;
    }

    /** Returns how many cells have been read of a character that has more to come. */
    int unfinishedCells() {
        return spelt < spelling.length() ? spelt : 0;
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
        return after < Characters.FIRST_JOINER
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
                return rom.code(sequence);
            }
        }
        position = Characters.end(text, start);
        int first = Character.codePointAt(text, start);
        if (Character.getType(first) == Character.FORMAT) {
            return NOTHING;
        }
        if (repertoire.isDefined(first) && position == start + Character.charCount(first)) {
            return Cells.custom(first);
        }
        String character = Characters.at(text, start, position);
        int composed = Characters.composed(character);
        int cell = repertoire.cell(composed);
        if (Cells.needsGlyph(cell) && repertoire.isDefined(repertoire.glyphOf(cell))) {
            return cell;
        }
        String kana = Forms.kana(character);
        // The ROM writes these as two characters, and without the mark it would be another syllable.
        boolean voiced = !kana.equals(character) && rom.code(kana.charAt(1)) != CodeTable.ABSENT;
        boolean lostItsMark = voiced && Cells.code(cell) == rom.code(kana.charAt(0));
        if (!Cells.needsGlyph(cell) && !lostItsMark) {
            return cell;
        }
        // A character with no longer spelling, such as €, is its own spelling.
        spelling = voiced ? kana : Forms.spelling(composed);
        int head = spelling.codePointAt(0);
        spelt = Character.charCount(head);
        return repertoire.cell(head);
    }
}
