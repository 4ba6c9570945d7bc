package io.github.charpanel.benchmarks.kernel;

import io.github.charpanel.benchmarks.tables.Figures;
import java.util.Locale;

/** A row of the table, with the most that each board may take as a multiple of Diozero's drivers. */
enum Figure {
    FRAME("A whole 20x4 frame on I2C", 0.35, 0.35),
    PINS("A whole 20x4 frame on four pins", 1, 1),
    IDLE("Idle keypad, CPU ticks in 5 s", 0.2, 0.2),
    RESTING("One key resting, CPU ticks in 10 s", 1, 0.5),
    START("From `main` to the first text", 1.15, 0.7),
    MEMORY("Resident memory", 1.1, 1),
    PANEL("From `main` to the first text with `Panel.open`, which also opens the keypad"),
    EXAMPLES("From `java` to the first text, with the examples jar's `show`");

    final String work;
    final double mostOnDiozero;
    final double mostOnLinux;

    Figure(String work) {
        this(work, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    Figure(String work, double mostOnDiozero, double mostOnLinux) {
        this.work = work;
        this.mostOnDiozero = mostOnDiozero;
        this.mostOnLinux = mostOnLinux;
    }

    /** Returns its name on the command line and in the trials' output. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the figure of Diozero's drivers to compare with. */
    Figure baseline() {
        return this == PANEL ? START : this;
    }

    String target() {
        return Double.isInfinite(mostOnDiozero)
                ? "none"
                : "at most " + Figures.ratio(mostOnDiozero, 1) + "; " + Figures.ratio(mostOnLinux, 1);
    }

    String write(long value) {
        return switch (this) {
            case IDLE, RESTING -> Figures.count(value);
            case MEMORY -> Figures.number(value / 1024.0) + " MB";
            default -> Figures.time(value);
        };
    }
}
