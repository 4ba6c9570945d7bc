package io.github.charpanel.menu.view;

import static io.github.charpanel.menu.view.ScrollingText.cut;
import static io.github.charpanel.menu.view.ScrollingText.spread;

import io.github.charpanel.lcd.Bar;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.TextWidth;
import java.util.ArrayList;
import java.util.List;

/** Lays out the menu's own pages as rows of text, for a panel of one size at one moment. */
public final class PageLayout {
    /**
     * One row of a list.
     *
     * @param label what stands at the left
     * @param value what stands at the right, or nothing
     * @param urgent whether the value is a note, which has the row to itself if the label would get too little of it
     */
    public record Row(String label, String value, boolean urgent) {}

    /** Shows that the program's code is running. Every character set has it, and it needs no translation. */
    public static final String BUSY = "...";

    private static final String MARK = ">";
    private static final int LEAST_INPUT_COLUMNS = 3;

    private final int columns;
    private final int rows;
    private final ScrollingText scrolling;

    /** Takes the time at which text that is too long began to scroll, or never if it stands still. */
    public PageLayout(Geometry geometry, long scrollingSince, long now) {
        this.columns = geometry.columns();
        this.rows = geometry.rows();
        this.scrolling = new ScrollingText(scrollingSince, now);
    }

    /** Returns when something that was laid out next moves. */
    public long deadline() {
        return scrolling.deadline();
    }

    /** Returns how many items fit. A title is worth a row only where that leaves more than one. */
    public int listRows() {
        return rows > 2 ? rows - 1 : rows;
    }

    /** Returns a prompt that leaves room for the input beside it, if the panel has only one row. */
    public String prompt(String prompt) {
        if (rows > 1) {
            return prompt;
        }
        String line = prompt.replace('\n', ' ').strip();
        int room = columns - LEAST_INPUT_COLUMNS;
        return !line.isEmpty() && TextWidth.of(line) < room ? line + " " : cut(line, room);
    }

    /**
     * Lays out the items in view, with an arrow if there are more above or below. The arrow takes a cell that is free
     * anyway, so that values have the right edge to themselves.
     */
    public List<String> list(String title, List<Row> items, int marked, boolean above, boolean below) {
        String more = above ? (below ? "↕" : "↑") : below ? "↓" : "";
        List<String> lines = new ArrayList<>();
        boolean titled = listRows() < rows;
        if (titled) {
            lines.add(spread(cut(title, columns - 2), more, columns));
        }
        for (int i = 0; i < items.size(); i++) {
            boolean arrow = !more.isEmpty() && !titled && (i != marked || rows == 1);
            lines.add((arrow ? more : i == marked ? MARK : " ") + row(items.get(i), i == marked));
        }
        return lines;
    }

    private String row(Row row, boolean marked) {
        int width = columns - 1;
        int room = width - TextWidth.of(row.value()) - 1;
        if (row.urgent() && TextWidth.of(row.label()) > room && room <= width / 2) {
            return spread("", scrolling.slide(row.value(), width), width);
        }
        return scrolling.row(row.label(), row.value(), width, marked);
    }

    /** Lays out a question with two answers. Where both do not fit, it shows only the one that is chosen. */
    public List<String> question(String subject, String question, String no, String yes, boolean agreed) {
        int room = columns - TextWidth.of(question) - 1;
        String first = (agreed ? " " : MARK) + no;
        String second = (agreed ? MARK : " ") + yes;
        int width = TextWidth.of(first + second);
        boolean ownRow = width > room && rows > 1;
        int available = ownRow ? columns : room;
        String both = first + (width < available ? " " : "") + second;
        String chosen = agreed ? yes : no;
        if (ownRow) {
            String answers = spread("", width <= columns ? both : cut(MARK + chosen, columns), columns);
            return rows > 2
                    ? List.of(scrolling.slide(subject, columns), scrolling.slide(question, columns), answers)
                    : List.of(scrolling.slide(subject + ": " + question, columns), answers);
        }
        String answer = width <= room ? both : cut(chosen, columns - 3);
        String line = spread(scrolling.slide(question, columns - TextWidth.of(answer)), answer, columns);
        return rows == 1 ? List.of(line) : List.of(scrolling.slide(subject, columns), line);
    }

    /**
     * Lays out a task. Its text has a row of its own on a tall panel, and otherwise takes the place of the percentage.
     *
     * @param percent how far it is, or -1 if it has not said
     */
    public List<String> task(String subject, int percent, String text, String action) {
        String figure = percent < 0 ? "" : percent + "%";
        int room = columns - figure.length() - (figure.isEmpty() ? 0 : 1);
        String first = rows < 4 && !text.isEmpty()
                ? scrolling.row(subject, text, columns, true)
                : spread(scrolling.slide(subject, room), figure, columns);
        String button = cut(MARK + action, columns);
        int barColumns = rows > 2 ? columns : columns - TextWidth.of(button) - 1;
        String bar = barColumns < 4 ? "" : Bar.of(percent / 100.0, barColumns);
        return switch (rows) {
            case 1 -> List.of(first);
            case 2 -> List.of(first, spread(bar, button, columns));
            case 3 -> List.of(first, bar, spread("", button, columns));
            default -> List.of(first, bar, scrolling.slide(text, columns), spread("", button, columns));
        };
    }

    /**
     * Lays out a message, with a button unless {@code action} is empty. It wraps at spaces. What is left for the last row
     * scrolls there, as does a word that is wider than the panel.
     */
    public List<String> message(String text, String action) {
        List<String> wrapped = wrap(text);
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            int end = row == rows - 1 ? wrapped.size() : Math.min(row + 1, wrapped.size());
            lines.add(scrolling.slide(String.join(" ", wrapped.subList(Math.min(row, end), end)), columns));
        }
        String last = lines.get(rows - 1);
        String button = MARK + action;
        if (!action.isEmpty() && TextWidth.of(last) + TextWidth.of(button) < columns) {
            lines.set(rows - 1, spread(last, button, columns));
        }
        return lines;
    }

    private List<String> wrap(String text) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n", -1)) {
            String line = null;
            for (String word : paragraph.split(" ", -1)) {
                if (line != null && TextWidth.of(line) + TextWidth.of(word) >= columns) {
                    lines.add(line);
                    line = null;
                }
                line = line == null ? word : line + " " + word;
            }
            lines.add(line == null ? "" : line);
        }
        return lines;
    }
}
