package io.github.charpanel.lcd;

import io.github.charpanel.lcd.text.Characters;

/**
 * Digits two rows high and three columns wide, as text: {@code lcd.show(BigDigits.of("12:45"))}. They take three glyph
 * slots, or four with a ROM that has no full block.
 */
public final class BigDigits {
    private static final String CHARACTERS = "0123456789- :.";
    private static final String[] UPPER = {
        "█▔█", "▔█ ", "〓〓█", "▔〓█", "█▂█", "█〓〓", "█〓〓", "▔▔█", "█〓█", "█〓█", "▂▂▂", "   ", "·", " "
    };
    private static final String[] LOWER = {
        "█▂█", "▂█▂", "█▂▂", "▂▂█", "  █", "▂▂█", "█▂█", "  █", "█▂█", "▂▂█", "   ", "   ", "·", "."
    };

    private BigDigits() {}

    /**
     * Returns the upper and the lower row for digits, minus signs and spaces, which have a blank column between them, and
     * colons and points, which take the place of that column. So {@code 12:45} is 15 columns wide.
     *
     * @throws IllegalArgumentException for any other character
     */
    public static String[] of(String text) {
        StringBuilder upper = new StringBuilder();
        StringBuilder lower = new StringBuilder();
        boolean afterWide = false;
        for (int character : Characters.checkLength(text).codePoints().toArray()) {
            int index = CHARACTERS.indexOf(character);
            if (index < 0) {
                throw new IllegalArgumentException(
                        "There is no big '%c' for \"%s\"; there are \"%s\"".formatted(character, text, CHARACTERS));
            }
            boolean wide = UPPER[index].length() > 1;
            String gap = wide && afterWide ? " " : "";
            upper.append(gap).append(UPPER[index]);
            lower.append(gap).append(LOWER[index]);
            afterWide = wide;
        }
        return new String[] {upper.toString(), lower.toString()};
    }
}
