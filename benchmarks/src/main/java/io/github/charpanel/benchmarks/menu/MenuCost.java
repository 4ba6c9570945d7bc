package io.github.charpanel.benchmarks.menu;

import static io.github.charpanel.benchmarks.tables.Figures.count;
import static io.github.charpanel.benchmarks.tables.Figures.number;
import static io.github.charpanel.benchmarks.tables.Figures.time;

import io.github.charpanel.benchmarks.rigs.HollowBoard;
import io.github.charpanel.benchmarks.rigs.SkippingClock;
import io.github.charpanel.benchmarks.tables.Row;
import io.github.charpanel.benchmarks.tables.Samples;
import io.github.charpanel.board.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A menu of 10,000 items beside one of 1,000. */
public final class MenuCost {
    /** The titles of the table's columns. */
    public static final String HEADING = "Menu on a 20x4 | 1,000 items | 10,000 items | Target";

    private static final int SMALL = 1_000;
    private static final int LARGE = 10_000;
    private static final int STEPS = 200;
    private static final int DETENTS = 600;
    private static final int TIMED_STEPS = 20_000;

    /** What one size of menu did: over the steps, under the fast knob, and when left alone. */
    private record Counts(long changed, long sent, long bytes, long reads, int detents, long frames, long wakeUps) {}

    private MenuCost() {}

    /** Measures every row. */
    public static List<Row> rows() {
        List<Row> rows = new ArrayList<>(countedRows());
        Samples small = new Samples();
        Samples large = new Samples();
        try (MenuRig few = new MenuRig(SMALL, board -> new HollowBoard(new SkippingClock()));
                MenuRig many = new MenuRig(LARGE, board -> new HollowBoard(new SkippingClock()))) {
            for (int step = 0; step < TIMED_STEPS; step++) {
                small.add(timeStep(few));
                large.add(timeStep(many));
            }
        }
        rows.add(Row.of("CPU for a step", time(small.median()), time(large.median()), "at most 1.25×")
                .timed(large.median() <= 1.25 * small.median()));
        return rows;
    }

    static List<Row> countedRows() {
        List<Counts> both = List.of(counts(SMALL), counts(LARGE));
        return List.of(
                row(
                        both,
                        "Cells that change in a step, and an address for each run of them",
                        one -> each(one.changed),
                        "",
                        one -> one.changed > 0),
                row(
                        both,
                        "Characters and instructions sent for it",
                        one -> each(one.sent),
                        "no more",
                        one -> one.sent <= one.changed),
                row(
                        both,
                        "Bytes on the bus for it",
                        one -> each(one.bytes),
                        "the same for both",
                        one -> one.bytes == both.get(0).bytes),
                row(
                        both,
                        "Getters called for it",
                        one -> each(one.reads),
                        "the 3 in view",
                        one -> one.reads == 3L * STEPS),
                row(
                        both,
                        "Detents followed, of 600 in 3 s",
                        one -> count(one.detents),
                        "all",
                        one -> one.detents == DETENTS),
                row(
                        both,
                        "Frames drawn for them",
                        one -> count(one.frames),
                        "fewer than 600",
                        one -> one.frames < DETENTS),
                row(
                        both,
                        "Wake-ups in an idle hour, all threads",
                        one -> count(one.wakeUps),
                        "0",
                        one -> one.wakeUps == 0));
    }

    private static Row row(
            List<Counts> both, String work, Function<Counts, String> figure, String target, Predicate<Counts> holds) {
        return Row.of(work, figure.apply(both.get(0)), figure.apply(both.get(1)), target)
                .counted(both.stream().allMatch(holds));
    }

    private static String each(long total) {
        return number((double) total / STEPS);
    }

    private static Counts counts(int items) {
        try (MenuRig rig = new MenuRig(items, UnaryOperator.identity())) {
            // Far enough for the arrow's glyph to be loaded, and for every further step to scroll.
            rig.serve(rig.knob.turn(3));
            rig.glass.resetActivity();
            rig.board.resetTraffic();
            rig.reads = 0;
            long changed = 0;
            for (int step = 0; step < STEPS; step++) {
                String before = String.join("", rig.glass.rows());
                rig.click();
                rig.menu.step();
                changed += differences(before, String.join("", rig.glass.rows()));
            }
            long sent = rig.glass.activity().dataCount() + rig.glass.activity().instructionCount();
            long bytes = rig.board.traffic().i2cBytes();
            long reads = rig.reads;

            int start = rig.marked();
            Duration spin = rig.knob.turn(DETENTS, Duration.ofMillis(5), Duration.ofNanos(500_000));
            long frames = rig.serve(spin.plusMillis(100));
            int detents = rig.marked() - start;

            rig.serve(Duration.ofMinutes(3));
            long steps = rig.board.manualClock().steps();
            long wakeUps =
                    rig.serve(Duration.ofHours(1)) + rig.board.manualClock().steps() - steps;
            return new Counts(changed, sent, bytes, reads, detents, frames, wakeUps);
        }
    }

    private static long differences(String before, String after) {
        long cells = 0;
        for (int i = 0; i < before.length(); i++) {
            if (before.charAt(i) != after.charAt(i)) {
                boolean startsRun = i % 20 == 0 || before.charAt(i - 1) == after.charAt(i - 1);
                cells += startsRun ? 2 : 1;
            }
        }
        return cells;
    }

    private static long timeStep(MenuRig rig) {
        rig.click();
        long start = Clock.system().now();
        rig.menu.step();
        return Clock.system().now() - start;
    }
}
