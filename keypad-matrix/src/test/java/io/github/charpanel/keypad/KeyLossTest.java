package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which presses are in doubt. The lines have no edges, so a stall leaves no other trace. */
class KeyLossTest {
    private final Bench bench = Bench.withoutEdges();
    private final Keypad<Character> keypad = bench.keypad().open();

    @AfterEach
    void closeBench() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource({"60, 159", "180, 159", "200, 1?59", "500, 1?59"})
    void aStallWhileTypingCountsFrom200Ms(int stall, String presses) {
        tap("1", 100);
        stall(stall);
        tap("59", 100);

        assertThat(Bench.presses(keypad)).isEqualTo(presses);
    }

    @Test
    void theThresholdCanBeLowered() {
        keypad.close();
        Keypad<Character> wary = bench.keypad().stallThreshold(ofMillis(50)).open();

        tap("1", 100);
        stall(30);
        tap("2", 100);
        stall(60);
        tap("59", 100);

        assertThat(Bench.presses(wary)).isEqualTo("12?59");
    }

    @ParameterizedTest
    @CsvSource({"1500, 600, 1?5", "2100, 100, 15", "2100, 0, 1?5"})
    void aStallCountsOnlyWhileThePersonIsTyping(int pauseBefore, int pauseAfter, String presses) {
        tap("1", 100);
        bench.pass(pauseBefore);
        stall(500);
        bench.pass(pauseAfter);
        tap("5", 100);

        assertThat(Bench.presses(keypad)).isEqualTo(presses);
    }

    @ParameterizedTest
    @CsvSource({"1900, 1?5", "2100, 15"})
    void aStallIsForgottenOnceThePersonHasSeenTheDisplay(int pause, String presses) {
        tap("1", 100);
        stall(500);
        bench.pass(pause);
        tap("5", 100);

        assertThat(Bench.presses(keypad)).isEqualTo(presses);
    }

    @Test
    void aStallDuringATapMakesNoHoldAndNoLongPress() {
        bench.board.manualClock().schedule(ofMillis(50), () -> stall(900));

        bench.board.advance(bench.pad.type("1", ofMillis(80), ofMillis(1_000)));

        List<KeyEvent<Character>> events = Bench.drain(keypad);
        assertThat(events).map(KeyEvent::toString).containsExactly("pressed 1", "released 1");
        assertThat(events.get(1).downFor()).isLessThan(ofMillis(80));
    }

    @Test
    void aStallBetweenTwoTapsOfOneKeyMakesNoHold() {
        bench.board.manualClock().schedule(ofMillis(50), () -> stall(600));

        bench.board.advance(bench.pad.type("11", ofMillis(100), ofMillis(500)));

        assertThat(Bench.events(keypad)).containsExactly("pressed 1", "released 1");
    }

    @Test
    void aContactThatWasSeenAndIsGoneAfterAStallIsALoss() {
        bench.pad.press('1');
        bench.pass(11);
        bench.board.after(ofMillis(49), () -> bench.pad.release('1'));
        stall(80);
        tap("5", 100);

        assertThat(Bench.events(keypad)).containsExactly("ambiguous", "pressed 5", "released 5");
    }

    @ParameterizedTest
    @CsvSource({"1900, ?1", "2100, 1"})
    void anOutageIsForgottenTwoSecondsAfterItsEnd(int pause, String presses) {
        bench.board.failPins();
        bench.pass(3_000);
        bench.board.mendPins();
        bench.pass(pause);
        tap("1", 100);

        assertThat(Bench.presses(keypad)).isEqualTo(presses);
    }

    @Test
    void anOutageInTheMiddleOfAnInputIsToldOfHoweverLongThePersonThenPauses() {
        tap("1", 100);
        bench.board.failPins();
        tap("5", 100);
        long end = bench.board.clock().now();
        bench.board.mendPins();
        bench.pass(5_000);
        tap("9", 100);

        List<KeyEvent<Character>> events = Bench.drain(keypad);
        assertThat(events).filteredOn(KeyEvent::isInDoubt).singleElement().satisfies(loss -> {
            assertThat(loss.type()).isEqualTo(KeyEvent.Type.AMBIGUOUS);
            assertThat(loss.time()).isBetween(end - ofMillis(20).toNanos(), end);
        });
    }

    @Test
    void aStallUnderAKeyMayHideItsSecondTap() {
        bench.pass(2_000);
        bench.board.manualClock().schedule(ofMillis(50), () -> stall(400));

        bench.board.advance(bench.pad.type("11", ofMillis(80), ofMillis(320)));
        tap("5", 80);

        assertThat(Bench.presses(keypad)).isEqualTo("1?5");
    }

    @Test
    void anOutageIsAStateOfDoubtAndMarksOnePress() {
        bench.board.failPins();
        bench.pass(15);
        assertThat(keypad.isInDoubt()).isTrue();

        bench.board.mendPins();
        bench.pass(50);
        assertThat(keypad.isInDoubt()).isFalse();

        tap("15", 100);
        assertThat(Bench.presses(keypad)).isEqualTo("?15");
    }

    @Test
    void keysThatAreHeldBackAreToldOfOnceThoughOneOfThemDropsOutAndAgainAfterTheyLift() {
        keypad.close();
        Keypad<Character> patient =
                bench.keypad().debounce(ofMillis(20), ofMillis(20)).open();
        List<Boolean> losses = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            bench.press("124");
            bench.pad.release('1');
            bench.pass(6);
            losses.add(patient.isInDoubt());
            bench.press("1");
            bench.release("421");
            losses.add(patient.isInDoubt());
        }

        assertThat(losses).containsExactly(true, false, true, false);
        assertThat(Bench.events(patient)).filteredOn("ambiguous"::equals).hasSize(2);
    }

    private void tap(String keys, int millis) {
        bench.board.advance(bench.pad.type(keys, ofMillis(millis), ofMillis(100)));
    }

    private void stall(int millis) {
        bench.board.manualClock().stall(ofMillis(millis));
    }
}
