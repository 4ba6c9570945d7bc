package io.github.charpanel.panel.file;

import io.github.charpanel.keypad.NavKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.TreeMap;

/** Reads lists of pins as people write them: GPIO numbers, lines' names and {@code CHIP:LINE}. */
public final class PinNames {
    /** What to say of a pin that cannot be read. */
    public static final String REMEDY =
            "give up to 32 GPIO numbers, such as 25 or 5,6,13,19, or lines such as GPIO17 or 0:17";

    /** The value of {@code buttons} for those of the Adafruit RGB plate. */
    public static final String PLATE = "plate";

    private static final String BUTTONS_REMEDY =
            "give up=N,down=N,select=N, with left=N and right=N if fitted, or plate";
    private static final List<String> BUTTONS = List.of("up", "down", "left", "right", "select");
    private static final int MOST_PINS = 32;
    private static final int MOST_DIGITS = 6;
    private static final int LONGEST_NAME = 64;

    private PinNames() {}

    /** Reads pins that are separated by commas or spaces. */
    public static List<String> list(String text) {
        List<String> pins = words(text, text, REMEDY);
        for (int i = 0; i < pins.size(); i++) {
            pins.set(i, pin(pins.get(i), text, REMEDY));
        }
        return pins;
    }

    /** Reads {@code up=N,down=N,select=N}, in any order and with {@code left} and {@code right} if fitted. */
    public static Map<NavKey, String> buttons(String text) {
        List<String> words = words(text.replace("=", " = "), text, BUTTONS_REMEDY);
        Map<NavKey, String> pins = new TreeMap<>();
        for (int i = 0; i < words.size(); i += 3) {
            String name = Values.plain(words.get(i));
            if (i + 2 >= words.size() || !words.get(i + 1).equals("=") || !BUTTONS.contains(name)) {
                throw Values.bad(text, BUTTONS_REMEDY);
            }
            if (pins.put(Values.choice(NavKey.values(), name), pin(words.get(i + 2), text, BUTTONS_REMEDY)) != null) {
                throw Values.bad(text, name + " is given twice; keep one");
            }
        }
        if (!pins.keySet().containsAll(List.of(NavKey.UP, NavKey.DOWN, NavKey.SELECT))) {
            throw Values.bad(text, BUTTONS_REMEDY);
        }
        return pins;
    }

    /** Returns whether a pin is a plain GPIO number. */
    public static boolean isNumber(String pin) {
        return Values.isDigits(pin, MOST_DIGITS);
    }

    private static List<String> words(String list, String text, String remedy) {
        List<String> words = new ArrayList<>();
        boolean afterWord = false;
        StringTokenizer tokens = new StringTokenizer(list.strip(), ", \t\n\r\f\u000B", true);
        while (tokens.hasMoreTokens()) {
            String token = tokens.nextToken();
            if (token.equals(",") && !afterWord) {
                throw Values.bad(text, remedy);
            }
            if (!token.isBlank()) {
                afterWord = !token.equals(",");
                if (afterWord) {
                    words.add(token);
                }
            }
        }
        if (words.isEmpty() || words.size() > MOST_PINS) {
            throw Values.bad(text, remedy);
        }
        return words;
    }

    /** A name begins with a letter, so that {@code 0x11}, {@code 5-8} and {@code 5.6} are not taken for names. */
    private static String pin(String word, String text, String remedy) {
        if (isNumber(word)) {
            return String.valueOf(Integer.parseInt(word));
        }
        int colon = word.lastIndexOf(':');
        boolean shaped =
                Values.LETTERS.indexOf(word.charAt(0)) >= 0 || (colon > 0 && isNumber(word.substring(colon + 1)));
        if (!shaped
                || word.length() > LONGEST_NAME
                || !Values.isMadeOf(word, Values.LETTERS + Values.DIGITS + "_-.:/+@[]()")) {
            throw Values.bad(text, remedy);
        }
        return word;
    }
}
