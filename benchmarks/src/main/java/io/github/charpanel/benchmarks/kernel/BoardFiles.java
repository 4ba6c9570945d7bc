package io.github.charpanel.benchmarks.kernel;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The folder that goes on board. Each contender has only the jars that its user would, since Java opens them all. */
final class BoardFiles {
    private static final String DIOZERO = "diozero-core|tinylog";
    private static final String CHARPANEL = "boards?[/-]api|lcd-hd44780|keypad-matrix|entry-ui|menu-ui|/panel\\b";

    private BoardFiles() {}

    /** Fills the folder afresh from this process's class path. */
    static void write(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> old = Files.walk(folder)) {
                old.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
        packJars(folder.resolve("drivers"), DIOZERO);
        packJars(folder.resolve("diozero"), CHARPANEL + "|boards?[/-]diozero|" + DIOZERO);
        packJars(folder.resolve("linux"), CHARPANEL + "|boards?[/-]linux|jna-jpms");
        try (InputStream script = Objects.requireNonNull(BoardFiles.class.getResourceAsStream("rounds.sh"))) {
            Files.copy(script, folder.resolve("rounds.sh"));
        }
    }

    private static void packJars(Path folder, String wanted) throws IOException {
        Files.createDirectories(folder);
        Pattern pattern = Pattern.compile("benchmarks[/-]|" + wanted);
        String checkout = Path.of("").toAbsolutePath().toString();
        List<String> entries = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        for (String entry : entries) {
            if (!pattern.matcher(entry.replace(checkout, "")).find()) {
                continue;
            }
            Path jar = folder.resolve(entries.indexOf(entry) + ".jar");
            if (!Files.isDirectory(Path.of(entry))) {
                Files.copy(Path.of(entry), jar);
            } else if (ToolProvider.findFirst("jar")
                            .orElseThrow()
                            .run(System.out, System.err, "-cf", jar.toString(), "-C", entry, ".")
                    != 0) {
                throw new IOException("Could not make a jar of " + entry);
            }
        }
    }
}
