package io.github.charpanel.panel.file;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The syntax of a wiring file: {@code name = value} lines, as editors on any system save them. */
public final class WiringFile {
    /** The size of the longest file. */
    public static final int MOST_BYTES = 64 * 1024;

    private static final String OPENING_QUOTES = "\"'“‘„";
    private static final String[] CLOSING_QUOTES = {"\"", "'", "”", "’", "“”"};

    private WiringFile() {}

    /**
     * One line's content.
     *
     * @param place the file and line, for messages
     * @param name in lower case, with hyphens
     * @param value without quotes or comment; null if the name stands alone
     */
    public record Setting(
            String place, String name, @Nullable String value) {
        /** Returns an error about this line. */
        public IllegalArgumentException error(String problem) {
            return new IllegalArgumentException(place + ": " + problem);
        }
    }

    /** Reads a file, and no more than a byte past the limit of one that is too long or endless. */
    public static List<Setting> read(Path file) {
        try (InputStream in = open(file)) {
            return parse(file.toString(), in.readNBytes(MOST_BYTES + 1));
        } catch (IOException e) {
            throw FileProblem.of("read the wiring file", file, e);
        }
    }

    /** The older class comes first, since a channel takes some thirty more classes to load. */
    private static InputStream open(Path file) throws IOException {
        try {
            // Buffered, because on some Javas the stream's own readNBytes fails on a pipe.
            return new BufferedInputStream(new FileInputStream(file.toFile()));
        } catch (FileNotFoundException | UnsupportedOperationException e) {
            // This says why it failed, and reads other file systems too.
            return Files.newInputStream(file);
        }
    }

    /** Returns the settings in order, or throws an {@link IllegalArgumentException} that names the file and line. */
    public static List<Setting> parse(String file, byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw new IllegalArgumentException(
                    file + " is over 64 KiB, too long for a wiring file; is it the right file?");
        }
        List<Setting> settings = new ArrayList<>();
        Map<String, Integer> firstLines = new HashMap<>();
        int number = 0;
        for (String line : lines(file, bytes)) {
            number++;
            String text = visible(line).strip();
            if (hidesASetting(text)) {
                throw new IllegalArgumentException(file + ", line " + number
                        + ": a Unicode line separator hides what follows it; save the file with plain line ends");
            }
            if (isComment(text)) {
                continue;
            }
            Setting setting = setting(file + ", line " + number, text);
            Integer first = firstLines.putIfAbsent(setting.name(), number);
            if (first != null && !setting.name().equals(InputDevices.NAME)) {
                throw setting.error(
                        Values.quote(setting.name()) + " is already set on line " + first + "; remove one of the two");
            }
            settings.add(setting);
        }
        return settings;
    }

    /** Returns the line that reads as this value, or throws an {@link IllegalArgumentException} if none would. */
    public static String line(String name, String value) {
        boolean fitsALine =
                value.indexOf('\n') < 0 && value.indexOf('\r') < 0 && value.indexOf('\0') < 0 && !hidesASetting(value);
        if (fitsALine && visible(value).equals(value) && isWellFormed(value)) {
            if (!value.isEmpty()
                    && OPENING_QUOTES.indexOf(value.charAt(0)) < 0
                    && uncommented(value).equals(value)) {
                return name + " = " + value;
            }
            // The last kind adds nothing: what ends the third ends it too.
            for (int kind = 0; kind < CLOSING_QUOTES.length - 1; kind++) {
                if (!value.contains(CLOSING_QUOTES[kind])) {
                    return name + " = " + OPENING_QUOTES.charAt(kind) + value + CLOSING_QUOTES[kind];
                }
            }
        }
        throw Values.bad(
                value, "a wiring file cannot hold a line break, an invisible character or every kind of quote");
    }

    /** Says that a file has no settings. */
    public static String empty(String file) {
        return file + " is empty; it should have lines such as board = linux, which the doctor example writes";
    }

    /** Returns whether a file can hold this name. */
    public static boolean isName(String name) {
        return Values.isMadeOf(name, Values.LETTERS + Values.DIGITS + "_-") && "_-".indexOf(name.charAt(0)) < 0;
    }

    private static Setting setting(String place, String text) {
        int end = 0;
        while (end < text.length() && "=#;".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        String name = text.substring(text.startsWith("--") ? 2 : 0, end).stripTrailing();
        if (!isName(name)) {
            throw new IllegalArgumentException(
                    place + ": cannot read " + Values.quote(text) + "; write name = value, or begin a comment with #");
        }
        String value =
                text.startsWith("=", end) ? value(place, text.substring(end + 1).strip()) : null;
        return new Setting(place, Values.plain(name), value);
    }

    private static String value(String place, String text) {
        if (isComment(text)) {
            throw new IllegalArgumentException(
                    place + ": the value is missing; give one, in quotes if it begins with #");
        }
        int kind = OPENING_QUOTES.indexOf(text.charAt(0));
        if (kind < 0) {
            return uncommented(text);
        }
        for (int end = 1; end < text.length(); end++) {
            if (CLOSING_QUOTES[kind].indexOf(text.charAt(end)) >= 0) {
                if (isComment(text.substring(end + 1).strip())) {
                    return text.substring(1, end);
                }
                break;
            }
        }
        throw new IllegalArgumentException(
                place + ": the quotes in " + Values.quote(text) + " do not enclose the value; put one at each end");
    }

    /** Some editors break a line with a character that here would leave the next one inside a comment or a text. */
    private static boolean hidesASetting(String text) {
        for (int i = text.lastIndexOf('='); i >= 0; i--) {
            if ("\u0085\u2028\u2029".indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isComment(String text) {
        return text.isEmpty() || text.startsWith("#") || text.startsWith(";");
    }

    private static String uncommented(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("#;".indexOf(text.charAt(i)) >= 0 && (i == 0 || " \t\f\u000B".indexOf(text.charAt(i - 1)) >= 0)) {
                return text.substring(0, i).strip();
            }
        }
        return text.strip();
    }

    /** Text that is pasted from a web page, or joined from two files, brings invisible characters along. */
    private static String visible(String line) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if (next != '\uFEFF' && next != '\u200B') {
                text.append(Character.getType(next) == Character.SPACE_SEPARATOR ? ' ' : next);
            }
        }
        return text.toString();
    }

    /** Decodes line by line, so that one comment in Windows-1252 or Latin-1 in a UTF-8 file spoils nothing else. */
    private static List<String> lines(String file, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean wide = text.startsWith("\u00FE\u00FF") || text.startsWith("\u00FF\u00FE");
        if (wide) {
            text = new String(bytes, StandardCharsets.UTF_16);
        } else if (text.startsWith("\u00EF\u00BB\u00BF")) {
            text = text.substring(3);
        }
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(
                    file + " is not text, or is UTF-16 without a byte-order mark; save it as UTF-8");
        }
        List<String> lines = new ArrayList<>();
        for (String line : text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1)) {
            lines.add(wide ? line : asUtf8IfValid(line));
        }
        return lines;
    }

    private static String asUtf8IfValid(String latin1) {
        byte[] bytes = latin1.getBytes(StandardCharsets.ISO_8859_1);
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        return Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes)
                ? utf8
                : new String(bytes, Charset.forName("windows-1252"));
    }

    private static boolean isWellFormed(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8).equals(text);
    }
}
