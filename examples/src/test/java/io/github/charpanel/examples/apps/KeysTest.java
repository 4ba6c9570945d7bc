package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.examples.Run;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest {
    @Test
    void aLongPressIsHeldAndRepeatedAndItsPatternsShow() {
        assertThat(Run.of("keys --layout hex --keys '{down 7},{up 7}'").lines())
                .containsExactly(
                        "ready",
                        "pressed 7",
                        "held 7",
                        "repeated 7",
                        "repeated 7",
                        "repeated 7",
                        "released 7",
                        "|Key 7  index 2  |",
                        "|C 1110 R 1011   |");
    }

    @Test
    void threeCornersOfARectangleAreAmbiguous() {
        assertThat(Run.of("keys --keys '{down 1}{down 2}{down 4}'").lines())
                .contains("pressed 2", "ambiguous")
                .doesNotContain("pressed 5");
    }

    @ParameterizedTest
    @CsvSource({"'', false", "--i2c 1:0x27, true"})
    void aRealBoardsLcdIsUsedOnlyIfAnOptionNamesIt(String option, boolean used) {
        SimulatedBoard board = SimulatedBoard.create();
        board.lcd(16, 2).onPcf8574();
        SimulatedKeypad pad = board.keypad("123", "456", "789", "*0#")
                .rows(5, 6, 13, 19)
                .columns(12, 16, 20)
                .onPins();
        board.after(Duration.ofMillis(500), () -> pad.type("5"));

        assertThat(Run.on(board, "keys --rows 5,6,13,19 --columns 12,16,20 --seconds 1 " + option)
                        .lines())
                .containsExactly("ready", "pressed 5", "released 5");
        assertThat(board.traffic().i2cTransactions() > 0).isEqualTo(used);
    }
}
