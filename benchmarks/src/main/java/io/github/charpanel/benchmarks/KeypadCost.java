package io.github.charpanel.benchmarks;

import static io.github.charpanel.benchmarks.rigs.Matrix.FOUR_BY_FOUR;
import static io.github.charpanel.benchmarks.tables.Figures.MILLISECOND;
import static io.github.charpanel.benchmarks.tables.Figures.count;
import static io.github.charpanel.benchmarks.tables.Figures.number;
import static io.github.charpanel.benchmarks.tables.Figures.ratio;
import static io.github.charpanel.benchmarks.tables.Figures.time;

import io.github.charpanel.benchmarks.tables.Row;
import io.github.charpanel.benchmarks.tables.Samples;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.Traffic;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A 4x4 keypad on the simulator: at rest, at a press, and with a key held. */
final class KeypadCost {
    private static final long DEFAULT_DEBOUNCE_NANOS = 10 * MILLISECOND;

    /** As often as Charpanel polls lines that have no edges. */
    private static final long POLL_NANOS = 10 * MILLISECOND;

    private static final Duration WARM_UP = Duration.ofSeconds(1);
    private static final Duration HOLD = Duration.ofSeconds(4);

    private KeypadCost() {}

    static List<Row> rows() throws InterruptedException {
        return List.of(idle(), debounced(), eager(), held());
    }

    private static Row idle() throws InterruptedException {
        long accesses;
        long wakeUps;
        try (SimulatedBoard board = SimulatedBoard.create()) {
            SimulatedKeypad pad = FOUR_BY_FOUR.attach(board);
            Keypad<Character> keypad = FOUR_BY_FOUR.charpanel(board).open();
            board.advance(pad.type("5").plusSeconds(4));
            keypad.takeKey();
            board.resetTraffic();
            long steps = board.manualClock().steps();
            board.advance(Duration.ofHours(1));
            accesses = pinAccesses(board);
            wakeUps = board.manualClock().steps() - steps;
        }
        try (SimulatedBoard board = SimulatedBoard.create()) {
            FOUR_BY_FOUR.attach(board);
            FOUR_BY_FOUR.diozero(board).getKeys();
            return Row.of(
                            "Idle keypad, from 4 s after a key",
                            "0",
                            count(accesses) + " pin accesses and " + count(wakeUps) + " wake-ups in an hour",
                            count(pinAccesses(board)) + " pin accesses a poll",
                            "",
                            "0 accesses, 0 wake-ups")
                    .counted(accesses == 0 && wakeUps == 0);
        }
    }

    static long pinAccesses(SimulatedBoard board) {
        Traffic traffic = board.traffic();
        return traffic.pinReads() + traffic.pinWrites() + traffic.directionChanges();
    }

    private static Row debounced() throws InterruptedException {
        Samples latency = PressLatency.measure(UnaryOperator.identity()).fromLastBounce();
        return Row.of(
                        "Last bounce to event, from idle, real clock",
                        time(DEFAULT_DEBOUNCE_NANOS) + ", the debounce time",
                        describe(latency),
                        "no events",
                        "",
                        "median within 2 ms of the limit")
                .timed(Math.abs(latency.median() - DEFAULT_DEBOUNCE_NANOS) <= 2 * MILLISECOND);
    }

    private static Row eager() throws InterruptedException {
        Samples latency = PressLatency.measure(KeypadBuilder::eager).fromFirstContact();
        return Row.of(
                        "First contact to event in eager mode",
                        "0",
                        describe(latency),
                        "no events",
                        "",
                        "median within 1 ms")
                .timed(latency.median() <= MILLISECOND);
    }

    private static String describe(Samples latency) {
        return "median " + time(latency.median()) + ", p99 " + time(latency.percentile(99));
    }

    private static Row held() throws InterruptedException {
        double ours;
        double theirs;
        try (SimulatedBoard board = SimulatedBoard.create(Clock.system())) {
            FOUR_BY_FOUR.attach(board).press(FOUR_BY_FOUR.heldKey());
            try (Keypad<Character> keypad = FOUR_BY_FOUR.charpanel(board).open()) {
                keypad.takeKey();
                ours = percentOfACore("charpanel-keypad-scan");
            }
        }
        try (SimulatedBoard board = SimulatedBoard.create(Clock.system())) {
            FOUR_BY_FOUR.attach(board).press(FOUR_BY_FOUR.heldKey());
            com.diozero.devices.Keypad keypad = FOUR_BY_FOUR.diozero(board);
            Worker poller = board.clock().start("diozero-poll", now -> {
                keypad.getKeys();
                return now + POLL_NANOS;
            });
            try (poller) {
                theirs = percentOfACore("diozero-poll");
            }
        }
        return Row.of(
                        "A key held down, real clock",
                        "",
                        number(ours) + "% of one core",
                        number(theirs) + "% if polled every " + time(POLL_NANOS),
                        ratio(theirs, ours),
                        "under 3% of one core")
                .timed(ours < 3);
    }

    private static double percentOfACore(String threadName) throws InterruptedException {
        Clock clock = Clock.system();
        clock.sleep(WARM_UP);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long id = Stream.of(threads.dumpAllThreads(false, false))
                .filter(thread -> thread.getThreadName().equals(threadName))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No thread is named " + threadName))
                .getThreadId();
        long start = clock.now();
        long cpuBefore = threads.getThreadCpuTime(id);
        clock.sleep(HOLD);
        return 100.0 * (threads.getThreadCpuTime(id) - cpuBefore) / (clock.now() - start);
    }
}
