package io.github.charpanel.menu.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One line of a settings file: {@code name = value}, a comment, or something that cannot be read.
 *
 * @param bytes the line as it is in the file, one character for each byte, so that even a damaged line is kept exactly
 * @param name the name in its {@linkplain #key usual spelling}, or empty if the line has none
 * @param value the value, without quotes and escapes
 * @param comment the comment after the value, with the space before it
 * @param problem why the line cannot be read, or null if it can
 */
public record Line(
        String bytes,
        String name,
        String value,
        String comment,
        @Nullable String problem) {
    private static final Pattern NAME = Pattern.compile("[a-z0-9.-]+");
    /** A space must follow the sign, so that {@code Bed #2} is one value. */
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\h)[#;](?:\\h|$)");

    private static final String QUOTES = "\"'“„‘";
    private static final String CLOSING_QUOTES = "\"'”“’";
    private static final String ESCAPED = "\"\\\n\r\t";
    private static final String ESCAPES = "\"\\nrt";

    /** Returns a name as it is compared: in small letters, and with a hyphen for an underscore or a space. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    static Line of(String name, String value, String comment) {
        String text = name + " = " + (needsQuotes(value) ? quote(value) : value) + comment;
        return new Line(new String(text.getBytes(UTF_8), ISO_8859_1), name, value, comment, null);
    }

    static Line parse(String bytes) {
        byte[] encoded = bytes.getBytes(ISO_8859_1);
        String text = trim(new String(encoded, UTF_8));
        if (text.isEmpty() || text.startsWith("#") || text.startsWith(";")) {
            return new Line(bytes, "", "", "", null);
        }
        int equals = text.indexOf('=');
        String name = key(trim(text.substring(0, Math.max(0, equals))));
        if (!NAME.matcher(name).matches()) {
            return new Line(bytes, "", "", "", "write name = value, or begin a comment with #");
        }
        try {
            Line line = parseValue(bytes, name, trim(text.substring(equals + 1)));
            // Text in another encoding does no harm in a comment.
            boolean misread = line.value.indexOf('\uFFFD') >= 0 && !isUtf8(encoded);
            return misread ? new Line(bytes, name, "", line.comment, "the value is not UTF-8") : line;
        } catch (IllegalArgumentException damaged) {
            return new Line(bytes, name, "", "", damaged.getMessage());
        }
    }

    private static Line parseValue(String bytes, String name, String text) {
        int quote = text.isEmpty() ? -1 : QUOTES.indexOf(text.charAt(0));
        if (quote >= 0) {
            return parseQuoted(bytes, name, text, CLOSING_QUOTES.charAt(quote));
        }
        Matcher comment = COMMENT.matcher(text);
        String value = trim(comment.find() ? text.substring(0, comment.start()) : text);
        if (value.chars().anyMatch(letter -> Character.isISOControl(letter) && letter != '\t')) {
            throw new IllegalArgumentException("the value has a control character");
        }
        return new Line(bytes, name, value, spaced(text.substring(value.length())), null);
    }

    private static Line parseQuoted(String bytes, String name, String text, char closing) {
        StringBuilder value = new StringBuilder();
        int at = 1;
        while (at < text.length() && text.charAt(at) != closing) {
            if (text.charAt(at) == '\\') {
                at = unescape(text, at + 1, value);
            } else {
                value.append(text.charAt(at++));
            }
        }
        if (at == text.length()) {
            throw new IllegalArgumentException("the closing quote is missing");
        }
        String comment = text.substring(at + 1);
        if (!comment.isEmpty() && "#;".indexOf(trim(comment).charAt(0)) < 0) {
            throw new IllegalArgumentException("there is text after the closing quote");
        }
        return new Line(bytes, name, value.toString(), spaced(comment), null);
    }

    /** Appends the character that an escape stands for, and returns the index after the escape. */
    private static int unescape(String text, int at, StringBuilder value) {
        int escape = at < text.length() ? ESCAPES.indexOf(text.charAt(at)) : -1;
        if (escape >= 0) {
            value.append(ESCAPED.charAt(escape));
            return at + 1;
        }
        if (text.substring(at, Math.min(text.length(), at + 5)).matches("u\\p{XDigit}{4}")) {
            value.append((char) HexFormat.fromHexDigits(text, at + 1, at + 5));
            return at + 5;
        }
        throw new IllegalArgumentException("a backslash in quotes must be doubled");
    }

    /** Returns a comment in a form that can follow any value, quoted or not. */
    private static String spaced(String comment) {
        return comment.isEmpty() ? "" : " # " + trim(trim(comment).substring(1));
    }

    private static boolean needsQuotes(String value) {
        return value.isEmpty()
                || !trim(value).equals(value)
                || QUOTES.indexOf(value.charAt(0)) >= 0
                || value.codePoints().anyMatch(letter -> letter == '#' || letter == ';' || isUnprintable(letter));
    }

    private static String quote(String value) {
        StringBuilder quoted = new StringBuilder("\"");
        value.codePoints().forEach(letter -> {
            int escape = ESCAPED.indexOf(letter);
            if (escape >= 0) {
                quoted.append('\\').append(ESCAPES.charAt(escape));
            } else if (isUnprintable(letter)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) letter));
            } else {
                quoted.appendCodePoint(letter);
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean isUnprintable(int letter) {
        return Character.isISOControl(letter)
                || Character.getType(letter) == Character.SURROGATE
                || "\u2028\u2029\uFFFD".indexOf(letter) >= 0;
    }

    private static boolean isUtf8(byte[] encoded) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(encoded));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Includes the invisible characters that come with text from a web page or a Windows editor. */
    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || letter == '\uFEFF'
                || letter == '\u200B';
    }
}
