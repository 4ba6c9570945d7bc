package io.github.charpanel.panel.file;

import java.util.Locale;

/** A bus and a 7-bit address on it. */
public record I2cPlace(int bus, int address) {
    private static final int LOWEST = 0x03;
    private static final int HIGHEST = 0x77;

    /** Reads {@code 1:0x27}. Without its {@code 0x} an address is refused, since {@code 27} may be hex or decimal. */
    public static I2cPlace parse(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        int colon = lower.indexOf(':');
        String bus = colon < 0
                ? "1"
                : lower.substring(lower.startsWith("i2c-") ? 4 : 0, colon).stripTrailing();
        String address = lower.substring(colon + 1).strip();
        boolean marked = address.startsWith("0x");
        String digits = address.substring(marked ? 2 : 0);
        if (!Values.isDigits(bus, 4) || digits.length() > 4 || !Values.isMadeOf(digits, "0123456789abcdef")) {
            throw Values.bad(text, "give BUS:ADDRESS, such as 1:0x27");
        }
        I2cPlace place = new I2cPlace(Integer.parseInt(bus), Integer.parseInt(digits, 16));
        if (!marked && Values.isDigits(digits, 4)) {
            throw Values.bad(
                    text,
                    "the address could be hex or decimal; write %s for hex, as i2cdetect shows it, or %s for decimal"
                            .formatted(place, new I2cPlace(place.bus, Integer.parseInt(digits))));
        }
        if (place.address < LOWEST || place.address > HIGHEST) {
            I2cPlace halved = new I2cPlace(place.bus, place.address / 2);
            boolean shifted = halved.address >= LOWEST && halved.address <= HIGHEST;
            throw Values.bad(
                    text,
                    "addresses run from 0x03 to 0x77"
                            + (shifted ? "; if this is the 8-bit form, write " + halved : ""));
        }
        if (colon < 0 || !marked) {
            throw Values.bad(text, "give BUS:ADDRESS, such as " + place);
        }
        return place;
    }

    @Override
    public String toString() {
        return bus + ":0x" + (address < 0x10 ? "0" : "") + Integer.toHexString(address);
    }
}
