package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.font.Dots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a person sees of a display.
 *
 * @param cells row by row
 * @param cursorCell 0 if the cursor is hidden
 */
public record Frame(List<Cell> cells, int cursorCell, boolean underline, boolean blink, int backlight) {
    /** A cell's text, and its dots if it is drawn from a glyph slot. */
    public record Cell(String text, @Nullable Dots dots) {}

    /** Returns the text in rows of this width. */
    public List<String> rows(int columns) {
        List<String> rows = new ArrayList<>();
        for (int first = 0; first < cells.size(); first += columns) {
            StringBuilder row = new StringBuilder();
            cells.subList(first, first + columns).forEach(cell -> row.append(cell.text()));
            rows.add(row.toString());
        }
        return List.copyOf(rows);
    }
}
