package io.github.charpanel.examples.apps;

import io.github.charpanel.examples.console.Dialogue;
import io.github.charpanel.lcd.Lcd;
import java.util.List;
import java.util.Optional;

/** Puts text on the LCD. Rows are cut at the edge, and the text stays after the program ends. */
public final class Show {
    private Show() {}

    /** Replaces the screen. Rows that the panel lacks are left out. */
    public static void rows(Lcd lcd, List<String> rows) {
        lcd.show(rows.stream().limit(lcd.geometry().rows()).toArray(String[]::new));
    }

    /** Replaces the screen with each line of input, in which tabs separate rows. Only what changed is sent. */
    public static void eachLine(Lcd lcd, Dialogue input) throws InterruptedException {
        for (Optional<String> line = input.readLine(); line.isPresent(); line = input.readLine()) {
            rows(lcd, List.of(line.get().split("\t", -1)));
        }
    }
}
