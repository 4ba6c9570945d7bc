package io.github.charpanel.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardwareOptionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--spi 0:1",
                "--input-device 'Number Pad' --input-device /dev/input/event7",
                "--keypad-expander pcf8574@1:0x20 --keypad-optional",
                "--backpack adafruit-spi",
                "--board terminal --rom cyrillic --lcd-optional",
                "--rs GPIO25 --e PA12 --data 0:1,0:2,board:3,4 --rows PB0,PB1,PB2,PB3 --columns 12,GPIO16,20",
                "--keypad-expander pcf8574@1:0x20",
                "--keypad-expander pcf8575@2:0x20 --rows 8,9,10,11 --columns 0,1,15 --keypad-interrupt 8",
                "--keypad-expander mcp23008@1:0x21 --scan reversal",
                "--keypad-expander mcp23017@1:0x21 --keypad-interrupt GPIO4 --knob 0,1,2 --buttons up=3,down=5,select=6 --rows 0,1,2,3"
            })
    void theMainJobRunsOnAnyWiring(String wiring) {
        assertThat(Run.of("please-enter --keys 12*0345# " + wiring).lines())
                .containsExactly("entered: 0345", "|Please Enter:   |", "|0345            |");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "up=0,down=1,select=2",
                "plate",
                "up=0,down=9,select=2,left=3,right=4 --keypad-expander mcp23017@1:0x21"
            })
    void buttonsEnterDigits(String buttons) {
        assertThat(Run.of("please-enter --keys {up}{up}{select}{select} --buttons " + buttons)
                        .lines())
                .startsWith("entered: 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --knob-transitions 1", " --knob-transitions 2 --knob-reverse"})
    void aKnobOpensTheDoor(String options) {
        assertThat(Run.of("door-lock --pin 20 --keys '{turn 3}{push}{turn 1}{push}{push}' --knob 0,1,2" + options)
                        .lines())
                .startsWith("unlocked");
    }

    @Test
    void keysShowsEveryInputOfAPanelThatHasSeveral() {
        assertThat(Run.of("keys --rows 5,6,13,19 --knob 0,1,2 --keys '7{turn -1}'")
                        .lines())
                .containsExactly(
                        "ready",
                        "pressed 7",
                        "released 7",
                        "pressed ANTICLOCKWISE",
                        "released ANTICLOCKWISE",
                        "|ANTICLOCKWISE   |",
                        "|                |");
    }

    @Test
    void theKeyOfAnInputDeviceHasNoPatterns() {
        assertThat(Run.of("keys --input-device Pad --keys 7").lines()).contains("pressed 7", "|7               |");
        assertThat(Run.of("keys --input-device Pad --rows 5,6,13,19 --keys 7.").lines())
                .contains("|.               |");
    }

    @Test
    void irrigationRunsWithNoOptionAndTakesItsPins() {
        assertThat(Run.of("irrigation").lines()).hasSize(2);
        assertThat(Run.of("irrigation --valve1 26 --leak GPIO4 --keys {leak},{leak},")
                        .lines())
                .startsWith("Leak", "Dry");
    }

    @Test
    void theCalculatorNeedsAMatrix() {
        assertThat(Run.of("calculator --knob 0,1,2").error()).contains("needs a matrix keypad");
        assertThat(Run.of("calculator --rows 5,6,13,19 --knob 0,1,2 --keys 12A7#")
                        .lines())
                .startsWith("result: 19");
    }

    @Test
    void twoSpellingsOfOneLineClash() {
        assertThat(Run.of("please-enter --rows 5,6,13,19 --columns 12,16,gpio5").error())
                .isEqualTo("gpio5 is given twice, in --rows as 5 and in --columns; each wire needs a pin of its own");
    }

    @Test
    void theDoctorKeepsNamesAndTheInputsThatItCannotCheck() {
        assertThat(Run.of("doctor --spi 0:1 --knob 0,1,2 --rows PA3,PA1,PA2,PA0 --columns 0:6,GPIO5,7 --keys 12347*")
                        .lines())
                .containsSubsequence("spi = 0:1", "rows = PA3,PA1,PA2,PA0", "columns = 0:6,GPIO5,7", "knob = 0,1,2")
                .anyMatch(line -> line.startsWith("# The rows are on PA3"));
    }
}
