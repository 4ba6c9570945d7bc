package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.controller.driver.ChipState;
import io.github.charpanel.lcd.font.Lookalikes;

/**
 * What one cell is to show, as an int so that a frame allocates nothing: {@link ChipState#UNKNOWN}, a bare character
 * code, a character with its code in the ROM, or a character that needs a glyph in CGRAM and gets its code only when the
 * screen is sent. Bits 0 to 7 hold the code, bit 8 says that it needs a glyph, and bits 9 to 29 hold the code point.
 */
final class Cells {
    static final int BLANK = ChipState.SPACE;

    /** Added to a cell of the canvas that snapshots must not give away. It lies above the highest character. */
    static final int CONCEALED = 1 << 30;

    private static final int NEEDS_GLYPH = 0x100;
    private static final int CHARACTER_SHIFT = 9;

    private Cells() {}

    static int inRom(int codePoint, int code) {
        return codePoint == ' ' ? code : codePoint << CHARACTER_SHIFT | code;
    }

    static int custom(int codePoint) {
        return codePoint << CHARACTER_SHIFT | NEEDS_GLYPH;
    }

    static boolean needsGlyph(int cell) {
        return cell > 0 && (cell & NEEDS_GLYPH) != 0;
    }

    /** Returns the character, or 0 for a blank and for a cell that has only a code. */
    static int codePoint(int cell) {
        return Math.max(0, cell) >> CHARACTER_SHIFT;
    }

    /** Returns what a person reads in a cell. */
    static String text(int cell, CodeTable rom) {
        if (cell == BLANK) {
            return " ";
        }
        return codePoint(cell) == 0 ? rom.text(cell) : Character.toString(Lookalikes.plain(codePoint(cell)));
    }

    /** Returns the code of a cell that needs no glyph, or {@link ChipState#UNKNOWN}. */
    static int code(int cell) {
        return cell < 0 ? cell : cell & 0xFF;
    }
}
