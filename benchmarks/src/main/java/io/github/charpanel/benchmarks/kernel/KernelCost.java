package io.github.charpanel.benchmarks.kernel;

import static io.github.charpanel.benchmarks.tables.Figures.ratio;

import io.github.charpanel.benchmarks.tables.Row;
import io.github.charpanel.benchmarks.tables.Samples;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Diozero's own drivers beside Charpanel on each of its two Linux boards, taking turns in one boot. */
public final class KernelCost {
    /** The columns of {@link #rows}. */
    public static final String HEADING =
            "On a real kernel | Diozero's drivers | On `DiozeroBoard` | On `LinuxBoard` | Targets";

    private final Set<Figure> figures = EnumSet.noneOf(Figure.class);
    private final Map<String, Samples> samples = new HashMap<>();
    private int rounds = 3;

    /**
     * Takes the names of rows, or none for all, and a number of rounds.
     *
     * @throws IllegalArgumentException for anything else
     */
    public KernelCost(List<String> arguments) {
        List<String> words = Stream.of(Figure.values()).map(Figure::word).toList();
        for (String argument : arguments) {
            if (argument.matches("[1-9][0-9]?")) {
                rounds = Integer.parseInt(argument);
            } else if (words.contains(argument)) {
                figures.add(Figure.valueOf(argument.toUpperCase(Locale.ROOT)));
            } else {
                throw new IllegalArgumentException("There is no row \"" + argument + "\"; give any of "
                        + String.join(", ", words) + ", and 1 to 99 rounds");
            }
        }
        if (figures.isEmpty()) {
            figures.addAll(EnumSet.allOf(Figure.class));
        }
    }

    /** Boots the board and measures. The current folder must be the root of the checkout. */
    public List<Row> rows() throws IOException, InterruptedException {
        Path folder = Path.of("benchmarks/target/kernel");
        Luggage.pack(folder, figures.contains(Figure.EXAMPLES));
        List<String> command = new ArrayList<>(List.of("system-tests/kernel/board/boot", "amd64", folder.toString()));
        command.addAll(List.of("bash", "rounds.sh", Integer.toString(rounds)));
        figures.forEach(figure -> command.add(figure.word()));
        Process board = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (BufferedReader output = board.inputReader(StandardCharsets.UTF_8)) {
            output.lines().forEach(this::take);
        }
        if (board.waitFor() != 0) {
            throw new IOException("A trial failed; its output is above");
        }
        return figures.stream().map(this::row).toList();
    }

    private void take(String line) {
        String[] words = line.split(" ", -1);
        if (words[0].equals("result")) {
            samples.computeIfAbsent(words[1] + " " + words[2], key -> new Samples())
                    .add(Long.parseLong(words[3]));
        } else {
            System.err.println(line);
        }
    }

    private Row row(Figure figure) {
        double theirs = (double) median("drivers", figure.baseline());
        long onDiozero = median("diozero", figure);
        long onLinux = median("linux", figure);
        return Row.of(
                        figure.work,
                        figure.write((long) theirs),
                        figure.write(onDiozero) + ", " + ratio((double) onDiozero, theirs),
                        figure.write(onLinux) + ", " + ratio((double) onLinux, theirs),
                        figure.target())
                .timed(onDiozero / theirs <= figure.mostOnDiozero && onLinux / theirs <= figure.mostOnLinux);
    }

    private long median(String contender, Figure figure) {
        String key = contender + " " + figure.word();
        return Objects.requireNonNull(samples.get(key), "No trial gave " + key).median();
    }
}
