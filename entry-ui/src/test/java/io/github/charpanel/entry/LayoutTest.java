package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.lcd.Region;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @Test
    void afterAFourteenCharacterPromptTheNewestDigitAndTheCursorStayVisible() {
        try (Bench bench = new Bench(16, 1, KeyMap.PHONE)) {
            Field<String> field = bench.open(Entry.digits("Serial number:"));

            for (char digit : "123456".toCharArray()) {
                bench.type(field, String.valueOf(digit));
                assertThat(bench.panel.rows()).containsExactly("Serial number:" + digit + " ");
                assertThat(bench.cursor()).isEqualTo("blink 0,15");
            }

            assertThat(bench.type(field, "#").get(0).value()).contains("123456");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Account number:", "Far too long for one row:", "ガガガガガガガガ"})
    void aPromptThatLeavesNoRoomIsRefusedBeforeAnythingIsDrawn(String prompt) {
        try (Bench bench = new Bench(16, 1, KeyMap.PHONE)) {
            bench.lcd.show("untouched");

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> bench.open(Entry.digits(prompt)))
                    .withMessageContainingAll(prompt, "no room in 16x1", "2 columns");

            assertThat(bench.panel.rows()).containsExactly("untouched       ");
        }
    }

    @ParameterizedTest
    @CsvSource({"'Gro\u0308ße:', 6", "'ガス:', 4", "'ｶﾞｽ:', 4", "'℃:', 3", "'a\u200Bb:', 3"})
    void aPromptIsMeasuredInCells(String prompt, int cells) {
        try (Bench bench = new Bench(16, 1, KeyMap.PHONE)) {
            bench.type(bench.open(Entry.digits(prompt)), "7");

            assertThat(bench.panel.rows().get(0).indexOf(":7")).isEqualTo(cells - 1);
        }
    }

    @Test
    void aPromptWithARowOfItsOwnIsCutAtTheEdge() {
        try (Bench bench = new Bench(8, 2, KeyMap.PHONE)) {
            bench.type(bench.open(Entry.digits("Please Enter:")), "42");

            assertThat(bench.panel.rows()).containsExactly("Please E", "42      ");
        }
    }

    @Test
    void theRestOfTheScreenStaysTheApplications() {
        try (Bench bench = new Bench(16, 4, KeyMap.PHONE)) {
            String dots = ".".repeat(16);
            bench.lcd.show(dots, dots, dots, dots);
            Field<String> field =
                    bench.open(Entry.digits("Batch").in(Region.of(1, 4, 6).withRows(2)));

            bench.type(field, "12345678");
            bench.lcd.showRow(0, "12:00");

            assertThat(bench.panel.rows())
                    .containsExactly("12:00           ", "....Batch ......", "....45678 ......", dots);
            assertThat(bench.cursor()).isEqualTo("blink 2,9");
        }
    }

    @Test
    void aRegionThatJustFitsTheValueNeverScrolls() {
        try (Bench bench = new Bench()) {
            bench.type(bench.open(Entry.digits("PIN ").length(4, 4).in(Region.of(0, 0, 8))), "1234");

            assertThat(bench.panel.rows().get(0)).isEqualTo("PIN 1234        ");
            assertThat(bench.cursor()).isEqualTo("blink 0,7");
        }
    }

    @Test
    void movingLeftScrollsBackWithTheCharacterBeforeTheCursorInView() {
        try (Bench bench = new Bench(8, 2, KeyMap.MEMBRANE)) {
            Field<String> field = bench.open(Entry.digits("Code").initial("0123456789"));

            bench.type(field, "A".repeat(8));

            assertThat(bench.panel.rows().get(1)).isEqualTo("12345678");
            assertThat(bench.cursor()).isEqualTo("blink 1,1");
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 'Door 3;Enter your;code;12'", "3, 'Door 3;Enter your code;12'", "2, 'Door 3 Enter you;12'"})
    void aPromptHasAsManyLinesAsTheRegionHasRowsFor(int rows, String glass) {
        try (Bench bench = new Bench(16, 4, KeyMap.PHONE)) {
            Field<String> field = bench.open(Entry.digits("Door 3\nEnter your\ncode")
                    .length(3, 3)
                    .in(Region.of(0, 0, 16).withRows(rows)));

            bench.type(field, "12");
            assertThat(bench.rows().subList(0, rows)).containsExactly(glass.split(";", -1));
            assertThat(bench.cursor()).isEqualTo("blink " + (rows - 1) + ",2");

            bench.type(field, "#");
            assertThat(String.join("", bench.rows())).isEqualTo("Too short12");
        }
    }

    @Test
    void theCursorCountsCellsWhereACharacterTakesTwo() {
        try (Bench bench = new Bench(8, 2, KeyMap.MEMBRANE)) {
            Field<String> field = bench.open(Entry.text("Name").initial("1№"));
            assertThat(bench.rows().get(1)).isEqualTo("1No");
            assertThat(bench.cursor()).isEqualTo("blink 1,3");

            bench.type(field, "234567");
            assertThat(bench.rows().get(1)).isEqualTo("NoADGJMP");
            bench.type(field, "8");
            assertThat(bench.rows().get(1)).isEqualTo(" ADGJMPT");
            assertThat(bench.cursor()).isEqualTo("line 1,7");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1         | Len:1 mm | blink 0,5
            12        | Len:12   | blink 0,6
            1234      | Len:1234 | blink 0,7
            12345     | Le 12345 | blink 0,7
            12345678  | 12345678 | blink 0,7
            123456789 | ←456789  | blink 0,7
            """)
    void aNumberTakesTheCellsOfItsUnitThenOfItsPromptAndThenShowsThatItGoesOn(String keys, String row, String cursor) {
        try (Bench bench = new Bench(8, 1, KeyMap.PHONE)) {
            bench.type(bench.open(Entry.number("Len:", 0, Integer.MAX_VALUE).unit(" mm")), keys);

            assertThat(bench.rows()).containsExactly(row);
            assertThat(bench.cursor()).isEqualTo(cursor);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''           | ___.___→ | blink 0,0
            192          | 192.___→ | blink 0,4
            192168       | ←___.___ | blink 0,1
            192168001010 | ←001.010 | line 0,7
            """)
    void partsThatDoNotFitScrollAPartAtATime(String keys, String row, String cursor) {
        try (Bench bench = new Bench(8, 1, KeyMap.PHONE)) {
            bench.type(bench.open(Entry.ipv4("Address of the gateway")), keys);

            assertThat(bench.rows()).containsExactly(row);
            assertThat(bench.cursor()).isEqualTo(cursor);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Boiler 12, Boiler →",
        "Below 21.5, Below 2→",
        "Below 2.5, Below 2→",
        "Heater 2 on, Heater 2",
        "Heater 2., Heater 2",
        "Heaters℃, Heaters",
        "Heaters 2, Heaters"
    })
    void noPromptIsCutToAnotherNumber(String prompt, String row) {
        try (Bench bench = new Bench(8, 2, KeyMap.PHONE)) {
            bench.open(Entry.choice(prompt, List.of("11520000", "a")));

            assertThat(bench.rows()).containsExactly(row, ">115200→");
        }
    }

    @Test
    void aMessageThatIsTooLongScrollsAndStaysUntilItsEndCouldBeRead() {
        try (Bench bench = new Bench(8, 1, KeyMap.PHONE)) {
            Field<Integer> field = bench.open(Entry.number("N ", 0, 125_000));

            bench.type(field, "200000#");
            assertThat(bench.rows()).containsExactly("Max 125→");
            bench.run(field, Duration.ofMillis(1600));
            assertThat(bench.rows()).containsExactly("x 125000");
            bench.run(field, Duration.ofMillis(1600));
            assertThat(bench.cursor()).isEqualTo("none");
            bench.run(field, Duration.ofMillis(300));
            assertThat(bench.rows()).containsExactly("N 200000");
        }
    }

    @Test
    void aRegionOffThePanelIsRefused() {
        try (Bench bench = new Bench()) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> bench.open(Entry.digits("").in(Region.of(1, 10, 7))))
                    .withMessage("The field's region 7x1 at (1, 10) does not fit a 16x2 panel");
        }
    }
}
