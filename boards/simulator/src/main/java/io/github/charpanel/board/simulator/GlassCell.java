package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.lcd.DotFont;
import io.github.charpanel.board.simulator.lcd.Registers;
import java.util.List;
import java.util.Optional;

/** One character position of an LCD at one instant. Immutable. */
public final class GlassCell {
    private final int row;
    private final int column;
    private final Registers.Cell cell;
    private final String text;

    GlassCell(int row, int column, Registers.Cell cell, SimulatedRom rom) {
        this.row = row;
        this.column = column;
        this.cell = cell;
        if (cell.slot() >= 0) {
            text = String.valueOf((char) ('₀' + cell.slot()));
        } else {
            text = cell.shown() ? rom.decode(cell.code()) : " ";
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
        return cell.code();
    }

    /** Returns what the cell shows, as {@link SimulatedLcd#rows()} does. */
    public String text() {
        return text;
    }

    /** Returns whether the cell shows a glyph from CGRAM. */
    public boolean isGlyph() {
        return cell.slot() >= 0;
    }

    /**
     * Returns the dots without the cursor: 8 rows (11 in the 5x10 font) of five characters, {@code #} for lit and {@code
     * .} for dark. A glyph's are exact. A ROM character's are the simulator's own drawing, and empty if it has none: it
     * draws the Latin, Greek and Russian letters and the common symbols.
     */
    public Optional<List<String>> dots() {
        return isGlyph() ? Optional.of(cell.dots()) : DotFont.drawing(text, cell.height());
    }

    /** Returns whether the underline cursor shows here. */
    public boolean isUnderlined() {
        return cell.underlined();
    }

    /** Returns whether the blinking cursor is here, in either phase. */
    public boolean isBlinking() {
        return cell.blinking();
    }

    @Override
    public String toString() {
        return "'%s' at (%d, %d)%s%s"
                .formatted(text, row, column, isUnderlined() ? ", underlined" : "", isBlinking() ? ", blinking" : "");
    }
}
