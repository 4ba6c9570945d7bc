package io.github.charpanel.examples.doctor;

import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;

/** A screen that shows at a glance whether every row, both edges, the glyphs and the backlight work. */
final class TestPattern {
    static final String GUIDE = """
            Expect a mark in each corner, and on each row its number, a heart and letters.
            The backlight blinks twice.
              Blank:           turn the contrast screw; check power and ground.
              A row of blocks: powered, but no data arrives; check the wires or pin map.
              Shifted rows:    the size is wrong; for a 16x1, try also 16x1-linear.
              Odd characters:  data wires are loose or in the wrong order.""";

    private static final Duration BLINK = Duration.ofMillis(250);
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz".repeat(2);

    private TestPattern() {}

    static void show(Lcd lcd, Clock clock) throws InterruptedException {
        lcd.define('┌', Glyph.of("#####", "#....", "#....", "#...."));
        lcd.define('┐', Glyph.of("#####", "....#", "....#", "....#"));
        lcd.define('└', Glyph.of(".....", ".....", ".....", ".....", "#....", "#....", "#....", "#####"));
        lcd.define('┘', Glyph.of(".....", ".....", ".....", ".....", "....#", "....#", "....#", "#####"));
        lcd.define('♥', Glyph.of(".....", ".#.#.", "#####", "#####", ".###.", "..#.."));
        Geometry size = lcd.geometry();
        String[] rows = new String[size.rows()];
        for (int row = 0; row < rows.length; row++) {
            String edges = rows.length == 1 ? "[]" : row == 0 ? "┌┐" : row == rows.length - 1 ? "└┘" : "||";
            rows[row] =
                    edges.substring(0, 1) + row + "♥" + LETTERS.substring(0, size.columns() - 4) + edges.substring(1);
        }
        lcd.show(rows);
        for (int blink = 0; blink < 2; blink++) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            // Not a sleep: a key script begins at the first one, and these keys are for the keypad check.
            clock.restUntil(clock.after(BLINK));
            lcd.backlight(false);
            clock.restUntil(clock.after(BLINK));
            lcd.backlight(true);
        }
    }
}
