package io.github.charpanel.panel.file;

import io.github.charpanel.lcd.Geometry;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * How plain values are read and written, on a command line and in a wiring file alike. Each reader throws an {@link
 * IllegalArgumentException} that says what would be right. None uses a regular expression, which is slow to start.
 */
public final class Values {
    static final String DIGITS = "0123456789";
    static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int LONGEST_QUOTE = 40;

    private Values() {}

    /** Returns how a choice is written: {@code row-drive} for {@code ROW_DRIVE}. */
    public static String name(Enum<?> choice) {
        return plain(choice.name());
    }

    /** Returns how a size is written. */
    public static String name(Geometry size) {
        if (size.rows() > 1 || size.equals(Geometry.of(size.columns(), 1))) {
            return size.toString();
        }
        return size + (isSplit(size) ? "-split" : "-linear");
    }

    /** Returns a name in lower case, with hyphens. */
    public static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns whether this is one row that is wired as two halves. */
    public static boolean isSplit(Geometry size) {
        return size.equals(Geometry.split(size.columns()));
    }

    /** Reads a size such as {@code 20x4} or {@code 16x1-linear}. */
    public static Geometry size(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT).replace('×', 'x');
        String kind = lower.endsWith("-split") ? "-split" : lower.endsWith("-linear") ? "-linear" : "";
        int times = lower.indexOf('x');
        String columns = lower.substring(0, Math.max(0, times)).strip();
        String rows = lower.substring(times + 1, lower.length() - kind.length()).stripLeading();
        if (!isDigits(columns, 4) || !isDigits(rows, 4)) {
            throw bad(text, "give COLUMNSxROWS, such as 16x2, 20x4 or 16x1-linear");
        }
        Geometry size = Geometry.of(Integer.parseInt(columns), Integer.parseInt(rows));
        if (kind.isEmpty()) {
            return size;
        }
        if (size.rows() != 1) {
            throw bad(text, "only a panel of one row is linear or split; write " + size);
        }
        return kind.equals("-split") ? Geometry.split(size.columns()) : Geometry.linear(size.columns());
    }

    /** Reads {@code BUS:CHIP_SELECT} as those two numbers. */
    public static int[] spi(String text) {
        int colon = text.indexOf(':');
        String bus = text.substring(0, Math.max(0, colon)).strip();
        String chipSelect = text.substring(colon + 1).strip();
        if (!isDigits(bus, 5) || !isDigits(chipSelect, 3)) {
            throw bad(text, "give BUS:CHIP_SELECT, such as 0:1 for /dev/spidev0.1");
        }
        return new int[] {Integer.parseInt(bus), Integer.parseInt(chipSelect)};
    }

    /** Reads the chip of {@code NAME@BUS:ADDRESS}. */
    public static ExpanderKind expanderChip(String text) {
        return choice(ExpanderKind.values(), text.substring(0, atSign(text)));
    }

    /** Reads the place of {@code NAME@BUS:ADDRESS}. */
    public static I2cPlace expanderPlace(String text) {
        return I2cPlace.parse(text.substring(atSign(text) + 1));
    }

    private static int atSign(String text) {
        if (text.indexOf('@') < 0) {
            throw bad(text, "give NAME@BUS:ADDRESS, such as mcp23017@1:0x21");
        }
        return text.indexOf('@');
    }

    /** Reads yes or no. */
    public static boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw bad(text, "give yes or no");
        };
    }

    static int wholeNumber(String text) {
        if (!isDigits(text.strip(), 9)) {
            throw bad(text, "give a whole number of up to nine digits, with no unit or separator");
        }
        return Integer.parseInt(text.strip());
    }

    /** Reads a number of seconds. */
    public static Duration seconds(String text) {
        String number = text.strip();
        int point = number.indexOf('.');
        if (point < 0
                ? !isDigits(number, 9)
                : !isDigits(number.substring(0, point), 9) || !isDigits(number.substring(point + 1), 9)) {
            throw bad(text, "give a number of seconds, such as 10 or 0.5");
        }
        return Duration.ofNanos(new BigDecimal(number).movePointRight(9).longValueExact());
    }

    /** Reads the name of a file. */
    public static Path path(String text) {
        if (text.isBlank()) {
            throw bad(text, "give the name of a file");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw bad(text, "no file can have this name in the current locale; use an ASCII name, or a UTF-8 locale");
        }
    }

    /** Reads one of an enum's constants. */
    public static <E extends Enum<E>> E choice(E[] choices, String text) {
        String wanted = plain(text);
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            if (name(choice).equals(wanted)) {
                return choice;
            }
            names.add(name(choice));
        }
        throw bad(text, "give one of " + String.join(", ", names));
    }

    /** Quotes what a user wrote, short enough for one line and safe to print. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?") + "'";
    }

    /** Returns the error for a value that cannot be used. */
    public static IllegalArgumentException bad(String text, String remedy) {
        return new IllegalArgumentException("cannot use " + quote(text) + ": " + remedy);
    }

    /** Returns whether this is from one to so many ASCII digits. */
    public static boolean isDigits(String text, int most) {
        return text.length() <= most && isMadeOf(text, DIGITS);
    }

    static boolean isMadeOf(String text, String characters) {
        for (int i = 0; i < text.length(); i++) {
            if (characters.indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }
}
