package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StuckKeysTest extends OnBench {
    @ParameterizedTest
    @EnumSource
    void aRestingKeyCostsLittleAndEveryOtherKeysShortTapIsSeen(Scan scan) {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        bench.press("5");
        bench.pass(11_000);
        keypad.discard();
        board.resetTraffic();
        bench.pass(10_000);
        assertThat(board.traffic().directionChanges()).isLessThanOrEqualTo(400);
        assertThat(board.traffic().pinReads()).isLessThanOrEqualTo(5 * 400);

        Random random = new Random(1);
        String others = Bench.KEYS.replace("5", "").repeat(4);
        for (char key : others.toCharArray()) {
            board.advance(ofMillis(1_100).plusNanos(random.nextInt(50_000_000)));
            board.advance(pad.type("" + key, ofMillis(60), ofMillis(60)));
        }

        assertThat(Bench.typed(keypad)).isEqualTo(others);
        assertThat(bench.faults).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theReleaseOfARestingKeyIsReportedWithin60Ms(Scan scan) {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        for (int phase = 0; phase < 50; phase++) {
            bench.press("5");
            bench.pass(1_100 + phase);

            pad.release('5', ofMillis(5));
            bench.pass(60);

            assertThat(keypad.down()).isEmpty();
        }
    }

    @Test
    void repeatsDoNotQueueUpOrCrowdOtherKeysOut() {
        Keypad<Character> keypad =
                bench.keypad().repeat(ofMillis(500), ofMillis(50)).open();
        bench.press("8");
        bench.pass(60_000);

        bench.type("1");
        bench.release("8");

        List<KeyEvent<Character>> events = Bench.drain(keypad);
        assertThat(events)
                .map(KeyEvent::toString)
                .containsExactly("pressed 8", "held 8", "pressed 1", "released 1", "repeated 8", "released 8");
        assertThat(ofNanos(events.get(5).time() - events.get(4).time())).isLessThan(ofMillis(80));
    }

    @Test
    void aStuckFirstKeyStopsHoldingOthersOffAndTheirLossIsTold() {
        Keypad<Character> keypad = bench.keypad().firstKeyOnly().open();
        bench.pass(20_000);
        bench.press("3");
        bench.type("1");
        bench.pass(10_000);
        assertThat(Bench.typed(keypad)).isEqualTo("3");

        bench.type("59");

        assertThat(Bench.presses(keypad)).isEqualTo("?59");
    }

    @Test
    void aStuckShiftKeyStopsShifting() {
        Keypad<Character> keypad = bench.keypad()
                .shift('*', KeyMap.of("abc ", "def ", "ghi ", "    "))
                .open();
        bench.pass(60_000);
        bench.press("*");
        bench.pass(9_000);
        bench.type("5");
        bench.pass(1_000);

        bench.type("55");

        assertThat(Bench.presses(keypad)).isEqualTo("e?55");
    }
}
