package io.github.charpanel.keypad;

import static io.github.charpanel.keypad.NavKey.ANTICLOCKWISE;
import static io.github.charpanel.keypad.NavKey.CLOCKWISE;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedKnob;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnobTest extends OnBench {
    @ParameterizedTest
    @CsvSource({"1,true", "2,true", "4,true", "1,false", "2,false", "4,false"})
    void noDetentIsLostInventedOrReversedAtUpTo200ASecond(int transitions, boolean edges) {
        try (Bench rig = edges ? new Bench() : Bench.withoutEdges()) {
            SimulatedKnob shaft = rig.board.knob(0, 1, transitions);
            Keypad<NavKey> knob = Keypad.knob(rig.board, 0, 1)
                    .transitionsPerDetent(transitions)
                    .open();
            Random random = new Random(transitions);
            for (int turn = 0; turn < 200; turn++) {
                int detents = random.nextInt(-12, 13);
                long perDetent = random.nextBoolean() ? 5 : random.nextInt(5, 100);

                // The simulator lets a contact bounce for nine tenths of a transition, which only edges can follow.
                long bounce =
                        random.nextLong(edges ? 5_000_000 : Math.min(5_000_000, perDetent * 500_000 / transitions));

                rig.board.advance(shaft.turn(detents, ofMillis(perDetent), ofNanos(bounce)));
                rig.pass(random.nextInt(20, 100));

                assertThat(presses(knob))
                        .as("turn %d, %d ms for each detent", turn, perDetent)
                        .isEqualTo(Collections.nCopies(Math.abs(detents), detents > 0 ? CLOCKWISE : ANTICLOCKWISE));
            }
        }
    }

    @Test
    void aDetentIsAPressAndAReleaseAtOneTimeAndThePushIsAKey() {
        SimulatedKnob shaft = board.knob(0, 1, 4);
        SimulatedButton push = board.button(2);
        Keypad<NavKey> knob = Keypad.knob(board, 0, 1, 2).reversed().open();

        board.advance(shaft.turn(1));
        board.advance(push.tap());

        List<KeyEvent<NavKey>> events = Bench.drain(knob);
        assertThat(events)
                .map(KeyEvent::toString)
                .containsExactly(
                        "pressed ANTICLOCKWISE", "released ANTICLOCKWISE", "pressed SELECT", "released SELECT");
        assertThat(events.get(1).time()).isEqualTo(events.get(0).time());
        assertThat(events).noneMatch(KeyEvent::isInDoubt);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void rockingBetweenTwoClicksIsNoDetentEvenIfItBeganBeforeTheOpen(int transitions) {
        SimulatedKnob shaft = board.knob(0, 1, 4);
        board.advance(shaft.nudge(transitions == 3 ? -1 : transitions, ofMillis(20), ofMillis(2)));
        Keypad<NavKey> knob = Keypad.knob(board, 0, 1).open();
        board.advance(shaft.nudge(transitions == 3 ? 1 : -transitions, ofMillis(20), ofMillis(2)));

        board.advance(shaft.nudge(transitions, ofMillis(20), ofMillis(2)));
        board.advance(shaft.nudge(-transitions, ofMillis(20), ofMillis(2)));
        assertThat(Bench.events(knob)).isEmpty();

        board.advance(shaft.turn(1));
        assertThat(presses(knob)).containsExactly(CLOCKWISE);
    }

    @Test
    void aSlowReaderLosesNoDetentAndAnIdleKnobCostsNothing() {
        SimulatedKnob shaft = board.knob(0, 1, 4);
        Keypad<NavKey> knob = Keypad.knob(board, 0, 1).open();

        board.advance(shaft.turn(2_000, ofMillis(5), ofMillis(1)));
        bench.pass(100);
        board.resetTraffic();
        bench.pass(10_000);

        assertThat(board.traffic().isSilent()).isTrue();
        assertThat(presses(knob)).isEqualTo(Collections.nCopies(2_000, CLOCKWISE));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aStallInAFastTurnReversesNoDetent(int transitions) {
        SimulatedKnob shaft = board.knob(0, 1, transitions);
        Keypad<NavKey> knob =
                Keypad.knob(board, 0, 1).transitionsPerDetent(transitions).open();
        for (int millis = 1; millis <= 40; millis++) {
            long stall = millis;
            board.after(ofMillis(31), () -> board.manualClock().stall(ofMillis(stall)));

            board.advance(shaft.turn(20, ofMillis(5), ofNanos(300_000)));
            bench.pass(100);

            assertThat(presses(knob))
                    .as("a stall of %d ms", stall)
                    .containsOnly(CLOCKWISE)
                    .hasSizeBetween(8, 20);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aMissedTransitionIsMadeUpForAtTheStartAndInTheMiddleOfATurn(int way) {
        SimulatedKnob shaft = board.knob(0, 1, 4);
        Keypad<NavKey> knob = Keypad.knob(board, 0, 1).passive().open();

        for (int transitions : new int[] {2, 1, 1, 1, 2, 1}) {
            move(shaft, knob, way * transitions, 1);
        }

        assertThat(presses(knob)).isEqualTo(Collections.nCopies(2, way > 0 ? CLOCKWISE : ANTICLOCKWISE));
    }

    @Test
    void aTurnThatNeverShowsItsWayIsToldOfAndNotGuessedFromTheLast() {
        SimulatedKnob shaft = board.knob(0, 1, 4);
        Keypad<NavKey> knob = Keypad.knob(board, 0, 1).passive().open();
        for (int transition = 0; transition < 4; transition++) {
            move(shaft, knob, 1, transition < 3 ? 1 : 20);
        }

        move(shaft, knob, -2, 1);
        move(shaft, knob, -2, 100);

        assertThat(Bench.events(knob)).containsExactly("pressed CLOCKWISE", "released CLOCKWISE", "ambiguous");
        for (int transition = 0; transition < 4; transition++) {
            move(shaft, knob, -1, 1);
        }
        assertThat(presses(knob)).containsExactly(ANTICLOCKWISE);
    }

    @Test
    void aLateLookThatSeemsAStepBackCostsADetentAndPutsTheNextInDoubt() {
        SimulatedKnob shaft = board.knob(0, 1, 4);
        Keypad<NavKey> knob = Keypad.knob(board, 0, 1).passive().open();
        move(shaft, knob, 1, 1);
        move(shaft, knob, 1, 1);

        bench.pass(4);
        move(shaft, knob, 3, 1);
        for (int transition = 0; transition < 7; transition++) {
            move(shaft, knob, 1, 1);
        }

        assertThat(Bench.presses(knob)).isEqualTo("?CLOCKWISECLOCKWISE");
    }

    @Test
    void aTurnDuringAnOutageIsNoDetent() {
        SimulatedKnob shaft = board.knob(0, 1, 1);
        Keypad<NavKey> knob = Keypad.knob(board, 0, 1)
                .transitionsPerDetent(1)
                .onFault(bench.faults::add)
                .open();

        board.failPins();
        board.advance(shaft.turn(3));
        board.mendPins();
        bench.pass(100);
        board.advance(shaft.turn(1));

        assertThat(Bench.presses(knob)).isEqualTo("?CLOCKWISE");
    }

    @Test
    void optionsThatFitNoKnobAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Keypad.knob(board, 0, 1).transitionsPerDetent(3))
                .withMessageContaining("give 1, 2 or 4");
        assertThatIllegalArgumentException()
                .isThrownBy(Keypad.knob(board, 0, 1, 1)::open)
                .withMessageContaining("as knob B and as knob push");
        assertThatIllegalStateException().isThrownBy(bench.keypad()::reversed).withMessageContaining("Keypad.knob");
    }

    @Test
    void holdAndRepeatAreWarnedOfOnlyWhereNoKeyCanStayDown() {
        try (CapturedLog log = new CapturedLog()) {
            Keypad.knob(board, 0, 1, 2)
                    .holdAfter(ofMillis(100))
                    .repeat(ofMillis(100), ofMillis(50))
                    .open()
                    .close();
            assertThat(log.messages).isEmpty();

            Keypad.knob(board, 0, 1)
                    .holdAfter(ofMillis(100))
                    .repeat(ofMillis(100), ofMillis(50))
                    .open();

            assertThat(log.messages)
                    .containsExactly(
                            "holdAfter() does not apply to this knob; leave it out",
                            "repeat() does not apply to this knob; leave it out");
        }
    }

    /** Makes these transitions between two looks of a passive knob, and then steps it for so long. */
    private void move(SimulatedKnob shaft, Keypad<NavKey> knob, int transitions, int millis) {
        board.advance(shaft.nudge(transitions, ofNanos(1_000), Duration.ZERO));
        long end = board.clock().after(ofMillis(millis));
        while (board.clock().now() < end) {
            board.clock().waitUntil(knob.step());
        }
    }

    private static List<NavKey> presses(Keypad<NavKey> knob) {
        return Bench.drain(knob).stream()
                .filter(event -> event.type() == KeyEvent.Type.PRESSED)
                .map(KeyEvent::key)
                .toList();
    }
}
