package io.github.charpanel.benchmarks;

import java.util.List;

/** One line of a table. Counts are the same on every machine, so they are judged apart from times. */
record Row(List<String> cells, boolean countsHold, boolean timesHold) {
    static Row of(String... cells) {
        return new Row(List.of(cells), true, true);
    }

    Row counted(boolean holds) {
        return new Row(cells, countsHold && holds, timesHold);
    }

    Row timed(boolean holds) {
        return new Row(cells, countsHold, timesHold && holds);
    }

    String markdown() {
        String verdict = !countsHold ? "**no**" : timesHold ? "yes" : "**no** (time)";
        return "| " + String.join(" | ", cells) + " | " + verdict + " |";
    }
}
