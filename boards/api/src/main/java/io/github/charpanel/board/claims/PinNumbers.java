package io.github.charpanel.board.claims;

import java.util.OptionalInt;

/** How a pin's name becomes the {@code int} that the API takes. A line with no GPIO number gets one far above them. */
public final class PinNumbers {
    /** Longer than any chip's label and line that Linux allows. */
    private static final int LONGEST_NAME = 100;

    private static final int MOST_DIGITS = 9;
    private static final int LINE_BASE = 1 << 30;
    private static final int OFFSET_BITS = 16;

    private PinNumbers() {}

    /** Returns the number in {@code 17} or {@code GPIO17}, and refuses what cannot be any pin's name. */
    public static OptionalInt parse(String name) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new IllegalArgumentException(
                    "A pin's name has 1 to " + LONGEST_NAME + " characters, such as 17, GPIO17, PA12 or 0:17; this"
                            + (name.isBlank() ? " is blank" : " has " + name.length()));
        }
        String text = name.strip();
        return digits(
                text.regionMatches(true, 0, "GPIO", 0, 4) ? text.substring(4).strip() : text);
    }

    /** Returns the value of a text that is nothing but digits. */
    public static OptionalInt digits(String text) {
        boolean plain = !text.isEmpty() && text.length() <= MOST_DIGITS;
        for (int i = 0; plain && i < text.length(); i++) {
            plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return plain ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }

    /** Returns the pin that stands for a line of a chip. */
    public static int ofLine(int chip, int offset) {
        return LINE_BASE | chip << OFFSET_BITS | offset;
    }

    /** Returns whether a pin came from {@link #ofLine}. */
    public static boolean isLine(int pin) {
        return pin >= LINE_BASE;
    }

    /** Undoes {@link #ofLine}. */
    public static int chip(int pin) {
        return (pin - LINE_BASE) >> OFFSET_BITS;
    }

    /** Undoes {@link #ofLine}. */
    public static int offset(int pin) {
        return pin & ((1 << OFFSET_BITS) - 1);
    }
}
