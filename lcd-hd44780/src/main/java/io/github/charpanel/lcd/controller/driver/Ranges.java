package io.github.charpanel.lcd.controller.driver;

/** Refuses a number that is out of range, naming it and the range. */
public final class Ranges {
    private Ranges() {}

    /** Returns the value if it is from 0 to {@code last}. */
    public static int check(String name, int value, int last) {
        if (value < 0 || value > last) {
            throw new IllegalArgumentException(name + " " + value + " is outside 0 to " + last);
        }
        return value;
    }

    /** The same, for a number that people write in hexadecimal. */
    public static int checkHex(String name, int value, int last) {
        if (value < 0 || value > last) {
            throw new IllegalArgumentException("%s 0x%02X is outside 0x00 to 0x%02X".formatted(name, value, last));
        }
        return value;
    }
}
