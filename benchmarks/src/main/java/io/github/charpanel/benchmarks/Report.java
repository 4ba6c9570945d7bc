package io.github.charpanel.benchmarks;

import io.github.charpanel.benchmarks.kernel.KernelCost;
import io.github.charpanel.benchmarks.menu.MenuCost;
import io.github.charpanel.benchmarks.soak.Soak;
import io.github.charpanel.benchmarks.stalls.Garbage;
import io.github.charpanel.benchmarks.stalls.Stalls;
import io.github.charpanel.benchmarks.tables.Row;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs every part, or the one that is named, and prints the results as Markdown. */
public final class Report {
    private static final String TARGETS = "Work | Limit | Charpanel | Diozero 1.4.1 | Diozero ÷ Charpanel | Target";

    private Report() {}

    /** Exits with 1 if a count misses its target, and 2 for a wrong argument. A missed time is only printed. */
    public static void main(String[] args) throws Exception {
        Collection<Part> parts;
        try {
            parts = choose(List.of(args));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
            return;
        }

        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        out.println(machine());
        List<Row> rows = new ArrayList<>();
        String heading = "";
        for (Part part : parts) {
            // A target is named only where it was missed.
            String shown = part.heading().replaceFirst(" \\| Target$", "");
            int columns = shown.split("\\|", -1).length;
            if (!shown.equals(heading)) {
                heading = shown;
                out.printf("%n| %s |%n", heading);
                out.println("|---".repeat(columns) + "|");
            }
            for (Row row : part.measurement().rows()) {
                out.println(row.markdown(columns));
                rows.add(row);
            }
        }
        for (Row row : rows) {
            if (!row.countsHold() || !row.timesHold()) {
                out.printf("%nMissed its target: %s%n", row.markdown());
            }
        }
        System.exit(rows.stream().allMatch(Row::countsHold) ? 0 : 1);
    }

    private static Collection<Part> choose(List<String> args) {
        // Not part of a whole run, since it installs QEMU.
        if (args.indexOf("kernel") == 0) {
            return List.of(new Part(KernelCost.HEADING, new KernelCost(args.subList(1, args.size()))::rows));
        }
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("i2c", new Part(TARGETS, I2cCost::rows));
        parts.put("pins", new Part(TARGETS, ParallelCost::rows));
        parts.put("cpu", new Part(TARGETS, CpuCost::rows));
        parts.put("keypad", new Part(TARGETS, KeypadCost::rows));
        parts.put("scaling", new Part("Scaling | Small | Large | Growth | Target", Scaling::rows));
        parts.put("menu", new Part(MenuCost.HEADING, MenuCost::rows));
        parts.put("stalls", new Part(Stalls.HEADING, Stalls::rows));
        parts.put("garbage", new Part(Garbage.HEADING, Garbage::rows));
        parts.put("soak", new Part("Soak | Measured | Target", Soak::rows));
        if (args.size() > 1 || !parts.keySet().containsAll(args)) {
            throw new IllegalArgumentException(String.format(
                    "There is no part \"%s\"; give kernel or one of %s, or none to run all of those",
                    String.join(" ", args), String.join(", ", parts.keySet())));
        }
        return args.isEmpty() ? parts.values() : List.of(parts.get(args.get(0)));
    }

    private static String machine() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        String processor = (Files.isReadable(cpuInfo) ? Files.readAllLines(cpuInfo) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return String.format(
                Locale.ROOT,
                "Machine: %s, %d cores, %s %s, %s %s. Load average at the start: %.1f.",
                processor,
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.version").replaceFirst("-.*", ""),
                System.getProperty("java.vm.name"),
                System.getProperty("java.version"),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    private record Part(String heading, Measurement measurement) {}

    private interface Measurement {
        List<Row> rows() throws Exception;
    }
}
