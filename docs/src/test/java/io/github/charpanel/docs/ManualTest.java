package io.github.charpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the README and the pages of this folder from going stale. */
class ManualTest {
    static List<Page> pages() throws IOException {
        List<Page> pages = new ArrayList<>();
        for (String folder : List.of("..", ".")) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder), "*.md")) {
                for (Path file : files) {
                    pages.add(Page.read(file));
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyJavaBlockCompiles(Page page, @TempDir Path classes) {
        assertThat(Snippets.problems(page, classes)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyRelativeLinkLeadsSomewhere(Page page) throws IOException {
        assertThat(Links.problems(page)).isEmpty();
    }
}
