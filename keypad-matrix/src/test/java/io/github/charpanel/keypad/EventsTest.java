package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;

import io.github.charpanel.keypad.KeyEvent.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EventsTest extends OnBench {
    private static final KeyMap<Character> SHIFTED = KeyMap.of("abc ", "def ", "ghi ", "    ");

    @Test
    void aChatteringPressIsOnePressAndTwoPressesAreTwo() {
        Keypad<Character> keypad =
                bench.keypad().debounce(ofMillis(20), ofMillis(20)).open();

        board.advance(pad.type("5", ofMillis(100), ofMillis(80)));
        assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5");

        board.advance(pad.type("55", ofMillis(40), ofMillis(40)));
        assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5", "pressed 5", "released 5");
    }

    @Test
    void aSpikeIsNoPressAndADropOutIsNoRelease() {
        Keypad<Character> keypad = bench.keypad().open();

        pad.press('5');
        bench.pass(9);
        bench.release("5");
        bench.press("6");
        pad.release('6');
        bench.pass(19);
        bench.press("6");

        assertThat(Bench.events(keypad)).containsExactly("pressed 6");
    }

    @Test
    void keysThatCountInTheSameScanKeepTheirOrder() {
        Keypad<Character> keypad =
                bench.keypad().settle(Duration.ZERO).passive().open();
        for (char key : "D91".toCharArray()) {
            pad.press(key);
            board.clock().waitUntil(keypad.step());
            keypad.step();
        }

        bench.pass(50);

        assertThat(Bench.typed(keypad)).isEqualTo("D91");
    }

    @Test
    void onlyALongPressIsHeldAndItsReleaseSaysSo() {
        Keypad<Character> keypad = bench.keypad().holdAfter(ofMillis(500)).open();

        board.advance(pad.type("1", ofMillis(100), ofMillis(100)));
        board.advance(pad.type("2", ofMillis(800), ofMillis(100)));

        List<KeyEvent<Character>> events = Bench.drain(keypad);
        assertThat(events)
                .extracting(KeyEvent::toString, KeyEvent::wasHeld)
                .containsExactly(
                        tuple("pressed 1", false),
                        tuple("released 1", false),
                        tuple("pressed 2", false),
                        tuple("held 2", false),
                        tuple("released 2", true));
        assertThat(events.get(3).downFor()).isBetween(ofMillis(500), ofMillis(501));
        assertThat(events.get(4).downFor())
                .isBetween(ofMillis(800), ofMillis(822))
                .isEqualTo(ofNanos(events.get(4).time() - events.get(2).time()));
    }

    @Test
    void debouncingTheReleaseDoesNotTurnATapIntoAHold() {
        Keypad<Character> keypad = bench.keypad().open();

        pad.press('1');
        bench.pass(499);
        pad.release('1');
        bench.pass(50);

        assertThat(Bench.events(keypad)).containsExactly("pressed 1", "released 1");
    }

    @Test
    void repeatsKeepTheBeatAndStopAtTheRelease() {
        Keypad<Character> keypad =
                bench.keypad().repeat(ofMillis(500), ofMillis(100)).open();

        List<KeyEvent<Character>> events = new ArrayList<>();
        keypad.addListener(events::add);

        board.advance(pad.type("7", ofMillis(1050), ofSeconds(1)));

        assertThat(events)
                .filteredOn(event -> event.type() == Type.REPEATED)
                .extracting(event -> event.downFor().toMillis())
                .containsExactly(500L, 600L, 700L, 800L, 900L, 1000L);
        assertThat(events).last().hasToString("released 7");
    }

    @Test
    void repeatsGoBackToTheBeatAfterAStall() {
        Keypad<Character> keypad =
                bench.keypad().repeat(ofMillis(500), ofMillis(100)).open();
        List<KeyEvent<Character>> events = new ArrayList<>();
        keypad.addListener(events::add);
        board.manualClock().schedule(ofMillis(550), () -> board.manualClock().stall(ofMillis(300)));

        board.advance(pad.type("7", ofMillis(1050), ofSeconds(1)));

        assertThat(events)
                .filteredOn(event -> event.type() == Type.REPEATED)
                .extracting(event -> event.downFor().toMillis())
                .hasSize(4)
                .endsWith(900L, 1000L);
    }

    @Test
    void anEagerKeyWaitsOnlyIfItSharesALineWithOneThatIsDown() {
        Keypad<Character> keypad = bench.keypad().eager().open();
        bench.press("1");

        pad.press('2');
        pad.press('9');
        bench.pass(8);
        assertThat(keypad.down()).containsExactly('1', '9');
        bench.release("2");
        pad.press('4');
        bench.pass(8);
        assertThat(keypad.down()).containsExactly('1', '9');

        bench.pass(10);
        assertThat(keypad.down()).containsExactly('1', '9', '4');
    }

    @Test
    void withFirstKeyOnlyOthersAreIgnoredUntilAllAreUp() {
        Keypad<Character> keypad = bench.keypad().firstKeyOnly().open();

        bench.press("15");
        bench.release("1");
        bench.type("9");
        bench.release("5");
        bench.type("D");

        assertThat(Bench.events(keypad)).containsExactly("pressed 1", "released 1", "pressed D", "released D");
    }

    @Test
    void withFirstKeyOnlyAChordsMemberIsIgnoredLikeAnyOtherKey() {
        Keypad<Character> keypad =
                bench.keypad().chord('M', Set.of('*', '#')).firstKeyOnly().open();

        bench.press("5*");
        bench.release("5*");
        bench.type("*");

        assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5", "pressed *", "released *");
    }

    @Test
    void shiftSelectsTheSecondMapAndAKeyComesUpAsItWentDown() {
        Keypad<Character> keypad = bench.keypad().shift('*', SHIFTED).open();

        bench.press("*");
        bench.type("A");
        bench.press("5");
        bench.release("*5");
        bench.type("5");

        assertThat(Bench.events(keypad))
                .containsExactly("pressed A", "released A", "pressed e", "released e", "pressed 5", "released 5");
        assertThat(keypad.keys()).contains('5', 'e').doesNotContain('*');
    }

    @Test
    void aKeyInBothMapsIsNotPressedTwiceAtOnce() {
        Keypad<Character> keypad = bench.keypad()
                .shift('*', KeyMap.of("    ", " 9  ", "    ", "    "))
                .open();

        bench.press("9*5");
        bench.release("5*9");

        assertThat(Bench.events(keypad)).containsExactly("pressed 9", "released 9");
    }

    @Test
    void anEventWithoutAKeySaysSo() {
        KeyEvent<Character> event = KeyEvent.ambiguous(7);

        assertThat(event.hasKey()).isFalse();
        assertThatIllegalStateException().isThrownBy(event::key).withMessageContaining("AMBIGUOUS has no key");
    }
}
