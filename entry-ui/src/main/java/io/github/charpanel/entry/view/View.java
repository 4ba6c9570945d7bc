package io.github.charpanel.entry.view;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.editors.Editor.Focus;
import io.github.charpanel.entry.editors.Editor.Trait;
import io.github.charpanel.entry.editors.Widths;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.Region;
import io.github.charpanel.lcd.scroll.Scroll;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws an editor in a region. All that it remembers is how far it has scrolled. */
public final class View {
    /** The newest character and the cursor. */
    private static final int LEAST_INPUT_COLUMNS = 2;
    /** Enough to read an option in as it scrolls by. */
    private static final int LEAST_OPTION_COLUMNS = 8;

    private static final long COVERING_MESSAGE_NANOS = 2_000_000_000;

    private final Lcd lcd;
    private final Editor<?> editor;
    private final Region region;
    /** The rows above the input. With none, the prompt stands beside it. */
    private int promptRows;

    private List<List<String>> prompt = List.of();
    private @Nullable String promptText;
    private long messageSince;
    private long markedSince;
    private int markedLine = -1;
    private int firstLine;
    private int firstColumn;
    private boolean cursorShows;
    private long movesAt = Clock.NEVER;

    /** The rows of the input, and the cell of the first that has the cursor. */
    private record Input(List<List<String>> rows, int cursor) {}

    /** Refuses a region that the panel lacks, or that has no room for input. */
    public View(Lcd lcd, String prompt, @Nullable Region wanted, Editor<?> editor) {
        this.lcd = lcd;
        this.editor = editor;
        this.region = fit(wanted, lcd.geometry());
        layOut(prompt);
        int needed = Math.min(LEAST_INPUT_COLUMNS, editor.focus().capacity());
        if (roomBesidePrompt() < needed && (editor.is(Trait.LINE) || region.columns() < needed)) {
            throw new IllegalArgumentException(
                    "The prompt \"%s\" leaves no room in %s; the input needs %d columns, beside it or on a second row"
                            .formatted(prompt, region, needed));
        }
    }

    private void layOut(String text) {
        if (!text.equals(promptText)) {
            promptText = text;
            promptRows = text.isEmpty() ? 0 : Math.min(text.split("\n").length, region.rows() - 1);
            prompt = heading(text);
        }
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

    /** Returns how long a message may stay: one that covers the input has to go by itself, once it could be read. */
    public long messageNanos(String message) {
        long scrolling = Scroll.of(excess(heading(message))).stepsToEnd() * Scroll.STEP_NANOS;
        return promptRows > 0 ? Clock.NEVER : COVERING_MESSAGE_NANOS + scrolling;
    }

    /** Returns when something that scrolls is next to be drawn. */
    public long movesAt() {
        return movesAt;
    }

    /** Draws the prompt, the input and any message in one update. Confirmed input has no cursor, and stands still. */
    public void draw(String question, @Nullable String message, boolean isNew, boolean confirmed, long now) {
        layOut(question);
        movesAt = Clock.NEVER;
        Focus focus = editor.focus();
        List<String> cells = Widths.cells(editor.line(focus.line()));
        int columns = inputColumns(cells.size());
        Input input = editor.is(Trait.LIST) ? list(focus, cells, columns, now) : line(focus, cells, columns);
        int start = region.columns() - columns;
        Region place = Region.of(region.row() + promptRows, region.column() + start, columns)
                .withRows(region.rows() - promptRows);

        List<List<String>> notice = heading(message == null ? "" : message);
        boolean editing = !confirmed && (message == null || promptRows > 0);
        movesAt = editing ? movesAt : Clock.NEVER;
        messageSince = isNew ? now : messageSince;
        int scrolled = scroll(excess(notice), messageSince, now);
        Cursor cursor = editing ? focus.cursor() : Cursor.HIDDEN;
        cursorShows = cursor != Cursor.HIDDEN;
        lcd.update(() -> {
            // If the prompt is shortened, one blank is left before the input.
            lcd.show(
                    region,
                    clipped(prompt, 0, columns > roomBesidePrompt() ? Math.max(0, start - 1) : region.columns()));
            lcd.show(place);
            for (int row = 0; row < input.rows().size(); row++) {
                show(place.row() + row, place.column(), input.rows().get(row));
            }
            if (editor.is(Trait.MASKED) && focus.cursor() == Cursor.UNDERLINE) {
                // The character that is being chosen is for the person at the panel, and no remote viewer.
                lcd.conceal(Region.of(place.row(), place.column() + input.cursor(), 1));
            }
            if (message != null) {
                lcd.show(region.withRows(Math.max(1, promptRows)), clipped(notice, scrolled, region.columns()));
            }
            lcd.moveTo(place.row(), place.column() + input.cursor());
            lcd.cursor(cursor);
        });
    }

    /** Returns the first cell to show of a text with so many cells too many, and notes when it next moves. */
    private int scroll(int hidden, long since, long now) {
        if (hidden <= 0) {
            return 0;
        }
        Scroll scroll = Scroll.of(hidden);
        long step = (now - since) / Scroll.STEP_NANOS;
        movesAt = Math.min(movesAt, since + scroll.nextStep(step) * Scroll.STEP_NANOS);
        return scroll.offset(step);
    }

    /** Starts anew after each wide character, which on some ROMs takes fewer cells and would move the rest. */
    private void show(int row, int column, List<String> cells) {
        int start = 0;
        for (int end = 1; end <= cells.size(); end++) {
            if (end == cells.size()
                    || (cells.get(end - 1).isEmpty() && !cells.get(end).isEmpty())) {
                lcd.show(Region.of(row, column + start, end - start), String.join("", cells.subList(start, end)));
                start = end;
            }
        }
    }

    /** Hides the cursor, if this view was showing it. */
    public void hideCursor() {
        if (cursorShows) {
            cursorShows = false;
            lcd.cursor(Cursor.HIDDEN);
        }
    }

    /** Returns the cells of each line of a prompt or a message. Lines that have no row of their own join the last. */
    private List<List<String>> heading(String text) {
        List<List<String>> lines = new ArrayList<>();
        for (String line : text.split("\n", Math.max(1, promptRows))) {
            lines.add(Widths.cells(line));
        }
        return lines;
    }

    private int excess(List<List<String>> lines) {
        int widest = 0;
        for (List<String> line : lines) {
            widest = Math.max(widest, line.size());
        }
        return widest - region.columns();
    }

    private static String[] clipped(List<List<String>> lines, int scrolled, int columns) {
        String[] rows = new String[lines.size()];
        for (int row = 0; row < rows.length; row++) {
            List<String> line = lines.get(row);
            int first = Math.max(0, Math.min(scrolled, line.size() - columns));
            rows[row] = String.join("", Clip.marked(line, first, columns));
        }
        return rows;
    }

    private int roomBesidePrompt() {
        return region.columns() - (promptRows == 0 ? prompt.get(0).size() : 0);
    }

    /** Text scrolls beside its prompt. A figure or an option takes the cells that it needs from it. */
    private int inputColumns(int width) {
        int needed = editor.is(Trait.LIST) ? Math.min(width + 1, LEAST_OPTION_COLUMNS) : Math.max(1, width);
        int least = editor.is(Trait.LINE)
                ? Math.min(LEAST_INPUT_COLUMNS, editor.focus().capacity())
                : needed;
        return Math.max(roomBesidePrompt(), Math.min(least, region.columns()));
    }

    private Input list(Focus focus, List<String> marked, int columns, long now) {
        int rows = Math.min(region.rows() - promptRows, focus.lines());
        firstLine = Math.max(focus.line() - rows + 1, Math.min(firstLine, focus.line()));
        int room = columns - 1;
        markedSince = focus.line() == markedLine ? markedSince : now;
        int scrolled = scroll(marked.size() - room, markedSince, now);
        markedLine = focus.line();
        List<List<String>> lines = new ArrayList<>();
        for (int line = firstLine; line < firstLine + rows; line++) {
            boolean isMarked = line == markedLine;
            List<String> row = Clip.marked(Widths.cells(editor.line(line)), isMarked ? scrolled : 0, room);
            row.add(0, isMarked ? ">" : " ");
            lines.add(row);
        }
        return new Input(lines, 0);
    }

    private Input line(Focus focus, List<String> cells, int columns) {
        String text = editor.line(0);
        int column = Widths.cells(text.substring(0, focus.column())).size();
        if (editor.is(Trait.FIGURE)) {
            return figure(cells, column, columns);
        }
        // A full line that fits stays still, with the cursor on its last character.
        int lastColumn = focus.capacity() - text.length() + cells.size() <= columns ? columns - 1 : Integer.MAX_VALUE;
        column = Math.min(column, lastColumn);
        // Scrolls as little as keeps the cursor and the character before it in view, and wastes no cell on the right.
        int minScroll = Math.max(0, column - columns + 1);
        int maxScroll = Math.min(column - 1, Math.min(cells.size(), lastColumn) - columns + 1);
        firstColumn = Math.max(minScroll, Math.min(firstColumn, maxScroll));
        return new Input(List.of(Clip.plain(cells, firstColumn, columns)), column - firstColumn);
    }

    /** Shows a figure whole, with its unit if all of that fits; or else the part of it that has the cursor. */
    private Input figure(List<String> cells, int column, int columns) {
        if (cells.size() <= columns) {
            List<String> withUnit = Widths.cells(editor.line(0) + editor.unit());
            List<String> row = withUnit.size() <= columns ? withUnit : cells;
            return new Input(List.of(row), Math.min(column, columns - 1));
        }
        int end = column + 1;
        while (Clip.isDigit(cells, end)) {
            end++;
        }
        // One cell after the part is left for an arrow. The one before it goes on a separator, if there is one.
        int first = Math.max(0, Math.min(column - 1, (end < cells.size() ? end + 1 : end) - columns));
        int separator = first;
        while (first > 0 && separator < column && Clip.isDigit(cells, separator)) {
            separator++;
        }
        first = separator < column ? separator : first;
        return new Input(List.of(Clip.marked(cells, first, columns)), Math.min(column - first, columns - 1));
    }
}
