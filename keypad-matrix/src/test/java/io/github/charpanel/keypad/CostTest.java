package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CostTest extends OnBench {
    /** By then the lines have had their one test after typing. */
    private static final int LINE_TEST_MILLIS = 3_100;

    @ParameterizedTest
    @MethodSource("io.github.charpanel.keypad.Bench#everyScanAndPolarity")
    void anIdleKeypadTouchesNoPinAndNeverWakes(Scan scan, Polarity polarity) {
        Keypad<Character> keypad = bench.keypad().scan(scan).polarity(polarity).open();
        bench.type("1");
        bench.pass(LINE_TEST_MILLIS);
        board.resetTraffic();
        long steps = board.manualClock().steps();

        bench.pass(10_000);

        assertThat(board.traffic().isSilent()).isTrue();
        assertThat(board.manualClock().steps()).isEqualTo(steps);
        board.advance(pad.type("9", ofMillis(50), ofMillis(50)));
        assertThat(Bench.typed(keypad)).isEqualTo("19");
    }

    @ParameterizedTest
    @EnumSource
    void withoutEdgesItOnlyReadsAtTheConfiguredRate(Scan scan) {
        try (Bench polled = Bench.withoutEdges()) {
            Keypad<Character> keypad =
                    polled.keypad().scan(scan).pollInterval(ofMillis(20)).open();
            polled.type("1");
            polled.pass(LINE_TEST_MILLIS);
            polled.board.resetTraffic();

            polled.pass(10_000);

            assertThat(polled.board.traffic().pinReads()).isEqualTo(500 * 4);
            assertThat(polled.board.traffic().pinWrites()
                            + polled.board.traffic().directionChanges())
                    .isZero();
            polled.board.advance(polled.pad.type("9", ofMillis(50), ofMillis(50)));
            assertThat(Bench.typed(keypad)).isEqualTo("19");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPressAtAnyMomentOfGoingToSleepIsNotLost(Scan scan) {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        bench.press("1");
        board.resetTraffic();
        pad.release('1');
        bench.pass(100);
        long readsUntilAsleep = board.traffic().pinReads();
        keypad.discard();

        // How many reads it takes varies with where in its rhythm the scan is, so try well beyond.
        for (int reads = 1; reads < readsUntilAsleep + 20; reads++) {
            bench.press("1");
            pad.release('1');
            board.afterPinReads(reads, () -> pad.press('5'));
            bench.pass(100);

            assertThat(keypad.down().contains('5'))
                    .as("pressed after %d reads", reads)
                    .isEqualTo(pad.isClosed('5'));
            // A press that is still to come is set off by this key.
            bench.type("2");
            bench.release("5");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theScansOwnEdgesDoNotHurryIt(Scan scan) {
        bench.keypad().scan(scan).open();
        bench.press("1");
        long steps = board.manualClock().steps();

        bench.pass(1_000);

        assertThat(board.manualClock().steps() - steps).isBetween(25L, 35L);
    }

    @ParameterizedTest
    @EnumSource
    void aTapOfSixTenthsOfASecondTakesFewPinOperations(Scan scan) {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        bench.pass(100);
        board.resetTraffic();

        pad.press('5');
        bench.pass(600);
        pad.release('5');
        bench.pass(500);

        assertThat(Bench.typed(keypad)).isEqualTo("5");
        assertThat(board.traffic().pinReads()).isLessThanOrEqualTo(150);
        assertThat(board.traffic().directionChanges()).isLessThanOrEqualTo(scan == Scan.REVERSAL ? 56 : 52);
    }

    @ParameterizedTest
    @EnumSource
    void linesKeepTheirDirectionWhileAReleaseIsDebounced(Scan scan) {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        bench.press("1");
        pad.release('1');
        bench.pass(8);
        board.resetTraffic();
        assertThat(keypad.down()).containsExactly('1');

        bench.pass(100);

        assertThat(keypad.down()).isEmpty();
        assertThat(board.traffic().directionChanges()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void onTheSimulatedClockAPressCountsWithin2MsOfTheDebounceTime(Scan scan) throws InterruptedException {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        for (char key : Bench.KEYS.repeat(20).toCharArray()) {
            long lastBounce = board.clock().after(ofMillis(5));
            pad.press(key, ofMillis(5));

            assertThat(ofNanos(keypad.take().time() - lastBounce)).isBetween(ofMillis(5), ofMillis(12));
            bench.release("" + key);
            keypad.take();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEagerPressTakesOneScan(Scan scan) throws InterruptedException {
        Keypad<Character> keypad = bench.keypad().scan(scan).eager().open();
        bench.pass(100);
        long contact = board.clock().now();

        pad.press('D');

        assertThat(ofNanos(keypad.take().time() - contact)).isLessThanOrEqualTo(ofNanos(4 * 50_000));
    }

    @ParameterizedTest
    @EnumSource
    void aStepWithNoEventAllocatesNothing(Scan scan) {
        Keypad<Character> keypad = bench.keypad()
                .scan(scan)
                .holdAfter(Duration.ofDays(1))
                .passive()
                .open();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        pad.press('5');
        step(keypad, 100);
        long least = Long.MAX_VALUE;
        // The compiler's own work can show up in one round.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            step(keypad, 100);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(keypad.down()).containsExactly('5');
        assertThat(least).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16})
    void aScanReadsEachPositionOnceAndTheHeldKeysRowsTwice(int size) {
        int[] rows = IntStream.range(32, 32 + size).toArray();
        int[] columns = IntStream.range(48, 48 + size).toArray();
        SimulatedKeypad large = board.keypad().rows(rows).columns(columns).onPins();
        large.press(0, 0);
        large.press(size - 1, size - 1);
        List<List<Integer>> grid = IntStream.range(0, size)
                .mapToObj(row ->
                        IntStream.range(row * size, (row + 1) * size).boxed().toList())
                .toList();
        Keypad<Integer> keypad = Keypad.builder(board, KeyMap.ofRows(grid))
                .rows(rows)
                .columns(columns)
                .passive()
                .open();
        step(keypad, 1);
        board.resetTraffic();

        step(keypad, 1);

        assertThat(keypad.down()).containsExactly(0, size * size - 1);
        assertThat(board.traffic().pinReads()).isEqualTo(size * size + 2 * size);
        assertThat(board.traffic().directionChanges()).isEqualTo(2 * size);
    }

    private void step(Keypad<?> keypad, int times) {
        for (int i = 0; i < times; i++) {
            board.clock().waitUntil(keypad.step());
        }
    }
}
