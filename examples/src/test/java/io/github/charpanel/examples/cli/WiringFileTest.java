package io.github.charpanel.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringFileTest {
    @TempDir
    Path folder;

    @Test
    void theFirstFormatStillMeansWhatItMeant() throws Exception {
        assertThat(Run.of("please-enter --wiring '" + sample("first-format.conf") + "'")
                        .lines())
                .containsExactly(
                        "entered: 0345",
                        "|Please Enter:       |",
                        "|0345                |",
                        "|                    |",
                        "|                    |");
        assertThat(Run.of("door-lock --keys 0420# --wiring '" + sample("first-format.conf") + "'")
                        .lines())
                .startsWith("unlocked");
        assertThat(Run.of("please-enter --wiring '" + sample("first-format-i2c.conf") + "'")
                        .lines())
                .startsWith("entered: 0345")
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            colums = 1,2,3     | there is no option 'colums'; did you mean columns?
            stirke = 4         | there is no option 'stirke'; did you mean strike?
            flavour = mint     | there is no option 'flavour'; the manual's Wiring page lists the names
            ROM = a00          | 'rom' is already set on line 1; remove one of the two
            i2c = 1:27         | write 1:0x27 for hex, as i2cdetect shows it, or 1:0x1b for decimal
            i2c = 39           | write 1:0x39 for hex, as i2cdetect shows it, or 1:0x27 for decimal
            i2c = 0x27         | give BUS:ADDRESS, such as 1:0x27
            i2c = 1:0x7E       | if this is the 8-bit form, write 1:0x3f
            size = 17x3        | There is no 17x3 panel
            size: 16x2         | cannot read 'size: 16x2'; write name = value
            size =             | the value is missing
            size               | the value is missing; write size = 16x2
            keys = #12         | in quotes if it begins with #
            size = "16x2       | do not enclose the value
            rows = 5,,6        | give up to 32 GPIO numbers
            strike = front     | strike: cannot use 'front'
            scan = fast        | give one of row-drive, column-drive, reversal
            busy-flag = maybe  | give yes or no
            heal = 1,000       | with no unit or separator
            i2c-clock = 400    | the usual one is 100000
            rows = 5,6,5,7     | GPIO 5 is given twice
            rows = 5,6,7       | the phone layout has 4 rows and 3 columns
            wiring = other     | works only on the command line
            """)
    void aBadLineGetsTheFileTheLineAndASuggestion(String line, String remedy) throws IOException {
        Path file = write("rom = a02\r\n\r\n" + line);

        assertThat(Run.of("please-enter --wiring '" + file + "'").error())
                .startsWith(file + ", line 3: ")
                .contains(remedy)
                .doesNotContain("--");
    }

    @Test
    void oneFileServesExamplesThatHaveDifferentOptions() throws IOException {
        Path settings = folder.resolve("settings.conf");
        String wiring = " --wiring '" + write("settings = " + settings) + "'";

        assertThat(Run.of("please-enter --keys 1#" + wiring).lines()).startsWith("entered: 1");
        assertThat(Run.of("thermostat --keys ##25*0#" + wiring).lines()).startsWith("set point: 25.0");
        assertThat(Run.of("thermostat --keys # --settings '" + settings + "'").lines())
                .anyMatch(row -> row.contains("25.0"));
    }

    @Test
    void aRefusedSettingsFileGivesAnErrorAndNoScreen() throws IOException {
        Run run = Run.of("thermostat --keys # --settings '" + write("").resolve("settings.conf") + "'");

        assertThat(run.error()).contains("settings.conf", "is not a folder");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theCommandLineWins() throws IOException {
        Path file = write("size = 20x4\nkeys = 1#\nrs = 1\ne = 2\ndata = 3 4 5\nbusy-flag = on");

        assertThat(Run.of("please-enter --size 8x2 --i2c 1:0x3f --wiring '" + file + "'")
                        .lines())
                .containsExactly("entered: 1", "|Please E|", "|1       |");
        assertThat(Run.of("show --wiring '" + file + "' hi").error()).startsWith(file + ", line 5: data takes 4 pins");
        assertThat(Run.of("please-enter --data 3,4,5,6 --busy-flag=no --wiring '" + file + "'")
                        .lines())
                .startsWith("entered: 1");
    }

    @Test
    void theCommandLineMovesTheLcdToSpiAndBack() throws IOException {
        assertThat(Run.of("doctor --spi 0:0 --wiring '" + write("i2c = 1:0x3f\nbackpack = mjkdz") + "'")
                        .lines())
                .contains("spi = 0:0");
        assertThat(Run.of("doctor --i2c 1:0x3f --wiring '" + write("spi = 0:0\nbackpack = adafruit-spi") + "'")
                        .lines())
                .contains("backpack = pcf8574");
    }

    @Test
    void anEmptyFileSaysSoAndStillMeansTheDefaults() throws IOException {
        Path file = write("");

        Run run = Run.of("please-enter --keys 1# --wiring '" + file + "'");

        assertThat(run.err()).singleElement().asString().startsWith("warning: " + file + " is empty");
        assertThat(run.out()).startsWith("entered: 1");
    }

    @Test
    void aFileOver64KibIsRefused() throws IOException {
        assertThat(Run.of("keys --wiring '" + write("#".repeat(65_537)) + "'").error())
                .contains("over 64 KiB");
    }

    @Test
    void whatIsNoTextFileIsNamed() throws IOException {
        assertThat(Run.of("keys --wiring '" + folder + "'").error()).endsWith("it is a folder; name a file");
        assertThat(Run.of("keys --wiring '" + folder.resolve("none") + "'").error())
                .contains("none: no such file");
        assertThat(Run.of("keys --wiring '" + write("r\0o\0m\0") + "'").error())
                .contains("UTF-16 without a byte-order mark");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("panel.conf"), text);
    }

    private static Path sample(String name) throws Exception {
        return Path.of(WiringFileTest.class.getResource(name).toURI());
    }
}
