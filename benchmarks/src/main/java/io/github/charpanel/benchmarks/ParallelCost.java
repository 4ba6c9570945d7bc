package io.github.charpanel.benchmarks;

import static io.github.charpanel.benchmarks.rigs.LcdWiring.FOUR_PINS;
import static io.github.charpanel.benchmarks.tables.Figures.MICROSECOND;
import static io.github.charpanel.benchmarks.tables.Figures.number;
import static io.github.charpanel.benchmarks.tables.Figures.ratio;
import static io.github.charpanel.benchmarks.tables.Figures.time;

import io.github.charpanel.benchmarks.rigs.DiozeroLcd;
import io.github.charpanel.benchmarks.rigs.HollowBoard;
import io.github.charpanel.benchmarks.rigs.Screens;
import io.github.charpanel.benchmarks.tables.Row;
import io.github.charpanel.benchmarks.tables.Samples;
import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.controller.Profile;
import java.util.List;
import java.util.function.Consumer;

/** A byte on four data pins: timed on pins that do nothing, then counted and checked on the simulator in real time. */
final class ParallelCost {
    private static final int FRAMES = 200;
    private static final long TARGET_NANOS = 66 * MICROSECOND;
    private static final int TARGET_WRITES = 9;

    private ParallelCost() {}

    static List<Row> rows() {
        List<String[]> screens = Screens.inTurn(Screens.allCellsChanging(Screens.SIZE), FRAMES);
        long ourFrame;
        try (Lcd lcd = FOUR_PINS
                .charpanel(new HollowBoard(Clock.system()), Screens.SIZE)
                .open()) {
            ourFrame = frameNanos(lcd::show, screens);
        }
        long theirFrame = frameNanos(FOUR_PINS.diozero(new HollowBoard(Clock.system()), Screens.SIZE)::show, screens);
        UpdateCost ours = UpdateCost.ofCharpanel(Clock.system(), FOUR_PINS, Screens.SIZE, screens);
        UpdateCost theirs = UpdateCost.ofDiozero(FOUR_PINS, DiozeroLcd::show, screens);
        double ourByte = ourFrame / ours.bytesOnPins();
        double theirByte = theirFrame / theirs.bytesOnPins();
        return List.of(Row.of(
                        "One byte of English on 4 parallel pins that cost nothing, real clock",
                        time(Profile.HD44780U.timing().data().toNanos()),
                        describe(ourByte, ours),
                        describe(theirByte, theirs),
                        ratio(theirByte, ourByte),
                        "at most %s and %d pin writes".formatted(time(TARGET_NANOS), TARGET_WRITES))
                .counted(ours.pinWrites() <= TARGET_WRITES * ours.bytesOnPins() && ours.isFlawless())
                .timed(ourByte <= TARGET_NANOS));
    }

    /** Frames follow each other with no pause, so that each pays for as many waits as it has bytes. */
    private static long frameNanos(Consumer<String[]> show, List<String[]> screens) {
        Samples frames = new Samples();
        for (String[] rows : screens) {
            long start = System.nanoTime();
            show.accept(rows);
            frames.add(System.nanoTime() - start);
        }
        return frames.median();
    }

    private static String describe(double byteNanos, UpdateCost cost) {
        return "%s and %s pin writes; %s"
                .formatted(time(byteNanos), number(cost.pinWrites() / cost.bytesOnPins()), cost.flaws());
    }
}
