package io.github.charpanel.examples.apps;

import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.List;

/** Pages through a word in glyphs of our own, letters that the driver draws, and every code of the character ROM. */
public final class Glyphs {
    private static final Duration PAGE = Duration.ofMillis(2500);

    // The joined forms of the letters of the Arabic word "salam".
    private static final char SEEN = '\uFEB3';
    private static final char LAM_ALEF = '\uFEFC';
    private static final char MEEM = '\uFEE1';

    /** An LCD writes from left to right, so the word is given from its end. No page needs more than eight glyphs. */
    private static final List<List<String>> TEXT_PAGES = List.of(
            List.of("" + MEEM + LAM_ALEF + SEEN + " salam", "Łódź 5 €"),
            List.of("Crème brûlée", "İstanbul \\o/ ~"),
            List.of("Привет", "Dvořák 21°C"));

    private Glyphs() {}

    /** Runs until it is interrupted. */
    public static void run(Lcd lcd, Clock clock) throws InterruptedException {
        lcd.define(SEEN, Glyph.of(".....", ".....", ".....", "#.#.#", "#.#.#", "#####"));
        lcd.define(LAM_ALEF, Glyph.of("#..#.", "#..#.", ".#.#.", ".#.#.", "..##.", "###.#"));
        lcd.define(MEEM, Glyph.of(".....", ".....", ".....", "..##.", ".#..#", ".####", ".#...", ".#..."));
        while (true) {
            showTexts(lcd, clock);
            showRom(lcd, clock);
        }
    }

    private static void showTexts(Lcd lcd, Clock clock) throws InterruptedException {
        int rowsAtOnce = Math.min(2, lcd.geometry().rows());
        for (List<String> page : TEXT_PAGES) {
            for (int first = 0; first < page.size(); first += rowsAtOnce) {
                Show.rows(lcd, page.subList(first, first + rowsAtOnce));
                clock.sleep(PAGE);
            }
        }
    }

    /** Each row begins with its first code in hex. Codes below 0x10 are the glyph slots. */
    private static void showRom(Lcd lcd, Clock clock) throws InterruptedException {
        int rows = lcd.geometry().rows();
        int perRow = Math.min(16, Integer.highestOneBit(lcd.geometry().columns() - 3));
        for (int page = 0x10; page <= 0xFF; page += rows * perRow) {
            int first = page;
            lcd.update(() -> {
                lcd.clear();
                for (int i = 0; i < rows * perRow && first + i <= 0xFF; i++) {
                    if (i % perRow == 0) {
                        lcd.showRow(i / perRow, "%02X".formatted(first + i));
                    }
                    lcd.showCode(i / perRow, 3 + i % perRow, first + i);
                }
            });
            clock.sleep(PAGE);
        }
    }
}
