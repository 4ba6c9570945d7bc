package io.github.charpanel.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringTest {
    private static final String TEXT = "# Küche\nsize = 20x4\n\nrows = 5, 6 # Tür\n";
    private static final Wiring SAME = Wiring.of().with("size", "20x4").with("rows", "5,6");

    @TempDir
    Path folder;

    @Test
    void theFirstFormatStillMeansWhatItMeant() throws Exception {
        Wiring wiring = Wiring.read(
                Path.of(WiringTest.class.getResource("first-format.conf").toURI()));

        assertThat(wiring).hasToString("""
                board = simulator
                size = 20x4
                rom = a02
                controller = ks0066
                rs = 25
                e = 24
                data = 23,17,18,22
                rw = 4
                backlight = 7
                busy-flag = yes
                heal = 500
                rows = 5,6,13,19
                columns = 12,16,20,21
                layout = membrane
                scan = reversal
                active-high = yes
                pin = 0420
                strike = 26
                keys = 12*0345#6
                """);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "ISO-8859-1, false"})
    void everyEncodingAndLineEndReadsAlike(String charset, boolean mark) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertThat(read(((mark ? "\uFEFF" : "") + TEXT.replace("\n", end)).getBytes(Charset.forName(charset))))
                    .isEqualTo(SAME);
        }
    }

    @Test
    void aLatin1CommentSpoilsNothingOfAUtf8File() throws IOException {
        byte[] mixed = "\u00EF\u00BB\u00BF# Küche\nkeys = T\u00C3\u00BCr".getBytes(StandardCharsets.ISO_8859_1);

        assertThat(read(mixed).get("keys")).contains("Tür");
    }

    @Test
    void notepadsAnsiKeepsItsQuotesAndSigns() throws IOException {
        assertThat(read("keys = “5 €”".getBytes(Charset.forName("windows-1252")))
                        .get("keys"))
                .contains("5 €");
    }

    @Test
    void aUnicodeLineSeparatorCannotHideASettingInAComment() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wiring.parse("# The door\u2028board = linux"))
                .withMessageContaining("line 1: a Unicode line separator");
    }

    @Test
    void textFromAWebPageReads() {
        assertThat(Wiring.parse("size\u00A0=\u00A0“20x4”\n\trows\u200B\t=\t‘5, 6’ \n"))
                .isEqualTo(SAME);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rows            | 05 GPIO6, PA12 board:5,       | 5,GPIO6,PA12,board:5
            rs              | 1c20800.pinctrl:17            | 1c20800.pinctrl:17
            BUTTONS         | Select = 2, up=GPIO0 down=0:1 | up=GPIO0,down=0:1,select=2
            buttons         | Plate                         | plate
            keypad_expander | MCP23017 @ 1:0X21             | mcp23017@1:0x21
            input_device    | Number Pad , /dev/input/event3 | Number Pad,/dev/input/event3
            input-keys      | 116 = Select, 030=A, 13==     | 116=select,30=A,13==
            spi             | 0 : 1                         | 0:1
            rom             | Cyrillic                      | cyrillic
            """)
    void aValueIsKeptInItsUsualSpelling(String name, String written, String kept) {
        assertThat(Wiring.parse(name + " = " + written).get(name)).contains(kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rows = 5-8                           | give up to 32 GPIO numbers
            rs = 0x11                            | give up to 32 GPIO numbers
            buttons = up=1,down=2                | give up=N,down=N,select=N
            buttons = up=1,down=2,select=3,ok=4  | give up=N,down=N,select=N
            buttons = up=1,down=2,select=3,up=4  | up is given twice
            keypad-expander = mcp23017           | give NAME@BUS:ADDRESS
            keypad-expander = pca9555@1:0x20     | give one of pcf8574, pcf8575, mcp23008, mcp23017
            input-device = Pad, Pad              | it is given twice
            input-keys = power=select            | give CODE=KEY
            input-keys = 116=ok                  | give one of up, down
            spi = 0                              | give BUS:CHIP_SELECT
            board = linus                        | give one of simulator, diozero, linux, terminal
            heatr = 4                            | there is no option 'heatr'; did you mean heater?
            heater                               | the value is missing; write heater = N
            """)
    void aBadLineIsNamedWithItsRemedy(String line, String remedy) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wiring.parse("\n" + line, Extra.output("heater")))
                .withMessageStartingWith("the wiring, line 2: ")
                .withMessageContaining(remedy);
    }

    @Test
    void aProgramMayReuseAnExamplesNameButNotThePanels() {
        assertThat(Wiring.parse("mode = heat pump 2.5", Extra.text("Mode")).get("mode"))
                .contains("heat pump 2.5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Extra.text("rows"))
                .withMessageContaining("choose another");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wiring.of(Extra.text("a_b"), Extra.output("A-B")))
                .withMessageContaining("declared twice");
    }

    @Test
    void aChangeLeavesTheOriginalAndWhatIsWrittenReadsBack() {
        Path file = folder.resolve("out.conf");

        SAME.with("keys", "#1 ;2").without("rows").write(file);

        assertThat(file).hasContent("size = 20x4\nkeys = \"#1 ;2\"\n");
        assertThat(Wiring.read(file).placeOf("keys")).contains(file + ", line 2");
        assertThat(SAME.toMap()).containsOnlyKeys("size", "rows");
    }

    @Property(seed = "14")
    void anyTextIsWrittenSoThatItReadsBackOrIsRefused(
            @ForAll
                    @StringLength(max = 6)
                    @Chars({'a', 'é', ' ', '\t', '#', ';', '=', '"', '\'', '“', '”', '’', '„', '\n', '\u00A0', '\uD83D'
                    })
                    String text) {
        Wiring wiring;
        try {
            wiring = Wiring.of().with("keys", text);
        } catch (IllegalArgumentException refused) {
            assertThat(text).containsPattern("[\\n\\u00A0\\uD83D]|”");
            return;
        }
        assertThat(Wiring.parse(wiring.toString()).get("keys")).contains(text);
    }

    @Test
    void aWiringTakesAtMost64Kib() throws IOException {
        assertThat(read("#".repeat(65_536).getBytes(StandardCharsets.UTF_8)).toMap())
                .isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wiring.parse("#".repeat(65_537)))
                .withMessageContaining("over 64 KiB");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SAME.with("keys", "1".repeat(65_536)))
                .withMessageContaining("over 64 KiB");
    }

    private Wiring read(byte[] bytes) throws IOException {
        return Wiring.read(Files.write(folder.resolve("panel.conf"), bytes));
    }

    @Test
    void onlyThePanelsOwnInputDeviceMayBeGivenTwice() {
        String text = "input-device = a\ninput-device = b";

        assertThat(Wiring.parse(text).get("input-device")).contains("a,b");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wiring.parse(text, Extra.text("input-device")))
                .withMessageContaining("line 2: 'input-device' is already set");
    }
}
