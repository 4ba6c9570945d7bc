package io.github.charpanel.examples.options;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bus and a 7-bit address on it. */
public record I2cPlace(int bus, int address) {
    private static final Pattern FORM =
            Pattern.compile("(?:(?:i2c-)?([0-9]{1,4})\\s*:\\s*)?(0x)?([0-9a-f]{1,4})", Pattern.CASE_INSENSITIVE);
    private static final int LOWEST = 0x03;
    private static final int HIGHEST = 0x77;

    /** Reads {@code 1:0x27}. Without its {@code 0x} an address is refused, since {@code 27} may be hex or decimal. */
    public static I2cPlace parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw Values.bad(text, "give BUS:ADDRESS, such as 1:0x27");
        }
        int bus = parts.group(1) == null ? 1 : Integer.parseInt(parts.group(1));
        String digits = parts.group(3);
        I2cPlace place = new I2cPlace(bus, Integer.parseInt(digits, 16));
        if (parts.group(2) == null && digits.matches("[0-9]+")) {
            throw Values.bad(
                    text,
                    "the address could be hex or decimal; write %s for hex, as i2cdetect shows it, or %s for decimal"
                            .formatted(place, new I2cPlace(bus, Integer.parseInt(digits))));
        }
        if (place.address < LOWEST || place.address > HIGHEST) {
            boolean shifted = place.address / 2 >= LOWEST && place.address / 2 <= HIGHEST;
            throw Values.bad(
                    text,
                    "addresses run from 0x03 to 0x77"
                            + (shifted
                                    ? "; if this is the 8-bit form, write " + new I2cPlace(bus, place.address / 2)
                                    : ""));
        }
        if (parts.group(1) == null || parts.group(2) == null) {
            throw Values.bad(text, "give BUS:ADDRESS, such as " + place);
        }
        return place;
    }

    @Override
    public String toString() {
        return bus + ":0x" + (address < 0x10 ? "0" : "") + Integer.toHexString(address);
    }
}
