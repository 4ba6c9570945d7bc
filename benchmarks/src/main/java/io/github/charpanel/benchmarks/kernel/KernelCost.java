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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Diozero's own drivers beside Charpanel on each of its two Linux boards, taking turns in one boot. */
public final class KernelCost {
    /** The columns of {@link #rows}. */
    public static final String HEADING = "Work | Clock | Compared with | On `DiozeroBoard` | On `LinuxBoard`";

    private static final List<String> CLOCKS = List.of("instructions", "host");

    private final Set<Figure> figures = EnumSet.noneOf(Figure.class);
    private final Map<String, Samples> samples = new HashMap<>();
    private List<String> clocks = CLOCKS;
    private int rounds = 3;

    /**
     * Takes the names of rows, or none for all; a clock, or none for both; and a number of rounds.
     *
     * @throws IllegalArgumentException for anything else
     */
    public KernelCost(List<String> arguments) {
        List<String> words = Stream.of(Figure.values()).map(Figure::word).toList();
        for (String argument : arguments) {
            if (argument.matches("[1-9][0-9]?")) {
                rounds = Integer.parseInt(argument);
            } else if (CLOCKS.contains(argument)) {
                clocks = List.of(argument);
            } else if (words.contains(argument)) {
                figures.add(Figure.valueOf(argument.toUpperCase(Locale.ROOT)));
            } else {
                throw new IllegalArgumentException(
                        "There is no row \"" + argument + "\"; give any of " + String.join(", ", words) + "; the clock "
                                + String.join(" or ", CLOCKS) + "; and 1 to 99 rounds");
            }
        }
        if (figures.isEmpty()) {
            figures.addAll(EnumSet.allOf(Figure.class));
        }
    }

    /** Boots the board once on each clock, and measures. The current folder must be the root of the checkout. */
    public List<Row> rows() throws IOException, InterruptedException {
        Path folder = Path.of("benchmarks/target/kernel");
        BoardFiles.write(folder);
        for (String clock : clocks) {
            measure(folder, clock);
        }
        return figures.stream()
                .flatMap(figure -> clocks.stream().map(clock -> row(figure, clock)))
                .toList();
    }

    private void measure(Path folder, String clock) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("system-tests/kernel/board/boot", "amd64", folder.toString()));
        command.addAll(List.of("bash", "rounds.sh", Integer.toString(rounds)));
        figures.forEach(figure -> command.add(figure.word()));
        ProcessBuilder boot = new ProcessBuilder(command).redirectErrorStream(true);
        boot.environment().put("BOARD_REAL_TIME", clock.equals("host") ? "1" : "");
        Process board = boot.start();
        try (BufferedReader output = board.inputReader(StandardCharsets.UTF_8)) {
            output.lines().forEach(line -> take(line, clock));
        }
        if (board.waitFor() != 0) {
            throw new IOException("A trial failed; its output is above");
        }
    }

    private void take(String line, String clock) {
        String[] words = line.split(" ", -1);
        if (words[0].equals("result")) {
            samples.computeIfAbsent(String.join(" ", clock, words[1], words[2]), key -> new Samples())
                    .add(Long.parseLong(words[3]));
        } else {
            System.err.println(line);
        }
    }

    private Row row(Figure figure, String clock) {
        Set<String> baselines = new LinkedHashSet<>();
        List<String> results = new ArrayList<>();
        for (String board : List.of("diozero", "linux")) {
            long ours = median(clock, board, figure);
            String result = figure.write(ours);
            if (figure.baseline != Figure.Baseline.NONE) {
                long theirs = median(clock, figure.baseline.contender(board), figure);
                baselines.add(figure.write(theirs));
                result += ", " + ratio((double) ours, (double) theirs);
            }
            results.add(result);
        }
        String baseline = baselines.isEmpty() ? "" : figure.baseline.words + ": " + String.join(" and ", baselines);
        return Row.of(figure.work, clock, baseline, results.get(0), results.get(1));
    }

    private long median(String clock, String contender, Figure figure) {
        String key = String.join(" ", clock, contender, figure.word());
        return Objects.requireNonNull(samples.get(key), "No trial gave " + key).median();
    }
}
