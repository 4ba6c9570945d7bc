package io.github.charpanel.benchmarks.stalls;

import static io.github.charpanel.benchmarks.tables.Figures.MILLISECOND;

import io.github.charpanel.benchmarks.stalls.Tally.Stroke;
import io.github.charpanel.benchmarks.tables.Row;
import io.github.charpanel.board.simulator.SimulatedBoard;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** One stall in each code, on the manual clock. */
public final class Stalls {
    /** The table's heading. */
    public static final String HEADING =
            "Input (% of codes: needless refusals / losses caught / silent losses) | The stall begins | 20 ms | 50 ms | 100 ms | 150 ms | 200 ms | 500 ms";

    static final List<Integer> MILLIS = List.of(20, 50, 100, 150, 200, 500);
    private static final int CODES = 500;
    private static final long IDLE_NANOS = 1_000 * MILLISECOND;

    /** When a stall begins. */
    enum Moment {
        IDLE,
        BETWEEN_KEYS,
        DURING_A_KEY,
        /** Between two reads of a pin, in one of the scans that a key causes. The others begin between scans. */
        INSIDE_A_SCAN
    }

    private Stalls() {}

    /** Measures every input, moment and length. */
    public static List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Input input : Input.values()) {
            for (Moment moment : Moment.values()) {
                if (moment == Moment.INSIDE_A_SCAN && !input.stamped) {
                    continue;
                }
                List<String> cells = new ArrayList<>(List.of(
                        input.label, moment.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
                boolean holds = true;
                for (int millis : MILLIS) {
                    Tally tally = measure(input, moment, millis, CODES);
                    cells.add(percent(tally.needless) + " / " + percent(tally.caught) + " / " + percent(tally.silent));
                    // A matrix is not watched inside a scan, so there a long stall warns without evidence.
                    boolean watched = input != Input.MATRIX || moment != Moment.INSIDE_A_SCAN;
                    holds &= !input.stamped || (watched ? tally.isWithinOnePercent() : 100 * tally.silent <= CODES);
                }
                rows.add(Row.of(cells.toArray(String[]::new)).counted(holds));
            }
        }
        return rows;
    }

    static Tally measure(Input input, Moment moment, int millis, int codes) {
        Random random = new Random(millis);
        Tally tally = new Tally();
        try (SimulatedBoard board = input.board()) {
            Input.Rig rig = input.attach(board);
            int readsOfATap = moment == Moment.INSIDE_A_SCAN ? readsOfATap(board, rig) : 0;
            while (tally.codes < codes) {
                List<Stroke> code = Tally.plan(board, rig, IDLE_NANOS, random);
                Stroke stroke = code.get(random.nextInt(moment == Moment.BETWEEN_KEYS ? code.size() - 1 : code.size()));
                long start = switch (moment) {
                    case IDLE -> random.nextLong(IDLE_NANOS);
                    case BETWEEN_KEYS -> random.nextLong(stroke.up(), stroke.next());
                    case DURING_A_KEY -> random.nextLong(stroke.down(), stroke.up());
                    case INSIDE_A_SCAN -> stroke.down();
                };
                Runnable stall = () -> board.manualClock().stall(Duration.ofMillis(millis));
                if (moment == Moment.INSIDE_A_SCAN) {
                    int reads = random.nextInt(readsOfATap) + 1;
                    board.after(Duration.ofNanos(start), () -> board.afterPinReads(reads, stall));
                } else {
                    board.manualClock().schedule(Duration.ofNanos(start), stall);
                }
                // The key that confirms comes after the stall, since a code is neither refused nor accepted without it.
                long latestStart = moment == Moment.INSIDE_A_SCAN ? stroke.next() : start;
                long confirmation =
                        Math.max(code.get(code.size() - 1).next(), latestStart + (millis + 100) * MILLISECOND);
                code.add(Tally.planStroke(board, rig, confirmation, random));
                board.advance(Duration.ofNanos(code.get(code.size() - 1).next()).plusSeconds(2));
                tally.add(rig, code);
            }
        }
        return tally;
    }

    private static int readsOfATap(SimulatedBoard board, Input.Rig rig) {
        board.resetTraffic();
        Stroke stroke = Tally.planStroke(board, rig, 0, new Random(0));
        board.advance(Duration.ofNanos(stroke.next()));
        new Tally().add(rig, List.of(stroke));
        return Math.toIntExact(board.traffic().pinReads());
    }

    private static String percent(int codes) {
        return String.format(Locale.ROOT, "%.1f", 100.0 * codes / CODES).replace(".0", "");
    }
}
