package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThermostatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    --keys '##22*5#'                                                       | set point: 22.5
                    --keys '#8#8#'                                                         | mode: Cool
                    --keys '#88##0730#'                                                    | time: 07:30
                    --keys '#888#0420##192168001010#'                                      | address: 192.168.1.10
                    --buttons up=0,down=1,select=2 --keys '{select}{select}{up}{select}'   | set point: 21.5
                    --knob 0,1,2 --keys '{push}{push}{turn -3}{push}'                      | set point: 19.5
                    --keys '#88#8#20280229#'                                               | date: 2028-02-29
                    --keys '#888#0420#8#8#'                                                | beep: Off
                    """)
    void eachConfirmedChangePrintsOneLineOnEveryPanel(String arguments, String line) {
        for (String size : List.of("16x2", "20x4", "8x1")) {
            assertThat(Run.of("thermostat --size " + size + " " + arguments).lines())
                    .as(size)
                    .filteredOn(printed -> !printed.startsWith("|"))
                    .containsExactly(line);
        }
    }

    @Test
    void theHomeScreenShowsTheNewSettings() {
        assertThat(Run.of("thermostat --keys '#8#8#8##0730#**'").lines())
                .containsSubsequence("mode: Cool", "time: 07:30")
                .anyMatch(row -> row.matches("\\| 20\\.\\d.C   07:30 \\|"))
                .anyMatch(row -> row.contains("Cool to 21.0"));
    }

    @Test
    void aWrongPinOpensNothing() {
        assertThat(Run.of("thermostat --keys '#888#0421#'").lines())
                .containsExactly("|Wrong PIN       |", "|                |");
    }

    @Test
    void aRoomThatGetsTooHotRaisesTheAlarm() {
        assertThat(Run.of("thermostat --keys '##30#' --seconds 50").lines()).contains("|Room is over    |");
    }
}
