package io.github.charpanel.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Looks into the jar that users copy to a board, once Maven has made it. */
@EnabledIfSystemProperty(named = "examples.jar", matches = ".+")
class JarIT {
    private static final Pattern ROW = Pattern.compile("(?m)^([a-z.]+) +\\S+ +(META-INF/\\S+)$");

    @Test
    void everyClassHasItsLicenceInTheJar() throws IOException {
        try (JarFile jar = new JarFile(System.getProperty("examples.jar"))) {
            Map<String, String> licences = ROW.matcher(text(jar, "META-INF/NOTICE"))
                    .results()
                    .collect(Collectors.toMap(row -> row.group(1).replace('.', '/') + "/", row -> row.group(2)));
            List<String> classes = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
                    .toList();

            assertThat(classes)
                    .filteredOn(name -> licences.keySet().stream().noneMatch(name::startsWith))
                    .isEmpty();
            for (Map.Entry<String, String> licence : licences.entrySet()) {
                assertThat(classes).anyMatch(name -> name.startsWith(licence.getKey()));
                assertThat(text(jar, licence.getValue())).hasSizeGreaterThan(500);
            }
            assertThat(text(jar, "META-INF/licenses/libffi.txt")).contains("Anthony Green");
        }
    }

    @Test
    void theBoardsOfAllArtifactsCanBeFound() throws IOException {
        try (JarFile jar = new JarFile(System.getProperty("examples.jar"))) {
            assertThat(text(jar, "META-INF/services/io.github.charpanel.board.BoardProvider"))
                    .contains(".board.diozero.", ".board.linux.", ".board.terminal.");
        }
    }

    private static String text(JarFile jar, String name) throws IOException {
        assertThat(jar.getEntry(name)).as(name).isNotNull();
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
