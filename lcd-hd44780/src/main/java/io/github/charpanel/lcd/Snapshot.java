package io.github.charpanel.lcd;

import io.github.charpanel.lcd.text.Frame;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an {@link Lcd} showed at one moment. Immutable, and equal to another of the same picture. */
public final class Snapshot {
    private final Geometry geometry;
    private final Frame frame;

    Snapshot(Geometry geometry, Frame frame) {
        this.geometry = geometry;
        this.frame = frame;
    }

    /** Returns the display's size. */
    public Geometry geometry() {
        return geometry;
    }

    /** Returns the {@linkplain #text text} of each row, at full width. */
    public List<String> rows() {
        return frame.rows(geometry.columns());
    }

    /**
     * Returns what a person reads in a cell: one character, unless the ROM has a sequence such as "⁻¹" in one cell. A
     * glyph of yours gives the character that you defined it for. A cell that no character describes gives U+FFFD. It is
     * never a control character.
     */
    public String text(int row, int column) {
        return frame.cells().get(geometry.cell(row, column)).text();
    }

    /** Returns the dots of a cell that is drawn from a glyph slot, and nothing for a character of the ROM. */
    public Optional<Glyph> glyph(int row, int column) {
        return Optional.ofNullable(frame.cells().get(geometry.cell(row, column)).dots())
                .map(Glyph::new);
    }

    /** Returns how the cursor shows. */
    public Cursor cursor() {
        return Cursor.of(frame.underline(), frame.blink());
    }

    /** Returns the cursor's row, or 0 if it is hidden. */
    public int cursorRow() {
        return frame.cursorCell() / geometry.columns();
    }

    /** Returns the cursor's column, or 0 if it is hidden. */
    public int cursorColumn() {
        return frame.cursorCell() % geometry.columns();
    }

    /** Returns the backlight as {@code 0xRRGGBB}: 0 if it is off, and white unless a colour was set. */
    public int backlightColor() {
        return frame.backlight();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Snapshot that && geometry.equals(that.geometry) && frame.equals(that.frame);
    }

    @Override
    public int hashCode() {
        return frame.hashCode();
    }

    /** Returns the rows, one a line, between bars. */
    @Override
    public String toString() {
        return "|" + String.join("|\n|", rows()) + "|";
    }
}
