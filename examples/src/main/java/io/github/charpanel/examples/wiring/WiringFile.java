package io.github.charpanel.examples.wiring;

import io.github.charpanel.examples.options.FileProblem;
import io.github.charpanel.examples.options.Values;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of a wiring file: {@code name = value} lines, as editors on any system save them. */
public final class WiringFile {
    private static final int MOST_BYTES = 64 * 1024;
    private static final Pattern SETTING =
            Pattern.compile("(?:--)?([A-Za-z0-9][\\w-]*+)\\s*+(?:=\\s*+(.*)|[#;].*)?", Pattern.DOTALL);
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)[#;]");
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
        try (InputStream in = Files.newInputStream(file)) {
            return parse(file.toString(), in.readNBytes(MOST_BYTES + 1));
        } catch (IOException e) {
            throw FileProblem.of("read the wiring file", file, e);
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
        for (String line : decode(file, bytes).lines().toList()) {
            number++;
            String text = line.strip();
            if (text.isEmpty() || text.startsWith("#") || text.startsWith(";")) {
                continue;
            }
            Setting setting = setting(file + ", line " + number, text);
            Integer first = firstLines.putIfAbsent(setting.name(), number);
            if (first != null) {
                throw setting.error(
                        Values.quote(setting.name()) + " is already set on line " + first + "; remove one of the two");
            }
            settings.add(setting);
        }
        return settings;
    }

    private static Setting setting(String place, String text) {
        Matcher parts = SETTING.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    place + ": cannot read " + Values.quote(text) + "; write name = value, or begin a comment with #");
        }
        String name = parts.group(1).toLowerCase(Locale.ROOT).replace('_', '-');
        return new Setting(place, name, parts.group(2) == null ? null : value(place, parts.group(2)));
    }

    private static String value(String place, String text) {
        int kind = text.isEmpty() ? -1 : OPENING_QUOTES.indexOf(text.charAt(0));
        if (kind < 0) {
            Matcher comment = COMMENT.matcher(text);
            String value = (comment.find() ? text.substring(0, comment.start()) : text).strip();
            if (value.isEmpty()) {
                throw new IllegalArgumentException(
                        place + ": the value is missing; give one, in quotes if it begins with #");
            }
            return value;
        }
        for (int end = 1; end < text.length(); end++) {
            if (CLOSING_QUOTES[kind].indexOf(text.charAt(end)) >= 0) {
                String rest = text.substring(end + 1).strip();
                if (rest.isEmpty() || COMMENT.matcher(rest).lookingAt()) {
                    return text.substring(1, end);
                }
                break;
            }
        }
        throw new IllegalArgumentException(
                place + ": the quotes in " + Values.quote(text) + " do not enclose the value; put one at each end");
    }

    private static String decode(String file, byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        String text =
                mark == 0xFEFF || mark == 0xFFFE ? new String(bytes, StandardCharsets.UTF_16) : decodeByLine(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(
                    file + " is not text, or is UTF-16 without a byte-order mark; save it as UTF-8");
        }
        // Text that is pasted from a web page, or joined from two files, brings invisible characters along.
        return text.replaceAll("[\\uFEFF\\u200B]", "").replaceAll("\\p{Zs}", " ");
    }

    /** Line by line, so that one Latin-1 comment in a UTF-8 file spoils nothing else. */
    private static String decodeByLine(byte[] bytes) {
        String byteText = new String(bytes, StandardCharsets.ISO_8859_1).replaceFirst("^\u00EF\u00BB\u00BF", "");
        return byteText.lines().map(WiringFile::asUtf8IfValid).collect(Collectors.joining("\n"));
    }

    private static String asUtf8IfValid(String latin1) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(StandardCharsets.ISO_8859_1.encode(latin1))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return latin1;
        }
    }
}
