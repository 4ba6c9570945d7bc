package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.PinGroup;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Platform.class)
class PinGroupTest {
    private static final List<String> ROLES = List.of("column 1", "column 2", "column 3");
    private static final int[] GPIOS = {12, 7, 20};

    private final SimulatedBoard wires = SimulatedBoard.create();
    private final Board board;

    PinGroupTest(Platform platform) {
        board = platform.open(wires);
    }

    @AfterEach
    void close() {
        board.close();
        assertThat(wires.claims()).isEmpty();
        wires.close();
    }

    @Test
    void outputsStartAtTheirLevelsAndOnlyThoseInTheMaskChange() {
        PinGroup group = board.outputs(ROLES, GPIOS, 0b101);
        assertThat(states()).containsExactly(State.HIGH, State.LOW, State.HIGH);

        group.drive(0b011, 0b010);

        assertThat(states()).containsExactly(State.LOW, State.HIGH, State.HIGH);
    }

    @Test
    void eachPinChangesDirectionAndPullAlone() {
        wires.button(7).press();
        PinGroup group = board.outputs(ROLES, GPIOS, 0);
        for (int i = 0; i < GPIOS.length; i++) {
            group.pin(i).pull(Pull.UP);
            group.pin(i).release();
        }
        assertThat(group.read(0b111)).isEqualTo(0b101);

        group.drive(0b001, 0);
        group.pin(2).pull(Pull.DOWN);

        assertThat(states()).containsExactly(State.LOW, State.INPUT, State.INPUT);
        assertThat(group.read(0b110)).isZero();
        assertThatIllegalStateException().isThrownBy(() -> group.read(0b111));
        group.close();
        assertThat(wires.claims()).isEmpty();
        assertThatThrownBy(() -> group.read(0b110)).hasMessageContaining("closed");
    }

    @Test
    void aPinThatIsTakenIsNamedAndNoOtherStaysClaimed() {
        wires.output("another program", 20, false);

        assertThatThrownBy(() -> board.outputs(ROLES, GPIOS, 0)).hasMessageStartingWith("column 3, GPIO 20");
        assertThatThrownBy(() -> board.outputs(ROLES, new int[] {5, 6, 5}, 0))
                .hasMessageContaining("already in use as column 1");

        assertThat(wires.claims()).hasSize(1);
        wires.close();
    }

    @Test
    void aFailureNamesItsPin() {
        PinGroup group = board.outputs(ROLES, GPIOS, 0);
        wires.pin(7).fail();

        assertThatThrownBy(() -> group.drive(0b111, 0b111)).hasMessageStartingWith("column 2, GPIO 7");
    }

    @Test
    void aGroupNeedsARoleForEachPin() {
        assertThatIllegalArgumentException().isThrownBy(() -> board.outputs(ROLES, new int[] {1}, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> board.outputs(List.of(), new int[0], 0));
    }

    private List<State> states() {
        return List.of(
                wires.pin(12).state(), wires.pin(7).state(), wires.pin(20).state());
    }
}
