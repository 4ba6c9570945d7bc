package io.github.charpanel.examples.panel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class SnapshotTest {
    @TempDir
    Path folder;

    @Test
    void thePictureHasTheGlassDotForDot() throws Exception {
        Path file = folder.resolve("panel.svg");

        Run.of("show 'T<&' ' €ﾀ' --snapshot '" + file + "'").lines();

        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("T<&\n ₀ﾀ");
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("ﾀ");
        // The T's bar and stem, and some run of the glyph in the second cell of the second row.
        assertThat(Files.readString(file))
                .contains("d=\"M0 0h5M2 1h1M2 2h1M2 3h1M2 4h1M2 5h1M2 6h1M")
                .containsPattern("M[6-9] 1[0-5]h");
        assertThat(Files.size(file)).isLessThan(3000);
    }

    @Test
    void aFileThatCannotBeWrittenIsNamed() {
        Path file = folder.resolve("missing/panel.svg");

        assertThat(Run.of("show hi --snapshot '" + file + "'").error()).contains(file + ": no such file or folder");
    }
}
