package io.github.charpanel.board.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnobTest {
    private final SimulatedBoard board = SimulatedBoard.create();
    private final List<String> levels = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"4, 1, 01 00 10 11", "4, -1, 10 00 01 11", "2, 1, 01 00", "2, 2, 01 00 10 11", "1, 3, 01 00 10"})
    void theContactsCloseInTurn(int transitions, int detents, String expected) {
        SimulatedKnob knob = watched(transitions);

        board.advance(knob.turn(detents, Duration.ofMillis(20), Duration.ZERO));

        assertThat(String.join(" ", levels)).isEqualTo(expected);
    }

    @Test
    void itCanRockBetweenDetents() {
        SimulatedKnob knob = watched(4);

        knob.nudge(2, Duration.ofMillis(1), Duration.ZERO);
        board.advance(knob.nudge(-2, Duration.ofMillis(1), Duration.ZERO));

        assertThat(levels).containsExactly("01", "00", "01", "11");
    }

    @Test
    void atSpeedItBouncesButOnlyBetweenNeighbouringStates() {
        SimulatedKnob knob = watched(4);

        Duration time = knob.turn(200, Duration.ofMillis(5), Duration.ofMillis(5));
        board.advance(time);

        List<String> clockwise = List.of("11", "01", "00", "10");
        int position = 0;
        for (String state : levels) {
            int step = Math.floorMod(clockwise.indexOf(state) - position, 4);
            assertThat(step).isIn(1, 3);
            position += step == 1 ? 1 : -1;
        }
        assertThat(time).isEqualTo(Duration.ofSeconds(1));
        assertThat(position).isEqualTo(800);
        assertThat(levels).hasSizeGreaterThan(2400);
    }

    @Test
    void whatNoKnobCanDoIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.knob(0, 1, 3))
                .withMessage("A knob has 1, 2 or 4 transitions per detent, not 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.knob(0, 1, 4).turn(Integer.MAX_VALUE))
                .withMessageContaining("ten years");
    }

    private SimulatedKnob watched(int transitions) {
        SimulatedKnob knob = board.knob(0, 1, transitions);
        Pin a = board.input("A", 0, Pull.UP);
        Pin b = board.input("B", 1, Pull.UP);
        Runnable note = () -> levels.add((a.read() ? "1" : "0") + (b.read() ? "1" : "0"));
        a.watch(note);
        b.watch(note);
        return knob;
    }
}
