package io.github.charpanel.lcd;

import io.github.charpanel.lcd.font.Dots;
import io.github.charpanel.lcd.text.Characters;

/**
 * A horizontal bar that grows one column of dots at a time, as text of block characters: {@code lcd.showRow(1,
 * Bar.of(0.42, 16))}. Each bar takes a glyph slot or two.
 */
public final class Bar {
    /** A cell with none to all five of its columns lit. */
    private static final String STEPS = " ▎▍▋▊█";

    private Bar() {}

    /** Returns {@code columns} characters, filled from the left by a fraction, which is held to 0 to 1. NaN is empty. */
    public static String of(double fraction, int columns) {
        Characters.checkColumns("A bar", columns);
        long dots = Math.round(Math.max(0, Math.min(1, fraction)) * columns * Dots.WIDTH);
        StringBuilder bar = new StringBuilder();
        for (int i = 0; i < columns; i++, dots -= Dots.WIDTH) {
            bar.append(STEPS.charAt((int) Math.max(0, Math.min(Dots.WIDTH, dots))));
        }
        return bar.toString();
    }
}
