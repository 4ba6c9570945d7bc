package io.github.charpanel.lcd.controller.driver;

/** Encodes the HD44780's instructions. The highest bit that is set names the instruction; the rest are its fields. */
public final class Instructions {
    static final int CLEAR = 0x01;
    static final int HOME = 0x02;

    static final int ENTRY_MODE = 0x04;
    static final int INCREMENT = 0x02;
    static final int SHIFT_ON_WRITE = 0x01;
    /** The entry mode that memory is filled in. */
    static final int FORWARDS = ENTRY_MODE | INCREMENT;

    static final int DISPLAY_CONTROL = 0x08;
    static final int DISPLAY_ON = 0x04;
    static final int CURSOR_ON = 0x02;
    static final int BLINK_ON = 0x01;
    static final int ANY_CURSOR = CURSOR_ON | BLINK_ON;

    static final int SHIFT = 0x10;
    static final int WHOLE_DISPLAY = 0x08;
    static final int RIGHT = 0x04;

    static final int FUNCTION_SET = 0x20;
    static final int EIGHT_BITS = 0x10;
    static final int TWO_LINES = 0x08;
    static final int TALL_FONT = 0x04;

    static final int CGRAM_ADDRESS = 0x40;
    static final int DDRAM_ADDRESS = 0x80;

    private Instructions() {}

    static int entryMode(boolean increment, boolean shift) {
        return ENTRY_MODE | (increment ? INCREMENT : 0) | (shift ? SHIFT_ON_WRITE : 0);
    }

    /** Encodes display on/off control. */
    public static int displayControl(boolean display, boolean cursor, boolean blink) {
        return DISPLAY_CONTROL | (display ? DISPLAY_ON : 0) | (cursor ? CURSOR_ON : 0) | (blink ? BLINK_ON : 0);
    }

    static int shift(boolean wholeDisplay, boolean right) {
        return SHIFT | (wholeDisplay ? WHOLE_DISPLAY : 0) | (right ? RIGHT : 0);
    }

    /** Encodes function set. */
    public static int functionSet(boolean eightBits, boolean twoLines, boolean tallFont) {
        return FUNCTION_SET | (eightBits ? EIGHT_BITS : 0) | (twoLines ? TWO_LINES : 0) | (tallFont ? TALL_FONT : 0);
    }

    /** Returns the instruction without its fields. */
    static int kind(int instruction) {
        return Integer.highestOneBit(instruction);
    }

    static boolean has(int instruction, int field) {
        return (instruction & field) != 0;
    }
}
