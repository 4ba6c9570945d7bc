package io.github.charpanel.menu.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lines of a settings file. A change leaves every other line exactly as it was. Immutable. */
public final class Document {
    /** The name of the line that gives the version of the format. */
    public static final String FORMAT = "format";

    /** A document with no lines. */
    public static final Document EMPTY = new Document(List.of(), "\n");

    private static final String VERSION = "1";

    private final List<Line> lines;
    private final String lineEnd;
    /** The index of the last line with each name. */
    private final Map<String, Integer> indexes = new HashMap<>();

    private Document(List<Line> lines, String lineEnd) {
        this.lines = lines;
        this.lineEnd = lineEnd;
        for (int i = 0; i < lines.size(); i++) {
            indexes.put(lines.get(i).name(), i);
        }
        indexes.remove("");
    }

    /** Reads a file's bytes, and refuses those that this version must not overwrite. */
    static Document parse(byte[] content) throws IOException {
        String bytes = new String(content, ISO_8859_1);
        if (bytes.startsWith("\u00FF\u00FE") || bytes.startsWith("\u00FE\u00FF")) {
            bytes = new String(new String(content, UTF_16).getBytes(UTF_8), ISO_8859_1);
        }
        // The byte order mark goes, since a line may be put before it.
        bytes = bytes.replaceFirst("^\u00EF\u00BB\u00BF", "");
        Document document =
                new Document(bytes.lines().map(Line::parse).toList(), bytes.contains("\r\n") ? "\r\n" : "\n");
        document.checkFormat();
        return document;
    }

    private void checkFormat() throws IOException {
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.name().equals(FORMAT) && !line.value().equals(VERSION)) {
                throw new IOException(
                        line.value().matches("[1-9]\\d{0,8}")
                                ? "it has format " + line.value() + ", and this version reads only format " + VERSION
                                : "line " + (i + 1) + " should be format = " + VERSION);
            }
            if (indexes.isEmpty() && line.problem() != null) {
                throw new IOException("it has no line of the form name = value in UTF-8");
            }
        }
    }

    byte[] toBytes() {
        StringBuilder bytes = new StringBuilder();
        if (!indexes.containsKey(FORMAT)) {
            bytes.append(Line.of(FORMAT, VERSION, "").bytes()).append(lineEnd);
        }
        lines.forEach(line -> bytes.append(line.bytes()).append(lineEnd));
        return bytes.toString().getBytes(ISO_8859_1);
    }

    /** Reports, with its number, each line that has no effect although it is no comment. */
    void reportIgnoredLines(BiConsumer<Integer, String> report) {
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.name().isEmpty() && line.problem() != null) {
                report.accept(i + 1, "this line is ignored; " + line.problem());
            } else if (!line.name().isEmpty() && numberOf(line.name()) != i + 1) {
                report.accept(i + 1, line.name() + " is set again on line " + numberOf(line.name()) + ", which counts");
            }
        }
    }

    /** Returns the names that have a line. */
    public Set<String> names() {
        return indexes.keySet();
    }

    /** Returns the line that counts for a name, or null if there is none. */
    public @Nullable Line line(String name) {
        Integer index = indexes.get(name);
        return index == null ? null : lines.get(index);
    }

    int numberOf(String name) {
        return indexes.getOrDefault(name, -1) + 1;
    }

    /** Sets these values: each in its line, where the comment stays, or else in a new line at the end. */
    public Document with(Map<String, String> values) {
        List<Line> changed = new ArrayList<>(lines);
        values.forEach((name, value) -> {
            Integer index = indexes.get(name);
            if (index == null) {
                changed.add(Line.of(name, value, ""));
            } else {
                changed.set(index, Line.of(name, value, lines.get(index).comment()));
            }
        });
        return new Document(changed, lineEnd);
    }

    /** Removes the lines that have these names. */
    public Document without(Predicate<String> names) {
        return new Document(
                lines.stream().filter(line -> !names.test(line.name())).toList(), lineEnd);
    }
}
