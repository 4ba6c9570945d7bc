package io.github.charpanel.lcd.controller;

import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.controller.driver.DirectController;

/**
 * One HD44780, with one method for each instruction. Get it from {@code Lcd.controller()}, or {@link #open} it alone.
 *
 * <p>Thread-safe. Each call waits for the instruction before it, so none is ever too early. A failure is a {@link
 * io.github.charpanel.board.DeviceException}, even while an {@code Lcd} heals itself. Repeat the failed call: the
 * next one first puts memory, modes and the address counter back as they were.
 *
 * <p>The reads need R/W wired. <b>A 5 V panel's reply destroys 3.3 V pins.</b>
 */
public sealed interface Controller extends AutoCloseable permits DirectController {
    /** Starts a controller from any state, with no text layer: two lines, cleared, display and backlight on. */
    static Controller open(LcdBus bus, Profile profile) {
        return DirectController.open(bus, profile);
    }

    /** Fills DDRAM with spaces, goes {@link #home} and makes the address counter count up. */
    void clear();

    /** Selects DDRAM address 0 and undoes any display shift. */
    void home();

    /** Sets whether the address counter counts up or down, and whether each DDRAM write shifts the display. */
    void entryMode(boolean increment, boolean shift);

    /** Switches the display, the underline cursor and the blinking block. */
    void displayControl(boolean display, boolean cursor, boolean blink);

    /** Moves the address counter one place right or left. */
    void shiftCursor(boolean right);

    /** Moves what both lines show one place right or left. */
    void shiftDisplay(boolean right);

    /**
     * Sets the interface to 4 or 8 bits, which the bus must have; 1 or 2 lines; and glyphs 8 or 10 dots high. The 5x10
     * font needs one line. A change in the number of lines also goes {@link #home}.
     */
    void functionSet(int bits, int lines, int fontHeight);

    /** Selects a CGRAM address, 0x00 to 0x3F. */
    void cgramAddress(int address);

    /** Selects a DDRAM address, which must exist with the present number of lines. */
    void ddramAddress(int address);

    /** Writes a byte, 0x00 to 0xFF, at the address counter, which then moves on. */
    void write(int value);

    /**
     * Fills a CGRAM slot, 0 to 7 (0 to 3 in the 5x10 font), and leaves the address counter and entry mode as they were.
     * Rows run from the top, bit 4 is the leftmost dot, and missing rows are blank.
     */
    void defineGlyph(int slot, int... rows);

    /** Reads the byte at the address counter, which then moves on. Valid after a write too. */
    int read();

    /** Reads the address counter, once the controller is ready. */
    int readAddress();

    /** Reads the busy flag at once. */
    boolean readBusy();

    /** Releases the bus of a controller that was {@linkplain #open opened} alone. Does nothing to an {@code Lcd}'s. */
    @Override
    void close();
}
