package io.github.charpanel.lcd.controller.driver;

/** Controllers that start, and lay out their memory, in the same way. */
public enum Family {
    /** The HD44780 and its clones. */
    HITACHI,
    /** Winstar's OLED controller. */
    WS0010,
    /** The ST7032 with its voltage booster off. */
    ST7032,
    /** The ST7032 with its voltage booster on. */
    ST7032_BOOSTED;

    /** Returns the number of DDRAM addresses in each of two lines. */
    public int lineLength() {
        return this == WS0010 ? 64 : 40;
    }

    /** Returns whether there is a second instruction table, with contrast, at the price of the 5x10 font. */
    boolean hasExtendedTable() {
        return this == ST7032 || this == ST7032_BOOSTED;
    }
}
