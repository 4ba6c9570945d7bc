package io.github.charpanel.lcd.controller.driver;

/** How each font divides CGRAM into slots. */
public enum GlyphLayout {
    /** Eight glyphs of 5x8 dots. */
    SHORT(8, 8),
    /** Four glyphs of 5x10 dots and a cursor row. */
    TALL(4, 11);

    /** Character codes below this one show CGRAM. */
    public static final int FIRST_ROM_CODE = 0x10;

    private final int slots;
    private final int rows;

    GlyphLayout(int slots, int rows) {
        this.slots = slots;
        this.rows = rows;
    }

    /** Returns the layout under a function set. */
    public static GlyphLayout of(int function) {
        return Instructions.has(function, Instructions.TALL_FONT) ? TALL : SHORT;
    }

    /** Returns the number of slots. */
    public int slots() {
        return slots;
    }

    /** Returns the number of rows that a glyph shows. */
    public int rows() {
        return rows;
    }

    /** Refuses a glyph that is too tall. */
    public void checkRows(int count) {
        if (count > rows) {
            throw new IllegalArgumentException("A glyph of " + count + " rows does not fit: this font has " + rows);
        }
    }

    /** Returns the CGRAM address of one row of a glyph. */
    public int address(int slot, int row) {
        return slot * (ChipState.CGRAM_SIZE / slots) + row;
    }

    /** Returns the character code that shows a slot. */
    public int code(int slot) {
        return slot * 8 / slots;
    }

    /** Returns the slot that a code shows, as a set of bits: empty if the code is in ROM or unknown. */
    public int slotBit(int code) {
        return code >= 0 && code < FIRST_ROM_CODE ? 1 << (code % 8 * slots / 8) : 0;
    }
}
