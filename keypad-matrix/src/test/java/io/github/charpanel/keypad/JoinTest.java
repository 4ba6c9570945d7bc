package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedKnob;
import org.junit.jupiter.api.Test;

class JoinTest extends OnBench {
    private final SimulatedKnob shaft = board.knob(0, 1, 4);
    private final SimulatedButton push = board.button(2);
    private final Keypad<NavKey> knob = Keypad.knob(board, 0, 1, 2).open();

    @Test
    void eventsOfAllPartsComeInOrderAndClosingClosesAll() {
        Keypad<Character> matrix = bench.keypad().open();
        bench.type("1");
        Keypad<Object> both = Keypad.join(matrix, knob);

        board.advance(shaft.turn(1));
        bench.press("2");
        assertThat(both.down()).containsExactly('2');
        assertThat(both.keys()).contains('1', NavKey.SELECT);
        assertThat(Bench.typed(both)).isEqualTo("1CLOCKWISE2");
        both.close();

        assertThat(both.poll().orElseThrow()).hasToString("released 2");
        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(both::poll);
        assertThat(board.claims()).isEmpty();
        assertThat(board.manualClock().workers()).isEmpty();
    }

    @Test
    void aPassivePartIsSteppedAndAClosedPartLeavesTheRest() throws InterruptedException {
        Keypad<Object> both = Keypad.join(bench.keypad().passive().open(), knob);
        knob.close();

        pad.type("7");

        assertThat(both.takeKey()).isEqualTo('7');
        assertThat(both.isOpen()).isTrue();
    }

    @Test
    void aKeyThatIsStuckOnOnePartStillWorksOnAnother() {
        SimulatedButton select = board.button(3);
        Keypad<NavKey> both = Keypad.join(
                Keypad.builder(board, KeyMap.ofRow(NavKey.SELECT)).buttons(3).open(), knob);
        select.press();
        bench.pass(50);

        board.advance(push.tap());
        select.release();
        bench.pass(50);

        assertThat(Bench.events(both))
                .containsExactly("pressed SELECT", "released SELECT", "pressed SELECT", "released SELECT");
    }

    @Test
    void aKeyThatWasTakenOverIsHeldAndReleasedOnlyByItsNewOwner() {
        SimulatedButton select = board.button(3);
        Keypad<NavKey> both = Keypad.join(
                Keypad.builder(board, KeyMap.ofRow(NavKey.SELECT)).buttons(3).open(), knob);
        select.press();
        bench.pass(300);
        push.press();
        bench.pass(300);
        select.release();
        bench.pass(50);
        assertThat(both.down()).containsExactly(NavKey.SELECT);
        assertThat(Bench.events(both)).containsExactly("pressed SELECT", "released SELECT", "pressed SELECT");

        bench.pass(300);
        push.release();
        bench.pass(50);

        assertThat(Bench.events(both)).containsExactly("held SELECT", "released SELECT");
    }

    @Test
    void partsThatAreClosedAlreadyMakeAClosedKeypad() {
        knob.close();

        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(Keypad.join(knob)::poll);
    }

    @Test
    void aBrokenLineOfOnePartPutsTheKeysOfAllInDoubt() {
        Keypad<Object> both = Keypad.join(bench.keypad().open(), knob);
        assertThat(both.isInDoubt()).isFalse();
        board.line(20).shortToGround();
        board.advance(ofMillis(50));
        both.discard();

        board.advance(push.tap());

        assertThat(both.isInDoubt()).isTrue();
        assertThat(both.poll().orElseThrow().isInDoubt()).isTrue();
    }

    @Test
    void aLossInAnInnerJoinCountsAgainstAKeyFromOutsideIt() {
        KeyFeed<NavKey> other = Keypad.builder(board, KeyMap.ofRow(NavKey.UP)).openFeed();
        Keypad<Object> inner = Keypad.join(Keypad.join(bench.keypad().open()), knob);
        Keypad<Object> all = Keypad.join(Keypad.join(other.keypad()), inner);
        bench.press("1");
        board.failPins();
        bench.pass(50);
        assertThat(all.isInDoubt()).isTrue();
        board.mendPins();
        bench.release("1");
        assertThat(all.isInDoubt()).isFalse();
        all.discard();

        other.tap(NavKey.UP);
        other.tap(NavKey.UP);

        assertThat(Bench.presses(all)).isEqualTo("?UPUP");
    }

    @Test
    void aKeypadCanBeJoinedOnce() {
        Keypad.join(knob);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Keypad.join(knob))
                .withMessageContaining("joined already");
    }
}
