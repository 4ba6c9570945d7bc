package io.github.charpanel.examples.apps;

import io.github.charpanel.lcd.Lcd;
import java.util.List;
import java.util.Optional;

/** Puts text on the LCD. Rows are cut at the edge, and the text stays after the program ends. */
public final class Show {
    private Show() {}

    /** Where lines come from. */
    @FunctionalInterface
    public interface Lines {
        /** Waits for the next line, or returns nothing at the end. */
        Optional<String> readLine() throws InterruptedException;
    }

    /** Replaces the screen. Rows that the panel lacks are left out. */
    public static void rows(Lcd lcd, List<String> rows) {
        lcd.show(rows.stream().limit(lcd.geometry().rows()).toArray(String[]::new));
    }

    /** Replaces the screen with each line of input, in which tabs separate rows. Only what changed is sent. */
    public static void eachLine(Lcd lcd, Lines input) throws InterruptedException {
        for (Optional<String> line = input.readLine(); line.isPresent(); line = input.readLine()) {
            rows(lcd, List.of(line.get().split("\t", -1)));
        }
    }
}
