package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedExpander;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedKnob;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole program stands still. The kernel keeps the edges, with their times. */
class LateEdgesTest extends OnBench {
    @ParameterizedTest
    @ValueSource(chars = {'1', '2', '5'})
    void aTapWithinAStallIsToldOfThoughTheNextKeyIsDownWhenItEnds(char lost) {
        Keypad<Character> keypad = bench.keypad().open();
        pad.type(lost + "5", ofMillis(80), ofMillis(80));

        stall(200);

        assertThat(Bench.events(keypad)).containsExactly("ambiguous", "pressed 5", "released 5");
    }

    @ParameterizedTest
    @EnumSource
    void aKeyThatIsSeenOnlyAtItsEndCountsWithItsTrueTimes(Scan scan) {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        long contact = board.clock().now();
        pad.press('5');
        board.after(ofMillis(702), () -> pad.release('5'));

        stall(700);

        List<KeyEvent<Character>> events = Bench.drain(keypad);
        assertThat(events).map(KeyEvent::toString).containsExactly("pressed 5", "held 5", "released 5");
        assertThat(events)
                .map(event -> ofNanos(event.time() - contact).toMillis())
                .containsExactly(10L, 510L, 722L);
        assertThat(events).noneMatch(KeyEvent::isInDoubt);
    }

    @ParameterizedTest
    @EnumSource
    void aKeyThatIsSeenOnlyAtItsStartCountsAndIsNoHold(Scan scan) {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        bench.pass(10);
        pad.press('5');
        board.after(ofMillis(80), () -> pad.release('5', ofMillis(5)));
        bench.pass(2);

        stall(900);

        List<KeyEvent<Character>> events = Bench.drain(keypad);
        assertThat(events).map(KeyEvent::toString).containsExactly("pressed 5", "released 5");
        assertThat(events.get(1).downFor()).isBetween(ofMillis(80), ofMillis(100));
        assertThat(events).noneMatch(KeyEvent::isInDoubt);
    }

    @Test
    void aStallFromOneTapIntoTheNextOfTheSameKeyGivesBoth() {
        Keypad<Character> keypad = bench.keypad().open();
        pad.type("55", ofMillis(100), ofMillis(500));
        bench.pass(50);

        stall(600);

        assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5", "pressed 5", "released 5");
    }

    @ParameterizedTest
    @EnumSource
    void aLongStallInTheFirstScanOfAKeyPutsItInDoubtSinceAnotherMayHaveTakenItsPlace(Scan scan) {
        try (Bench slow = new Bench()) {
            Keypad<Character> keypad = slow.keypad().scan(scan).open();
            slow.pass(10);
            slow.board.afterPinReads(1, () -> slow.board.manualClock().stall(ofMillis(300)));

            slow.board.advance(slow.pad.type("28#", ofMillis(120), ofMillis(120)));

            assertThat(Bench.presses(keypad)).isIn("8?#", "?8#");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStallUnderTheThresholdAtAnyPointOfTheScansOfALongTapLosesNothingAndRaisesNoDoubt(Scan scan) {
        for (int reads = 1; reads <= 60; reads++) {
            try (Bench slow = new Bench()) {
                Keypad<Character> keypad = slow.keypad().scan(scan).open();
                slow.pass(10);
                slow.board.afterPinReads(reads, () -> slow.board.manualClock().stall(ofMillis(190)));

                slow.board.advance(slow.pad.type("5#", ofMillis(600), ofMillis(200)));

                assertThat(Bench.presses(keypad))
                        .as("stall after %d reads", reads)
                        .isEqualTo("5#");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(chars = {'1', '5', '9', 'D'})
    void aTapThatIsOverBeforeOneSlowScanHasEndedCounts(char key) {
        Keypad<Character> keypad = bench.keypad().settle(ofMillis(14)).open();
        bench.pass(100);

        board.advance(pad.type("" + key, ofMillis(60), ofMillis(400)));

        assertThat(Bench.events(keypad)).containsExactly("pressed " + key, "released " + key);
    }

    @ParameterizedTest
    @EnumSource
    void bounceOnABoardThatChangesDirectionSlowlyIsNoLoss(Scan scan) {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        Random random = new Random(5);
        IntStream.concat(IntStream.of(Bench.ROWS), IntStream.of(Bench.COLUMNS))
                .forEach(gpio -> board.pin(gpio)
                        .onChange(state -> board.manualClock().stall(ofNanos(random.nextInt(4_000_000)))));

        board.advance(pad.type(Bench.KEYS.repeat(6), ofMillis(100), ofMillis(150)));

        assertThat(Bench.drain(keypad)).hasSize(2 * 6 * Bench.KEYS.length()).noneMatch(KeyEvent::isInDoubt);
    }

    @Test
    void aSpikeWithinAStallIsNeitherAKeyNorALoss() {
        Keypad<Character> keypad = bench.keypad().open();
        board.after(ofMillis(100), () -> pad.press('5'));
        board.after(ofMillis(104), () -> pad.release('5'));

        stall(300);

        assertThat(Bench.events(keypad)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void tenDetentsAndAPushWithinAStallAllArrive(int transitions) {
        SimulatedKnob shaft = board.knob(0, 1, transitions);
        SimulatedButton push = board.button(2);
        Keypad<NavKey> knob =
                Keypad.knob(board, 0, 1, 2).transitionsPerDetent(transitions).open();
        shaft.turn(10, ofMillis(40), ofMillis(2));
        board.after(ofMillis(500), push::tap);
        board.after(ofMillis(700), () -> shaft.turn(-1, ofMillis(40), ofMillis(2)));

        stall(1_000);

        assertThat(Bench.presses(knob)).isEqualTo("CLOCKWISE".repeat(10) + "SELECTANTICLOCKWISE");
    }

    @Test
    void buttonsWithinAStallKeepTheirOrderAndTheirHolds() {
        SimulatedButton first = board.button(30);
        SimulatedButton second = board.button(31);
        Keypad<Character> buttons =
                Keypad.builder(board, KeyMap.of("ab")).buttons(30, 31).open();
        second.tap();
        board.after(ofMillis(200), () -> first.press(ofMillis(5)));
        board.after(ofMillis(900), () -> first.release(ofMillis(5)));
        board.after(ofMillis(1_000), second::tap);

        stall(2_000);

        List<KeyEvent<Character>> events = Bench.drain(buttons);
        assertThat(events)
                .map(KeyEvent::toString)
                .containsExactly(
                        "pressed b", "released b", "pressed a", "held a", "released a", "pressed b", "released b");
        assertThat(events).noneMatch(KeyEvent::isInDoubt).map(KeyEvent::time).isSorted();
    }

    @Test
    void aFullBufferOfEdgesIsALossAfterTheDetentsThatItHolds() {
        try (SimulatedBoard small = SimulatedBoard.builder().edgeBuffer(16).open()) {
            SimulatedKnob shaft = small.knob(0, 1, 4);
            Keypad<NavKey> knob = Keypad.knob(small, 0, 1).open();

            small.manualClock().stall(shaft.turn(10, ofMillis(40), Duration.ZERO));
            small.advance(ofMillis(100));
            assertThat(String.join(", ", Bench.events(knob)))
                    .matches("(pressed CLOCKWISE, released CLOCKWISE, ){7,8}ambiguous");

            small.advance(shaft.turn(2));
            assertThat(Bench.presses(knob)).isEqualTo("CLOCKWISECLOCKWISE");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExpandersInterruptShowsATapWithinAStall(boolean latches) {
        SimulatedExpander chip = (latches ? board.mcp23008(1, 0x20) : board.pcf8574(1, 0x20)).interrupt(4);
        SimulatedKeypad remote =
                board.keypad("12", "34").rows(0, 1).columns(2, 3).on(chip);
        KeypadBuilder<Character> builder = Keypad.builder(board, KeyMap.of("12", "34"))
                .rows(0, 1)
                .columns(2, 3)
                .interruptPin(4);
        Keypad<Character> keypad = (latches ? builder.mcp23008(1, 0x20) : builder.pcf8574(1, 0x20)).open();
        bench.pass(100);
        remote.type("1");

        stall(120);

        assertThat(Bench.events(keypad)).containsExactly("ambiguous");
    }

    private void stall(int millis) {
        board.manualClock().stall(ofMillis(millis));
        bench.pass(200);
    }
}
