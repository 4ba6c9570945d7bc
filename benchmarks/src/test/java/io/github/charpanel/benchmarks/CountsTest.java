package io.github.charpanel.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.benchmarks.rigs.LcdWiring;
import io.github.charpanel.benchmarks.rigs.Screens;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Geometry;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CountsTest {
    @ParameterizedTest
    @EnumSource(names = {"HIDDEN", "UNDERLINE"})
    void randomChangesCostWithinTwoPercentOfTheCheapestSequence(Cursor cursor) {
        assertThat(RandomChanges.play(cursor).excessPercent()).isBetween(0.0, 2.0);
    }

    @ParameterizedTest
    @CsvSource({"16, 2", "20, 4", "40, 4"})
    void theMeasuredFramesDifferInEveryCell(int columns, int rows) {
        List<String> screens = Screens.allCellsChanging(Geometry.of(columns, rows)).stream()
                .map(screen -> String.join("", screen))
                .toList();

        for (int cell = 0; cell < columns * rows; cell++) {
            assertThat(screens.get(0).charAt(cell)).isNotEqualTo(screens.get(1).charAt(cell));
        }
    }

    @Test
    void aFrameOnPinsIsEightyBytesAndOneAddress() {
        List<String[]> screens = Screens.inTurn(Screens.allCellsChanging(Screens.SIZE), 4);

        UpdateCost cost = UpdateCost.ofCharpanel(ManualClock.create(), LcdWiring.FOUR_PINS, Screens.SIZE, screens);

        assertThat(cost.bytesOnPins()).isEqualTo(81);
        assertThat(cost.flaws()).isEqualTo("no fault");
    }

    @Test
    void wireTimeGrowsNoFasterThanTheCells() {
        Scaling.Growth growth = Scaling.frameWireTime();

        assertThat(growth.large()).isGreaterThan(growth.small()).isLessThanOrEqualTo(5 * growth.small());
    }

    @Test
    void pinAccessesGrowNoFasterThanTheKeys() {
        Scaling.Growth growth = Scaling.scanPinAccesses();

        assertThat(growth.large()).isGreaterThan(growth.small()).isLessThanOrEqualTo(16 * growth.small());
    }
}
