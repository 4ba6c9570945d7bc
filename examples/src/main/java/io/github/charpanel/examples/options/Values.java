package io.github.charpanel.examples.options;

import io.github.charpanel.lcd.Geometry;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How option values are read and written, on the command line and in a wiring file alike. */
public final class Values {
    private static final Pattern SIZE =
            Pattern.compile("([0-9]{1,4})\\s*[x×]\\s*([0-9]{1,4})(?:-(linear|split))?", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_QUOTE = 40;

    private Values() {}

    /** Reads a value of an option's type, or throws an {@link IllegalArgumentException} that says what would be right. */
    public static Object parse(Class<?> type, String text) {
        if (type == String.class) {
            return text;
        } else if (type == boolean.class || type == Boolean.class) {
            return flag(text);
        } else if (type == int.class || type == Integer.class) {
            return wholeNumber(text);
        } else if (type == Duration.class) {
            return seconds(text);
        } else if (type == Path.class) {
            return path(text);
        } else if (type == Pins.class) {
            return Pins.parse(text);
        } else if (type == I2cPlace.class) {
            return I2cPlace.parse(text);
        } else if (type == Geometry.class) {
            return size(text);
        } else if (type.isEnum()) {
            return choice(
                    Arrays.stream(type.getEnumConstants())
                            .<Enum<?>>map(Enum.class::cast)
                            .toList(),
                    text);
        }
        throw new IllegalStateException("An option of " + type + " needs a converter of its own");
    }

    /** Returns how a choice is written: {@code row-drive} for {@code ROW_DRIVE}. */
    public static String name(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns how a size is written. */
    public static String name(Geometry size) {
        if (size.equals(Geometry.of(size.columns(), size.rows()))) {
            return size.toString();
        }
        return size + (isSplit(size) ? "-split" : "-linear");
    }

    /** Returns whether this is one row that is wired as two halves. */
    public static boolean isSplit(Geometry size) {
        return size.equals(Geometry.split(size.columns()));
    }

    /** Reads a size such as {@code 20x4} or {@code 16x1-linear}. */
    public static Geometry size(String text) {
        Matcher parts = SIZE.matcher(text.strip());
        if (!parts.matches()) {
            throw bad(text, "give COLUMNSxROWS, such as 16x2, 20x4 or 16x1-linear");
        }
        Geometry size = Geometry.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        String kind = parts.group(3);
        if (kind == null) {
            return size;
        }
        if (size.rows() != 1) {
            throw bad(text, "only a panel of one row is linear or split; write " + size);
        }
        return kind.equalsIgnoreCase("split") ? Geometry.split(size.columns()) : Geometry.linear(size.columns());
    }

    /** Quotes what a user wrote, short enough for one line and safe to print. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?") + "'";
    }

    static IllegalArgumentException bad(String text, String remedy) {
        return new IllegalArgumentException("cannot use " + quote(text) + ": " + remedy);
    }

    private static boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw bad(text, "give yes or no");
        };
    }

    private static int wholeNumber(String text) {
        if (!text.strip().matches("[0-9]{1,9}")) {
            throw bad(text, "give a whole number of up to nine digits, with no unit or separator");
        }
        return Integer.parseInt(text.strip());
    }

    private static Duration seconds(String text) {
        if (!text.strip().matches("[0-9]{1,9}(\\.[0-9]{1,9})?")) {
            throw bad(text, "give a number of seconds, such as 10 or 0.5");
        }
        return Duration.ofNanos(new BigDecimal(text.strip()).movePointRight(9).longValueExact());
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

    private static Enum<?> choice(List<Enum<?>> choices, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        return choices.stream()
                .filter(choice -> name(choice).equals(wanted))
                .findFirst()
                .orElseThrow(() -> bad(
                        text,
                        "give one of " + choices.stream().map(Values::name).collect(Collectors.joining(", "))));
    }
}
