package io.github.charpanel.benchmarks.stalls;

import io.github.charpanel.benchmarks.stalls.Tally.Stroke;
import io.github.charpanel.benchmarks.tables.Row;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;

/** Codes typed on the real clock, in a JVM whose small heap is nearly full while another thread makes garbage. */
public final class Garbage {
    /** The table's heading. */
    public static final String HEADING =
            "Real clock | Codes | Needless refusals | Losses caught | Silent losses | Time spent collecting";

    private static final int CODES = 100;
    /** Each holds 64 bytes, so together they fill two thirds of the heap. */
    private static final int LIVE_OBJECTS = 300_000;

    private Garbage() {}

    /** Runs the measurement in a JVM of its own, for about three minutes. */
    public static List<Row> rows() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        java, "-Xmx32m", "-cp", System.getProperty("java.class.path"), Garbage.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] words = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .strip()
                .split(" ", -1);
        if (child.waitFor() != 0) {
            throw new IllegalStateException("The JVM with the small heap exited with " + child.exitValue());
        }
        return List.of(Row.of(
                        "Matrix with timestamped edges, `-Xmx32m` and garbage",
                        words[0],
                        words[1],
                        words[2],
                        words[3],
                        words[4])
                .timed(100 * Integer.parseInt(words[1]) <= CODES && 100 * Integer.parseInt(words[3]) <= CODES));
    }

    /** Types the codes, and prints the row's figures. */
    public static void main(String[] args) throws InterruptedException {
        Thread litter = new Thread(Garbage::makeGarbage, "garbage");
        litter.setDaemon(true);
        litter.start();
        Random random = new Random(32);
        Tally tally = new Tally();
        try (SimulatedBoard board = SimulatedBoard.create(Clock.system())) {
            Input.Rig rig = Input.MATRIX.attach(board);
            while (tally.codes < CODES) {
                List<Stroke> code = Tally.plan(board, rig, 0, random);
                board.clock()
                        .sleep(Duration.ofNanos(code.get(code.size() - 1).next())
                                .plusMillis(500));
                tally.add(rig, code);
            }
        }
        if (!litter.isAlive()) {
            throw new IllegalStateException("The thread that makes garbage has died");
        }
        long collecting = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
        long percent = 100 * collecting / ManagementFactory.getRuntimeMXBean().getUptime();
        System.out.println(
                tally.codes + " " + tally.needless + " " + tally.caught + " " + tally.silent + " " + percent + "%");
    }

    /** Replaces old objects, so that only a full collection frees them. */
    private static void makeGarbage() {
        byte[][] live = new byte[LIVE_OBJECTS][];
        for (int next = 0; ; next = (next + 1) % live.length) {
            live[next] = new byte[48];
            if (next % 1_000 == 0) {
                Clock.system().restUntil(Clock.system().after(Duration.ofMillis(1)));
            }
        }
    }
}
