package io.github.charpanel.board.simulator.lcd;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The simulator's own 5x7 drawings of ROM characters, which are read from a file when first needed. */
public final class DotFont {
    private static final int WIDTH = 5;
    private static final int HEIGHT = 7;
    private static final String DARK_ROW = ".".repeat(WIDTH);
    private static final Map<String, List<String>> DRAWINGS = load();

    private DotFont() {}

    /** Returns a character's rows of dots, if it has been drawn. */
    public static Optional<List<String>> drawing(String character, int height) {
        if (character.equals("█")) {
            // The one character that also fills the cursor's row.
            return Optional.of(Collections.nCopies(height, "#".repeat(WIDTH)));
        }
        return Optional.ofNullable(DRAWINGS.get(character))
                .map(rows -> IntStream.range(0, height)
                        .mapToObj(row -> row < rows.size() ? rows.get(row) : DARK_ROW)
                        .toList());
    }

    /** Draws rows of CGRAM, with {@code #} for a dot that is on. */
    static List<String> toDotRows(byte[] rows) {
        return IntStream.range(0, rows.length)
                .mapToObj(row -> Integer.toBinaryString((rows[row] & 0x1F) | 0x20)
                        .substring(1)
                        .replace('0', '.')
                        .replace('1', '#'))
                .toList();
    }

    /** The file has rows of drawings side by side. The line above a drawing lists the characters that use it. */
    private static Map<String, List<String>> load() {
        Map<String, List<String>> drawings = new HashMap<>(Map.of(" ", List.of()));
        List<String[]> lines = read().lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.trim().split(" +", -1))
                .toList();
        for (int top = 0; top < lines.size(); top += HEIGHT + 1) {
            String[] names = lines.get(top);
            for (int i = 0; i < names.length; i++) {
                int place = i;
                List<String> rows = lines.subList(top + 1, top + 1 + HEIGHT).stream()
                        .map(line -> line[place])
                        .toList();
                names[i].codePoints().forEach(name -> drawings.put(Character.toString(name), rows));
            }
        }
        return Map.copyOf(drawings);
    }

    private static String read() {
        try (InputStream in = Objects.requireNonNull(DotFont.class.getResourceAsStream("dots.txt"), "dots.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
