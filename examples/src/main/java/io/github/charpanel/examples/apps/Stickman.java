package io.github.charpanel.examples.apps;

import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Align;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;

/** A figure that walks across the panel. It is one character, whose glyph is changed in place for each pose. */
public final class Stickman {
    private static final Duration STEP = Duration.ofMillis(200);
    private static final char FIGURE = '♙';

    private static final Glyph STRIDING = Glyph.of("""
            .###.
            .#.#.
            .###.
            ..#.#
            .###.
            #.#..
            .#.#.
            #...#
            """);

    private static final Glyph PASSING = Glyph.of("""
            .###.
            .#.#.
            .###.
            ..#..
            .###.
            ..#..
            ..##.
            .#.#.
            """);

    private Stickman() {}

    /** Runs until it is interrupted. */
    public static void run(Lcd lcd, Clock clock) throws InterruptedException {
        int ground = lcd.geometry().rows() - 1;
        lcd.show(Align.CENTER, "Stickman");
        for (int column = 0; ; column = (column + 1) % lcd.geometry().columns()) {
            String row = " ".repeat(column) + FIGURE;
            lcd.update(() -> {
                lcd.define(FIGURE, STRIDING);
                lcd.showRow(ground, row);
            });
            clock.sleep(STEP);
            lcd.define(FIGURE, PASSING);
            clock.sleep(STEP);
        }
    }
}
