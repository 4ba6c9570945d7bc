package io.github.charpanel.entry.view;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.editors.Editor.Focus;
import io.github.charpanel.entry.editors.Widths;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.Region;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws an editor in a region. All that it remembers is how far it has scrolled. */
public final class View {
    /** The newest character and the cursor. */
    private static final int LEAST_INPUT_COLUMNS = 2;

    private static final long COVERING_MESSAGE_NANOS = 2_000_000_000;

    private final Lcd lcd;
    private final String prompt;
    private final Region region;
    private final Region input;
    private int firstLine;
    private int firstColumn;
    private boolean cursorShows;

    /** Refuses a region that the panel lacks, or that has no room for input. */
    public View(Lcd lcd, String prompt, @Nullable Region wanted, int maxLength) {
        this.lcd = lcd;
        this.prompt = prompt;
        this.region = fit(wanted, lcd.geometry());
        int promptRows = region.rows() > 1 && !prompt.isEmpty() ? 1 : 0;
        int promptColumns = promptRows == 0 ? Widths.of(prompt) : 0;
        int columns = region.columns() - promptColumns;
        int needed = Math.min(LEAST_INPUT_COLUMNS, maxLength);
        if (columns < needed) {
            throw new IllegalArgumentException(
                    "The prompt \"%s\" leaves no room in %s; the input needs %d columns, beside it or on a second row"
                            .formatted(prompt, region, needed));
        }
        this.input = Region.of(region.row() + promptRows, region.column() + promptColumns, columns)
                .withRows(region.rows() - promptRows);
    }

    private static Region fit(@Nullable Region wanted, Geometry panel) {
        if (wanted == null) {
            return Region.of(0, 0, panel.columns()).withRows(panel.rows());
        }
        if (wanted.rows() > panel.rows() - wanted.row() || wanted.columns() > panel.columns() - wanted.column()) {
            throw new IllegalArgumentException("The field's region %s does not fit a %dx%d panel"
                    .formatted(wanted, panel.columns(), panel.rows()));
        }
        return wanted;
    }

    /** Returns how long a message may stay: one that covers the input has to go by itself. */
    public long messageNanos() {
        return messageCoversInput() ? COVERING_MESSAGE_NANOS : Clock.NEVER;
    }

    /** Draws the prompt, the input and any message in one update. Confirmed input has no cursor. */
    public void draw(Editor<?> editor, @Nullable String message, boolean confirmed) {
        Focus focus = editor.focus();
        // A full line that fits stays still, with the cursor on its last character.
        int lastColumn = focus.capacity() <= input.columns() ? input.columns() - 1 : Integer.MAX_VALUE;
        int column = Math.min(focus.column(), lastColumn);
        scrollTo(focus, column, Math.min(editor.line(focus.line()).length(), lastColumn));
        String[] lines = new String[Math.min(input.rows(), focus.lines())];
        Arrays.setAll(lines, row -> editor.line(firstLine + row).substring(firstColumn));

        boolean editing = !confirmed && (message == null || !messageCoversInput());
        Cursor cursor = editing ? focus.cursor() : Cursor.HIDDEN;
        cursorShows = cursor != Cursor.HIDDEN;
        lcd.update(() -> {
            lcd.show(region, prompt);
            lcd.show(input, lines);
            if (message != null) {
                lcd.show(region.withRows(1), message);
            }
            lcd.moveTo(input.row(), input.column() + column - firstColumn);
            lcd.cursor(cursor);
        });
    }

    /** Hides the cursor, if this view was showing it. */
    public void hideCursor() {
        if (cursorShows) {
            cursorShows = false;
            lcd.cursor(Cursor.HIDDEN);
        }
    }

    /** Scrolls as little as keeps the cursor and the character before it in view, and wastes no cell on the right. */
    private void scrollTo(Focus focus, int column, int end) {
        firstLine = Math.max(focus.line() - input.rows() + 1, Math.min(firstLine, focus.line()));
        int furthest = Math.min(column - 1, end - input.columns() + 1);
        firstColumn = Math.max(Math.max(0, column - input.columns() + 1), Math.min(firstColumn, furthest));
    }

    private boolean messageCoversInput() {
        return input.row() == region.row();
    }
}
