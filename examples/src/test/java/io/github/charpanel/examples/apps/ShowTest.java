package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.examples.Run;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.panel.file.BackpackKind;
import io.github.charpanel.panel.file.ControllerKind;
import io.github.charpanel.panel.file.Values;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShowTest {
    @Test
    void eachArgumentIsARowAndIsCutAtTheEdge() {
        assertThat(Run.of("show 'Longer than sixteen columns' @home").lines())
                .containsExactly("|Longer than sixt|", "|@home           |");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8x1", "16x1", "16x1-linear", "20x1-split", "16x4", "20x4", "40x2", "40x4"})
    void theSimulatorWiresItselfForAnySize(String size) {
        Geometry geometry = Values.size(size);
        String row = "0123456789".repeat(4).substring(0, geometry.columns());

        assertThat(Run.of("show --size " + size + (" " + row).repeat(geometry.rows()))
                        .lines())
                .hasSize(geometry.rows())
                .containsOnly("|" + row + "|");
    }

    @ParameterizedTest
    @EnumSource(value = BackpackKind.class, mode = EnumSource.Mode.EXCLUDE, names = "NATIVE_I2C")
    void theSimulatorWiresItselfForAnyBackpack(BackpackKind backpack) {
        assertThat(Run.of("show hi --backpack " + Values.name(backpack)).lines())
                .startsWith("|hi              |");
    }

    @ParameterizedTest
    @EnumSource
    void theSimulatorWiresItselfForAnyController(ControllerKind controller) {
        assertThat(Run.of("show hi --controller " + Values.name(controller)).lines())
                .startsWith("|hi              |");
    }

    @Test
    void eachLineOfInputReplacesTheScreen() {
        assertThat(showLines("first\tline\nlast")).containsExactly("|last            |", "|                |");
        assertThat(showLines("\uFEFFa\tb\tno room\r\n")).containsExactly("|a               |", "|b               |");
        assertThat(showLines("text\r\n\r\n")).containsOnly("|                |");
    }

    @Test
    void withSecondsItStaysAndHeals() {
        SimulatedBoard board = SimulatedBoard.create();
        SimulatedLcd panel = board.lcd(16, 2).onPcf8574();
        board.after(Duration.ofMillis(1200), panel::powerCycle);

        assertThat(Run.on(board, "show --heal 500 --seconds 3 hello").lines()).isEmpty();

        assertThat(panel.rows()).startsWith("hello           ");
    }

    private static List<String> showLines(String input) {
        return new Run.Setting().input(input).run("show -").lines();
    }
}
