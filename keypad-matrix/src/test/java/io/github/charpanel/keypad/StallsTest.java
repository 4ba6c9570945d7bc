package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StallsTest {
    @ParameterizedTest
    @EnumSource
    void aStallMakesNoKeyOfASpike(Scan scan) {
        for (int reads = 1; reads <= 60; reads++) {
            try (Bench bench = new Bench()) {
                Keypad<Character> keypad = bench.keypad().scan(scan).passive().open();
                run(bench, keypad, 50);

                bench.board.clock().waitUntil(keypad.step());
                long untilScan = keypad.step() - bench.board.clock().now();
                stallAfter(bench, reads);
                bench.board.after(ofNanos(untilScan).minusMillis(1), () -> bench.pad.press('5'));
                bench.board.after(ofNanos(untilScan).plusMillis(2), () -> bench.pad.release('5'));
                run(bench, keypad, 200);

                assertThat(Bench.typed(keypad))
                        .as("stall after %d reads", reads)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStallMakesNoSecondPressOfADropOut(Scan scan) {
        for (int reads = 1; reads <= 60; reads++) {
            try (Bench bench = new Bench()) {
                Keypad<Character> keypad = bench.keypad().scan(scan).passive().open();
                bench.pad.press('5');
                run(bench, keypad, 50);

                stallAfter(bench, reads);
                bench.pad.release('5');
                bench.board.after(ofMillis(8), () -> bench.pad.press('5'));
                run(bench, keypad, 200);

                assertThat(Bench.typed(keypad))
                        .as("stall after %d reads", reads)
                        .isEqualTo("5");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void twoSpikesOnEitherSideOfAPauseBetweenScansAreNoPress(Scan scan) {
        try (Bench bench = new Bench()) {
            Keypad<Character> keypad = bench.keypad().scan(scan).open();
            bench.pass(50);

            bench.pad.press('5');
            bench.pass(2);
            bench.pad.release('5');
            bench.board.after(ofMillis(49), () -> bench.pad.press('5'));
            bench.board.after(ofMillis(53), () -> bench.pad.release('5'));
            bench.board.manualClock().stall(ofMillis(50));
            bench.pass(100);

            assertThat(Bench.events(keypad)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStallLosesNoKeyInSilenceAndWithStampsWarnsOfNothingElse(boolean edges) {
        Random random = new Random(2);
        for (int round = 0; round < 400; round++) {
            try (Bench bench = edges ? new Bench() : Bench.withoutEdges()) {
                Keypad<Character> keypad = bench.keypad().open();
                Duration stall = ofMillis(random.nextInt(edges ? 1 : 200, 400));
                ManualClock clock = bench.board.manualClock();
                bench.pass(20);
                clock.schedule(ofMillis(random.nextInt(edges ? 0 : 40, 400)), () -> clock.stall(stall));

                bench.board.advance(bench.pad.type("1559D0#", ofMillis(80), ofMillis(80)));

                List<KeyEvent<Character>> events = Bench.drain(keypad);
                boolean lost = events.stream().filter(KeyEvent::hasKey).count() < 14;
                assertThat(events.stream().anyMatch(KeyEvent::isInDoubt))
                        .as("round %d, %s", round, stall)
                        .isEqualTo(lost || !edges);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStallWhileAKeyIsDownRefusesAtMostOneCodeInAHundred(Scan scan) {
        Random random = new Random(3);
        int refused = 0;
        for (int round = 0; round < 200; round++) {
            try (Bench bench = new Bench()) {
                Keypad<Character> keypad = bench.keypad().scan(scan).open();
                for (int key = 0; key < 4; key++) {
                    int tap = random.nextInt(60, 151);
                    if (key == round % 4) {
                        bench.board.after(
                                ofNanos(random.nextInt(tap * 1_000_000)),
                                () -> bench.board.manualClock().stall(ofMillis(50)));
                    }
                    bench.board.advance(bench.pad.type(
                            "159#".substring(key, key + 1), ofMillis(tap), ofMillis(random.nextInt(50, 401))));
                }
                refused += Bench.presses(keypad).equals("159#") ? 0 : 1;
            }
        }

        assertThat(refused).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void aLongStallInsideAScanOfAHeldKeyIsNoLoss(Scan scan) {
        for (int reads = 1; reads <= 20; reads++) {
            try (Bench bench = new Bench()) {
                Keypad<Character> keypad = bench.keypad().scan(scan).open();
                bench.pad.press('5');
                bench.pass(50);

                bench.board.afterPinReads(reads, () -> bench.board.manualClock().stall(ofMillis(300)));
                bench.pass(700);
                bench.pad.release('5');
                bench.pass(100);
                bench.type("#");

                assertThat(Bench.presses(keypad))
                        .as("stall after %d reads", reads)
                        .isEqualTo("5#");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTapWithinALongStallInsideTheScanOfAReleaseIsNotLostInSilence(Scan scan) {
        for (int reads = 1; reads <= 20; reads++) {
            try (Bench bench = new Bench()) {
                Keypad<Character> keypad = bench.keypad().scan(scan).open();
                bench.pad.press('1');
                bench.pass(80);

                bench.pad.release('1');
                bench.board.afterPinReads(reads, () -> {
                    bench.board.after(ofMillis(100), () -> bench.pad.press('9'));
                    bench.board.after(ofMillis(200), () -> bench.pad.release('9'));
                    bench.board.manualClock().stall(ofMillis(300));
                });
                bench.pass(500);
                bench.type("#");
                bench.pass(500);

                assertThat(Bench.drain(keypad))
                        .as("stall after %d reads", reads)
                        .anyMatch(KeyEvent::isInDoubt);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"60, false", "100, false", "60, true", "100, true"})
    void aShortStallBeforeTypingPutsNoPolledKeyInDoubt(int stall, boolean onExpander) {
        for (int pause : new int[] {0, 500, 1_900, 4_500}) {
            try (Bench bench = Bench.withoutEdges()) {
                SimulatedKeypad pad = onExpander
                        ? bench.board
                                .keypad(Bench.LABELS)
                                .rows(0, 1, 2, 3)
                                .columns(4, 5, 6, 7)
                                .onPcf8574(1, 0x20)
                        : bench.pad;
                Keypad<Character> keypad = (onExpander
                                ? bench.keypad()
                                        .pcf8574(1, 0x20)
                                        .rows(0, 1, 2, 3)
                                        .columns(4, 5, 6, 7)
                                : bench.keypad())
                        .open();
                bench.board.advance(pad.type("A"));

                bench.board.manualClock().stall(ofMillis(stall));
                bench.pass(pause);
                bench.board.advance(pad.type("159#"));

                assertThat(Bench.presses(keypad)).isEqualTo("A159#");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ROW_DRIVE, true", "ROW_DRIVE, false", "COLUMN_DRIVE, true", "REVERSAL, true", "REVERSAL, false"})
    void rollingOntoANeighbouringKeyIsNoLoss(Scan scan, boolean edges) {
        Random random = new Random(4);
        for (int round = 0; round < 200; round++) {
            try (Bench bench = edges ? new Bench() : Bench.withoutEdges()) {
                Keypad<Character> keypad = bench.keypad().scan(scan).open();
                long start = 0;
                for (char key : "12580#".toCharArray()) {
                    long end = start + random.nextInt(60_000_000, 150_000_000);
                    bench.board.after(ofNanos(start), () -> bench.pad.press(key, ofMillis(5)));
                    bench.board.after(ofNanos(end), () -> bench.pad.release(key, ofMillis(5)));
                    start = end - random.nextInt(20_000_000);
                }

                bench.pass(1_100);

                assertThat(Bench.drain(keypad))
                        .as("round %d", round)
                        .noneMatch(KeyEvent::isInDoubt)
                        .filteredOn(event -> event.type() == KeyEvent.Type.PRESSED)
                        .map(KeyEvent::key)
                        .containsExactly('1', '2', '5', '8', '0', '#');
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 50, 100})
    void aSlowLoopOfTheUsersStillGivesEachKeyOnce(int millis) {
        try (Bench bench = new Bench()) {
            Keypad<Character> keypad = bench.keypad().passive().open();
            long end = bench.board.clock().after(bench.pad.type("1559", ofMillis(250), ofMillis(250)));

            while (bench.board.clock().now() < end) {
                keypad.step();
                bench.pass(millis);
            }

            assertThat(Bench.presses(keypad)).isEqualTo("1559");
        }
    }

    private static void stallAfter(Bench bench, int reads) {
        bench.board.afterPinReads(
                reads, () -> bench.board.clock().waitUntil(bench.board.clock().after(ofMillis(50))));
    }

    private static void run(Bench bench, Keypad<?> keypad, int millis) {
        long end = bench.board.clock().after(ofMillis(millis));
        while (bench.board.clock().now() < end) {
            bench.board.clock().waitUntil(keypad.step());
        }
    }
}
