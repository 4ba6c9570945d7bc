package io.github.charpanel.menu.view;

import static io.github.charpanel.menu.view.Fitter.cut;
import static io.github.charpanel.menu.view.Fitter.spread;

import io.github.charpanel.lcd.Bar;
import io.github.charpanel.lcd.TextWidth;
import io.github.charpanel.menu.navigation.Picture;
import io.github.charpanel.menu.navigation.Picture.Row;
import java.util.ArrayList;
import java.util.List;

/** Turns a picture into rows of text for a panel of one size. */
final class Layout {
    private static final String MARK = ">";

    private final int columns;
    private final int rows;
    private final Fitter fitter;

    Layout(int columns, int rows, Fitter fitter) {
        this.columns = columns;
        this.rows = rows;
        this.fitter = fitter;
    }

    /** A title is worth a row only where that leaves more than one item. */
    static int listRows(int rows) {
        return rows > 2 ? rows - 1 : rows;
    }

    /** Returns nothing for a picture that something else draws. */
    List<String> of(Picture picture) {
        if (picture instanceof Picture.Listing listing) {
            return listing(listing);
        }
        if (picture instanceof Picture.Question question) {
            return question(question);
        }
        if (picture instanceof Picture.Working working) {
            return working(working);
        }
        return picture instanceof Picture.Message message ? message(message) : List.of();
    }

    /** The arrow for more takes a cell that is free anyway, so that values have the right edge to themselves. */
    private List<String> listing(Picture.Listing listing) {
        String more = listing.above() ? (listing.below() ? "↕" : "↑") : listing.below() ? "↓" : "";
        List<String> lines = new ArrayList<>();
        boolean titled = listRows(rows) < rows;
        if (titled) {
            lines.add(spread(cut(listing.title(), columns - 2), more, columns));
        }
        for (int i = 0; i < listing.rows().size(); i++) {
            boolean marked = i == listing.marked();
            boolean arrow = !more.isEmpty() && !titled && (!marked || rows == 1);
            lines.add((arrow ? more : marked ? MARK : " ") + row(listing.rows().get(i), marked));
        }
        return lines;
    }

    private String row(Row row, boolean marked) {
        int width = columns - 1;
        if (row.urgent() && TextWidth.of(row.label()) + TextWidth.of(row.value()) >= width) {
            return spread("", fitter.slide(row.value(), width), width);
        }
        return fitter.row(row.label(), row.value(), width, marked);
    }

    private List<String> question(Picture.Question question) {
        String both = (question.agreed() ? " " : MARK) + question.no() + " " + (question.agreed() ? MARK : " ")
                + question.yes();
        int room = columns - TextWidth.of(question.question()) - 1;
        String answer = TextWidth.of(both) <= room
                ? both
                : cut(question.agreed() ? question.yes() : question.no(), columns - 3);
        String line = spread(fitter.slide(question.question(), columns - TextWidth.of(answer)), answer, columns);
        return rows == 1 ? List.of(line) : List.of(fitter.slide(question.subject(), columns), line);
    }

    private List<String> working(Picture.Working working) {
        String percent = working.percent() < 0 ? "" : working.percent() + "%";
        int room = columns - percent.length() - (percent.isEmpty() ? 0 : 1);
        String first = spread(fitter.slide(working.subject(), room), percent, columns);
        String button = cut(MARK + working.button(), columns);
        int barColumns = rows > 2 ? columns : columns - TextWidth.of(button) - 1;
        String bar = barColumns < 4 ? "" : Bar.of(working.percent() / 100.0, barColumns);
        return switch (rows) {
            case 1 -> List.of(first);
            case 2 -> List.of(first, spread(bar, button, columns));
            case 3 -> List.of(first, bar, spread("", button, columns));
            default -> List.of(first, bar, "", spread("", button, columns));
        };
    }

    /** Wraps at spaces. What is left for the last row scrolls there, as does a word that is wider than the panel. */
    private List<String> message(Picture.Message message) {
        List<String> wrapped = wrap(message.text());
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            int end = row == rows - 1 ? wrapped.size() : Math.min(row + 1, wrapped.size());
            lines.add(fitter.slide(String.join(" ", wrapped.subList(Math.min(row, end), end)), columns));
        }
        String last = lines.get(rows - 1);
        String button = MARK + message.button();
        if (TextWidth.of(last) + TextWidth.of(button) < columns) {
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
