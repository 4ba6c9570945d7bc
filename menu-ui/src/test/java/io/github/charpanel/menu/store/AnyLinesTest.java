package io.github.charpanel.menu.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyLinesTest {
    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                        Arbitraries.of(" ", "\t", "\n", "\r", "\"", "'", "“", "\\", "\\u00", "#", " # ", ";", "="),
                        Arbitraries.of("a", "ü", "😀", "\u00A0", "\uFEFF", "\uFFFD", "\uD800", "\u0085", "\u0000"),
                        Arbitraries.chars().map(String::valueOf))
                .list()
                .ofMaxSize(8)
                .map(pieces -> String.join("", pieces));
    }

    /** One character stands for one byte. */
    @Provide
    Arbitrary<List<String>> lines() {
        return Arbitraries.oneOf(
                        Arbitraries.of("name = ", "other=", "= ", " ", "\"", "'", "\\", "\\u", "#", " # ", " ;", "1"),
                        Arbitraries.chars().range('\u0000', '\u00FF').map(String::valueOf))
                .filter(piece -> !piece.equals("\n") && !piece.equals("\r"))
                .list()
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces))
                .list()
                .ofMaxSize(6);
    }

    @Property(tries = 1000, seed = "26")
    void anyValueCanBeSavedAmongAnyLinesAndNoOtherLineChanges(
            @ForAll("lines") List<String> lines, @ForAll("texts") String value) throws IOException {
        String content = "format = 1\n" + String.join("\n", lines) + "\n";
        Document before = Document.parse(content.getBytes(ISO_8859_1));

        byte[] saved = before.with(Map.of("name", value)).toBytes();

        Document after = Document.parse(saved);
        Line line = Objects.requireNonNull(after.line("name"));
        assertThat(line.problem()).isNull();
        assertThat(line.value()).isEqualTo(value);
        assertThat(after.without("name"::equals).toBytes())
                .isEqualTo(before.without("name"::equals).toBytes());
        assertThat(before.toBytes()).isEqualTo(content.getBytes(ISO_8859_1));
    }
}
