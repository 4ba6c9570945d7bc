package io.github.charpanel.benchmarks.tables;

import java.util.List;

/** One line of a table. Counts are the same on every machine, so they are judged apart from times. */
public record Row(List<String> cells, boolean countsHold, boolean timesHold) {

    /** Makes a row whose targets hold. */
    public static Row of(String... cells) {
        return new Row(List.of(cells), true, true);
    }

    /** Adds a target that is a count. */
    public Row counted(boolean holds) {
        return new Row(cells, countsHold && holds, timesHold);
    }

    /** Adds a target that is a time. */
    public Row timed(boolean holds) {
        return new Row(cells, countsHold, timesHold && holds);
    }

    /** Returns the cells as a line of a table. */
    public String markdown() {
        return markdown(cells.size());
    }

    /** Returns the first cells as a line of a table. */
    public String markdown(int columns) {
        return "| " + String.join(" | ", cells.subList(0, columns)) + " |";
    }
}
