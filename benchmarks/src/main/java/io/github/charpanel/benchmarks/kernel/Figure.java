package io.github.charpanel.benchmarks.kernel;

import io.github.charpanel.benchmarks.tables.Figures;
import java.util.Locale;

/** A row of the table. */
enum Figure {
    KEY("A key's contact to its digit on I2C", Baseline.LIMIT),
    FIRST("The same for the first key after the start", Baseline.LIMIT),
    DETENT("A detent to the menu's new rows", Baseline.LIMIT),
    TAP("Pin operations for a 0.6 s tap", Baseline.NONE),
    FRAME("A whole 20x4 frame on I2C", Baseline.DRIVERS),
    PINS("A whole 20x4 frame on four pins", Baseline.DRIVERS),
    WARM("The same after 200 more frames", Baseline.DRIVERS),
    IDLE("Idle keypad, CPU ticks in 5 s", Baseline.DRIVERS),
    RESTING("One key resting, CPU ticks in 10 s", Baseline.DRIVERS),
    START("From `main` to the first text", Baseline.DRIVERS),
    PANEL("The same with `Panel.open`; Diozero opens its keypad too", Baseline.DRIVERS),
    MEMORY("Resident memory", Baseline.DRIVERS),
    SERVICE("From `java` to a menu's home screen, with the service's flags", Baseline.NO_FLAGS),
    FOOTPRINT("Resident memory then", Baseline.NO_FLAGS);

    /** What a figure is compared with. */
    enum Baseline {
        DRIVERS("Diozero's drivers"),
        LIMIT("debouncing and the wire"),
        NO_FLAGS("no flags"),
        NONE("");

        final String words;

        Baseline(String words) {
            this.words = words;
        }

        /** Returns its name in the trials' output. */
        String contender(String board) {
            return this == NO_FLAGS ? board + "-plain" : name().toLowerCase(Locale.ROOT);
        }
    }

    final String work;
    final Baseline baseline;

    Figure(String work, Baseline baseline) {
        this.work = work;
        this.baseline = baseline;
    }

    /** Returns its name on the command line and in the trials' output. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String write(long value) {
        return switch (this) {
            case IDLE, RESTING, TAP -> Figures.count(value);
            case MEMORY, FOOTPRINT -> Figures.number(value / 1024.0) + " MB";
            default -> Figures.time(value);
        };
    }
}
