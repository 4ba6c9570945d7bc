package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reader that runs first after a stall can wait for the keys that came meanwhile. */
class CatchUpTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aReleaseDuringTheStallIsQueued(boolean edges) {
        try (Bench bench = edges ? new Bench() : Bench.withoutEdges()) {
            Keypad<Character> keypad = bench.keypad().open();
            bench.press("5");
            bench.board.after(ofMillis(50), () -> bench.pad.release('5'));
            bench.board.manualClock().stall(ofMillis(2000));

            assertThat(keypad.catchUp()).isTrue();

            assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5");
        }
    }

    @Test
    void everyPartOfNestedJoinsCatchesUp() {
        try (Bench bench = new Bench()) {
            SimulatedButton button = bench.board.button(22);
            Keypad<Character> buttons =
                    Keypad.builder(bench.board, KeyMap.ofRow('x')).buttons(22).open();
            Keypad<Character> keypad = Keypad.join(bench.keypad().passive().open(), Keypad.join(buttons));
            bench.board.after(ofMillis(50), button::press);
            bench.board.after(ofMillis(150), button::release);
            bench.board.manualClock().stall(ofMillis(2000));

            assertThat(keypad.catchUp()).isTrue();

            assertThat(Bench.events(keypad)).containsExactly("pressed x", "released x");
        }
    }

    @Test
    void thePartsOfAJoinKeepTheOrderOfTheirKeys() {
        try (Bench bench = new Bench()) {
            SimulatedButton button = bench.board.button(22);
            Keypad<Character> buttons =
                    Keypad.builder(bench.board, KeyMap.ofRow('x')).buttons(22).open();
            Keypad<Character> keypad = Keypad.join(bench.keypad().open(), buttons);
            bench.press("1");
            bench.board.after(ofMillis(50), () -> bench.pad.release('1'));
            bench.board.after(ofMillis(300), button::press);
            bench.board.after(ofMillis(400), button::release);
            bench.board.after(ofMillis(900), () -> bench.pad.press('#'));
            bench.board.manualClock().stall(ofMillis(1000));

            assertThat(Bench.typed(keypad)).isEqualTo("1x#");
        }
    }

    @Test
    void itGivesUpOnAThreadThatIsHeldUpButNotOnAClosedKeypad() {
        try (Bench bench = new Bench()) {
            Keypad<Character> keypad = bench.keypad().open();
            bench.pass(100);
            bench.board.manualClock().stall("charpanel-keypad-scan", ofMillis(1000));
            long limit = bench.board.clock().after(ofMillis(21));

            assertThat(keypad.catchUp()).isFalse();
            assertThat(bench.board.clock().now()).isLessThan(limit);

            keypad.close();
            assertThat(keypad.catchUp()).isTrue();
        }
    }
}
