package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.lcd.DotFont;
import io.github.charpanel.board.simulator.lcd.Registers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One character position of an LCD at one instant. Immutable. */
public final class GlassCell {
    private static final int GLYPH_CODES = 16;

    private final int row;
    private final int column;
    private final int code;
    private final String text;
    private final int height;
    private final byte @Nullable [] dots;
    private final boolean underlined;
    private final boolean blinking;

    GlassCell(int row, int column, int homeAddress, Registers registers, SimulatedRom rom) {
        int address = registers.shownAt(homeAddress);
        boolean shown = address >= 0 && registers.showsText();
        // As on the chip, an address counter that points into CGRAM puts the cursor somewhere meaningless.
        boolean atCursor = shown && address == registers.address;
        this.row = row;
        this.column = column;
        code = address < 0 ? Registers.SPACE : registers.ddram[address] & 0xFF;
        height = registers.isTall() ? 11 : 8;
        underlined = atCursor && registers.underline;
        blinking = atCursor && registers.blink;
        if (shown && code < GLYPH_CODES) {
            int slot = registers.isTall() ? (code >> 1) & 3 : code & 7;
            int first = slot * (registers.isTall() ? 16 : 8);
            text = String.valueOf((char) ('₀' + slot));
            dots = Arrays.copyOfRange(registers.cgram, first, first + height);
        } else {
            text = shown ? rom.decode(code) : " ";
            dots = null;
        }
    }

    /** Returns the row, from 0. */
    public int row() {
        return row;
    }

    /** Returns the column, from 0. */
    public int column() {
        return column;
    }

    /** Returns the character code behind the cell, even if the display is off; 0x20 where no address reaches it. */
    public int code() {
        return code;
    }

    /** Returns what the cell shows, as {@link SimulatedLcd#rows()} does. */
    public String text() {
        return text;
    }

    /** Returns whether the cell shows a glyph from CGRAM. */
    public boolean isGlyph() {
        return dots != null;
    }

    /**
     * Returns the dots without the cursor: 8 rows (11 in the 5x10 font) of five characters, {@code #} for lit and {@code
     * .} for dark. A glyph's are exact. A ROM character's are the simulator's own drawing, and empty if it has none: it
     * draws ASCII and the common symbols.
     */
    public Optional<List<String>> dots() {
        return dots != null ? Optional.of(DotFont.art(dots)) : DotFont.drawing(text, height);
    }

    /** Returns whether the underline cursor shows here. */
    public boolean isUnderlined() {
        return underlined;
    }

    /** Returns whether the blinking cursor is here, in either phase. */
    public boolean isBlinking() {
        return blinking;
    }

    @Override
    public String toString() {
        return "'%s' at (%d, %d)%s%s"
                .formatted(text, row, column, underlined ? ", underlined" : "", blinking ? ", blinking" : "");
    }
}
