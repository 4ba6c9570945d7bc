package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class ChordsTest extends OnBench {
    @Test
    void aChordIsOneKeyInPlaceOfItsMembers() {
        Keypad<Character> keypad =
                bench.keypad().chord('M', Set.of('*', '#')).firstKeyOnly().open();

        bench.press("#*");
        assertThat(keypad.down()).containsExactly('M');
        bench.pass(500);
        bench.release("*#");
        bench.type("*1#");

        assertThat(Bench.events(keypad))
                .containsExactly(
                        "pressed M",
                        "held M",
                        "released M",
                        "pressed *",
                        "released *",
                        "pressed 1",
                        "released 1",
                        "pressed #",
                        "released #");
    }

    @Test
    void membersThatComeTooFarApartOrAroundAnotherKeyAreThemselves() {
        Keypad<Character> keypad = bench.keypad()
                .chord('M', Set.of('*', '#'))
                .chordWindow(ofMillis(200))
                .open();

        bench.press("*");
        bench.pass(200);
        assertThat(keypad.poll().orElseThrow().time()).isLessThan(ofMillis(20).toNanos());
        bench.press("#");
        bench.release("*#");
        bench.press("*5#");
        bench.release("*5#");

        assertThat(Bench.typed(keypad)).isEqualTo("#*5#");
    }

    @Test
    void aChordCanBePartOfALongerOne() {
        Keypad<Character> keypad = bench.keypad()
                .chord('x', Set.of('1', '2'))
                .chord('y', Set.of('1', '2', '3'))
                .open();

        bench.press("12");
        bench.release("12");
        bench.press("213");
        bench.release("123");

        assertThat(Bench.events(keypad)).containsExactly("pressed x", "released x", "pressed y", "released y");
    }

    @Test
    void aMemberOfOneChordDoesNotSpoilAnotherThatFollowsIt() {
        Keypad<Character> keypad = twoChords();

        bench.press("15D");

        assertThat(Bench.typed(keypad)).isEqualTo("1y");
    }

    @Test
    void aChordEndsWithItsOwnFirstMemberAndItsLastSaysNothing() {
        Keypad<Character> keypad = twoChords();
        bench.press("135D");

        bench.release("1");
        assertThat(keypad.down()).containsExactly('y');
        bench.release("5");
        assertThat(keypad.down()).isEmpty();
        bench.release("3D");

        assertThat(Bench.events(keypad)).containsExactly("pressed x", "pressed y", "released x", "released y");
    }

    @Test
    void aMemberThatStillWaitsComesBeforeTheNoticeOfLaterKeys() {
        Keypad<Character> keypad = twoChords();
        bench.press("1");

        pad.press('2');
        bench.press("4");

        assertThat(Bench.events(keypad)).containsExactly("pressed 1", "ambiguous");
    }

    private Keypad<Character> twoChords() {
        return bench.keypad()
                .chord('x', Set.of('1', '3'))
                .chord('y', Set.of('5', 'D'))
                .open();
    }
}
