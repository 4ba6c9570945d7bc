package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PleaseEnterTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--scan reversal",
                "--scan column-drive --active-high",
                "--layout membrane",
                "--rs 25 --e 24 --data 23,17,18,22",
                "--rs 5 --e 6 --data 8,9,10,11,12,13,18,22 --rw 4 --backlight 7 --busy-flag --heal 200",
                "--i2c 3:0x3f --i2c-clock 400000 --rom a02"
            })
    void starClearsHashConfirmsAndLaterDigitsAreIgnored(String wiring) {
        assertThat(Run.of("please-enter --keys 12*0345#6 " + wiring).lines())
                .containsExactly("entered: 0345", "|Please Enter:   |", "|0345            |");
    }

    @Test
    void starResumesAfterAConfirmation() {
        assertThat(Run.of("please-enter --keys 1#*22#*3").lines())
                .containsExactly("entered: 1", "entered: 22", "|Please Enter:   |", "|3               |");
    }

    @Test
    void aHeldKeyIsOneDigit() {
        assertThat(Run.of("please-enter --keys '{down 7},,{up 7}#'").lines()).startsWith("entered: 7");
    }

    @Test
    void withNoTerminalAndNoScriptItEndsByItself() {
        assertThat(Run.of("please-enter").lines()).containsExactly("|Please Enter:   |", "|                |");
    }
}
