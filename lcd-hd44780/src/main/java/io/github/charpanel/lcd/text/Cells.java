package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.controller.driver.ChipState;

/**
 * What one cell is to show, as an int so that a frame allocates nothing: {@link ChipState#UNKNOWN}, a character code,
 * or a character that has to be drawn and gets its code only when the screen is sent.
 */
final class Cells {
    static final int BLANK = ChipState.SPACE;

    private static final int FIRST_DRAWN = 0x100;

    private Cells() {}

    static int drawn(int codePoint) {
        return FIRST_DRAWN + codePoint;
    }

    static boolean isDrawn(int cell) {
        return cell >= FIRST_DRAWN;
    }

    static int codePoint(int drawnCell) {
        return drawnCell - FIRST_DRAWN;
    }
}
