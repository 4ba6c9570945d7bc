package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.lcd.Region;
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
    @CsvSource({"'Gro\u0308ße:', 6", "'ガス:', 4", "'ｶﾞｽ:', 4"})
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

    @Test
    void aRegionOffThePanelIsRefused() {
        try (Bench bench = new Bench()) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> bench.open(Entry.digits("").in(Region.of(1, 10, 7))))
                    .withMessage("The field's region 7x1 at (1, 10) does not fit a 16x2 panel");
        }
    }
}
