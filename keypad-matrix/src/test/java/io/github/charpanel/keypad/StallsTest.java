package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
