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
class DoubtTest {
    private final Bench bench = Bench.withoutEdges();
    private final Keypad<Character> keypad = bench.keypad().open();

    @AfterEach
    void closeBench() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource({"100, 50, 159", "100, 90, 1?59", "400, 200, 159", "400, 280, 1?59"})
    void aStallCountsIfMostOfThisPersonsTapWouldFitIntoIt(int tap, int stall, String presses) {
        tap("1", tap);

        stall(stall);
        tap("59", tap);

        assertThat(Bench.presses(keypad)).isEqualTo(presses);
    }

    @ParameterizedTest
    @CsvSource({"30, 15", "70, ?15"})
    void beforeAnyTapIsKnownAStallCountsIfABriskOneWouldFit(int stall, String presses) {
        bench.pass(100);

        stall(stall);
        tap("15", 200);

        assertThat(Bench.presses(keypad)).isEqualTo(presses);
    }

    @ParameterizedTest
    @CsvSource({"4500, 1?5", "5500, 15"})
    void aStallIsForgottenOnceThePersonHasSeenTheGlass(int pause, String presses) {
        tap("1", 100);
        stall(500);

        bench.pass(pause);
        tap("5", 100);

        assertThat(Bench.presses(keypad)).isEqualTo(presses);
    }

    @Test
    void aStallThatIsForgottenHidesNoShorterOne() {
        tap("1", 100);
        stall(2_000);
        bench.pass(6_000);

        stall(200);
        tap("5", 100);

        assertThat(Bench.presses(keypad)).isEqualTo("1?5");
    }

    @ParameterizedTest
    @CsvSource({"55, 125", "100, 12?5"})
    void oneLongHoldAmongTapsExcusesOnlyALittleMore(int stall, String presses) {
        tap("1", 100);
        tap("2", 900);

        stall(stall);
        tap("5", 100);

        assertThat(Bench.presses(keypad)).isEqualTo(presses);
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
        List<Boolean> doubts = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            bench.press("124");
            bench.pad.release('1');
            bench.pass(6);
            doubts.add(patient.isInDoubt());
            bench.press("1");
            bench.release("421");
            doubts.add(patient.isInDoubt());
        }

        assertThat(doubts).containsExactly(true, false, true, false);
        assertThat(Bench.events(patient)).filteredOn("ambiguous"::equals).hasSize(2);
    }

    private void tap(String keys, int millis) {
        bench.board.advance(bench.pad.type(keys, ofMillis(millis), ofMillis(100)));
    }

    private void stall(int millis) {
        bench.board.manualClock().stall(ofMillis(millis));
    }
}
