package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.ManualClock;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

            assertThat(Bench.events(keypad)).containsExactly("ambiguous");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStallLosesNoKeyInSilence(boolean edges) {
        Random random = new Random(2);
        for (int round = 0; round < 400; round++) {
            try (Bench bench = edges ? new Bench() : Bench.withoutEdges()) {
                Keypad<Character> keypad = bench.keypad().open();
                Duration stall = ofMillis(random.nextInt(1, 400));
                ManualClock clock = bench.board.manualClock();
                bench.pass(20);
                clock.schedule(ofMillis(random.nextInt(400)), () -> clock.stall(stall));

                bench.board.advance(bench.pad.type("1559D0#", ofMillis(80), ofMillis(80)));

                List<KeyEvent<Character>> events = Bench.drain(keypad);
                if (events.stream().noneMatch(KeyEvent::isInDoubt)) {
                    assertThat(events).as("round %d, %s", round, stall).hasSize(14);
                } else {
                    assertThat(stall).isGreaterThan(ofMillis(15));
                }
            }
        }
    }

    @Test
    void edgesThatComeOnlyWhenTheirTapIsOverPutTheNextPressInDoubt() {
        try (Bench bench = new Bench()) {
            Keypad<Character> keypad = bench.keypad().open();
            bench.pass(100);

            bench.pad.press('1');
            bench.pad.release('1');
            bench.pass(100);
            bench.type("59");

            assertThat(Bench.presses(keypad)).isEqualTo("?59");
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
