package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ButtonsTest extends OnBench {
    private enum Button {
        PRINT,
        BACK
    }

    @Test
    void buttonsAreDebouncedLikeKeys() {
        SimulatedButton print = board.button(30);
        SimulatedButton back = board.button(31);
        Keypad<Button> buttons = Keypad.builder(board, KeyMap.ofRow(Button.values()))
                .buttons(30, 31)
                .open();

        back.press(ofMillis(5));
        bench.pass(600);
        board.advance(print.tap());
        back.release(ofMillis(5));
        bench.pass(50);

        assertThat(Bench.events(buttons))
                .containsExactly("pressed BACK", "held BACK", "pressed PRINT", "released PRINT", "released BACK");
        assertThat(board.traffic().pinWrites()).isZero();
    }

    @Test
    void switchesThatAreClosedAtOpeningAreDownAtOnceAndCostNothing() {
        List<SimulatedButton> bank =
                IntStream.range(30, 34).mapToObj(board::buttonToSupply).toList();
        bank.subList(0, 3).forEach(SimulatedButton::press);

        Keypad<Character> switches = Keypad.builder(board, KeyMap.of("ab ", "cd "))
                .buttons(30, 31, 32, 33)
                .polarity(Polarity.ACTIVE_HIGH)
                .open();

        assertThat(switches.down()).containsExactly('a', 'b', 'c');
        bench.pass(1_000);
        board.resetTraffic();
        bench.pass(10_000);
        assertThat(board.traffic().isSilent()).isTrue();
        bank.get(0).release();
        bank.get(3).press();
        bench.pass(30);
        assertThat(switches.down()).containsExactly('b', 'c', 'd');
    }

    @Test
    void aThreadThatIsHeldUpWhileOpeningStillFindsTheClosedSwitches() {
        for (int stallAt = 1; stallAt <= 60; stallAt++) {
            try (SimulatedBoard busy = SimulatedBoard.create(new StallingClock(stallAt))) {
                busy.button(30).press();

                Keypad<Character> switches = Keypad.builder(busy, KeyMap.of("a"))
                        .buttons(30)
                        .passive()
                        .open();

                assertThat(switches.down()).as("held up at look %d", stallAt).containsExactly('a');
            }
        }
    }

    @Test
    void aContactThatNeverSettlesDoesNotHoldUpTheOpen() {
        board.button(30).press();
        SimulatedButton loose = board.button(31);
        for (int millis = 0; millis < 1_000; millis += 6) {
            board.after(ofMillis(millis), loose::press);
            board.after(ofMillis(millis + 3), loose::release);
        }

        Keypad<Button> buttons = Keypad.builder(board, KeyMap.ofRow(Button.values()))
                .buttons(30, 31)
                .open();

        assertThat(ofNanos(board.clock().now())).isLessThan(ofMillis(25));
        assertThat(buttons.down()).containsExactly(Button.PRINT);
    }

    @Test
    void thirtyTwoButtonsFit() {
        int[] pins = IntStream.range(32, 64).toArray();
        IntStream.of(pins).mapToObj(board::button).forEach(SimulatedButton::press);
        KeyMap<Character> keys = KeyMap.of("abcdefghijklmnop", "ABCDEFGHIJKLMNOP");

        assertThat(Keypad.builder(board, keys).buttons(pins).open().down()).isEqualTo(keys.keys());
    }

    /** Loses 50 ms at one look at the time, as a thread does that the system sets aside. */
    private static final class StallingClock implements Clock {
        private int looksLeft;
        private long now;

        StallingClock(int stallAt) {
            looksLeft = stallAt;
        }

        @Override
        public long now() {
            if (--looksLeft == 0) {
                now += ofMillis(50).toNanos();
            }
            return now;
        }

        @Override
        public void waitUntil(long deadline) {
            now = Math.max(now, deadline);
        }

        @Override
        public void park(long deadline) {
            waitUntil(deadline);
        }

        @Override
        public Worker start(String name, LongUnaryOperator step) {
            return ManualClock.create().start(name, step);
        }
    }
}
