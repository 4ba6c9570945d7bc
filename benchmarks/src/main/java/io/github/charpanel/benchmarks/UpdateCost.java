package io.github.charpanel.benchmarks;

import io.github.charpanel.benchmarks.rigs.DiozeroLcd;
import io.github.charpanel.benchmarks.rigs.LcdWiring;
import io.github.charpanel.benchmarks.rigs.Screens;
import io.github.charpanel.benchmarks.tables.Samples;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.board.simulator.Traffic;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What one update of a simulated panel takes: the mean of each count, and the median time of the call. */
record UpdateCost(
        double wireNanos,
        double pinWrites,
        double bytesOnPins,
        double callNanos,
        List<Fault> faults,
        int wrongScreens) {
    /** Lets the panel finish one update's last byte, which would otherwise be timed as part of the next. */
    private static final Duration PAUSE = Duration.ofMillis(1);

    static UpdateCost ofCharpanel(Clock clock, LcdWiring wiring, Geometry size, List<String[]> screens) {
        try (SimulatedBoard board = SimulatedBoard.create(clock)) {
            SimulatedLcd panel = wiring.attach(board, size);
            Lcd lcd = wiring.charpanel(board, size).open();
            return measure(board, panel, lcd::show, screens);
        }
    }

    static UpdateCost ofDiozero(LcdWiring wiring, BiConsumer<DiozeroLcd, String[]> show, List<String[]> screens) {
        try (SimulatedBoard board = SimulatedBoard.create(Clock.system())) {
            SimulatedLcd panel = wiring.attach(board, Screens.SIZE);
            DiozeroLcd lcd = wiring.diozero(board, Screens.SIZE);
            // Only the faults of its updates are of interest, not those of its start-up.
            board.clearFaults();
            return measure(board, panel, rows -> show.accept(lcd, rows), screens);
        }
    }

    /** Shows the first screen, and measures the updates to the others. */
    private static UpdateCost measure(
            SimulatedBoard board, SimulatedLcd panel, Consumer<String[]> show, List<String[]> screens) {
        show.accept(screens.get(0));
        board.resetTraffic();
        // Counted at E, since the panel does not count a byte that it was too busy to take.
        AtomicLong nibbles = new AtomicLong();
        board.pin(LcdWiring.ENABLE).onChange(state -> nibbles.addAndGet(state == SimulatedPin.State.HIGH ? 1 : 0));
        int wrongScreens = 0;
        Clock clock = board.clock();
        Samples calls = new Samples();
        List<Fault> faults = new ArrayList<>();
        for (String[] rows : screens.subList(1, screens.size())) {
            clock.restUntil(clock.after(PAUSE));
            long start = clock.now();
            show.accept(rows);
            calls.add(clock.now() - start);
            faults.addAll(board.faults());
            board.clearFaults();
            wrongScreens += panel.rows().equals(List.of(rows)) ? 0 : 1;
        }
        double updates = screens.size() - 1;
        Traffic traffic = board.traffic();
        return new UpdateCost(
                traffic.wireTime().toNanos() / updates,
                traffic.pinWrites() / updates,
                nibbles.get() / 2.0 / updates,
                (double) calls.median(),
                faults,
                wrongScreens);
    }

    boolean isFlawless() {
        return faults.isEmpty() && wrongScreens == 0;
    }

    String flaws() {
        String kinds = faults.stream()
                .map(fault -> "`" + fault.kind() + "`")
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        return (faults.isEmpty() ? "no fault" : kinds + " faults") + (wrongScreens == 0 ? "" : ", wrong text");
    }
}
