package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.keypad.KeyMap;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private static final Entry<String> TEXT = Entry.text("Name");
    private static final Entry<String> STEPPED = Entry.steppedText("Name", "ABCDEFGHIJ");

    private final Bench bench = Bench.repeating(KeyMap.PHONE);

    @AfterEach
    void noFaults() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4433555,555666#   | HELLO
            2222,22222#       | 2A
            77779999#         | SZ
            4444400,02#       | G0 A
            1,111,1111#       | .?!
            2_02_02#          | AaA
            23*4#             | AG
            2*2#              | A
            28_43#            | ADT
            28_4_4_6*#        | T
            28_53#            | D
            """)
    void multiTap(String keys, String text) throws InterruptedException {
        try (Bench withoutRepeats = new Bench()) {
            assertThat(withoutRepeats.read(TEXT, keys)).isEqualTo(text);
        }
    }

    @Test
    void steppedTextStartsFromItsInitialValue() throws InterruptedException {
        try (Bench bench = new Bench()) {
            assertThat(bench.read(Entry.steppedText("Name", "AB").initial("BA"), "#"))
                    .isEqualTo("BA");
        }
    }

    @Test
    void theCursorUnderlinesALetterUntilAPauseFixesIt() {
        Field<String> field = bench.open(TEXT);

        bench.type(field, "22");
        bench.run(field, Duration.ofMillis(800));
        assertThat(bench.cursor()).isEqualTo("line 1,0");

        bench.run(field, Duration.ofMillis(200));
        assertThat(bench.panel.rows().get(1)).isEqualTo("B               ");
        assertThat(bench.cursor()).isEqualTo("blink 1,1");
    }

    @Test
    void theCursorTellsOfSmallLetters() {
        bench.type(bench.open(TEXT), "_0");

        assertThat(bench.cursor()).isEqualTo("line blink 1,0");
    }

    @Test
    void aTapThatBeginsWithinThePauseCountsThoughItEndsAfterIt() throws InterruptedException {
        bench.pad.type("4", Duration.ofMillis(60), Duration.ofMillis(840));
        bench.pad.type("4", Duration.ofMillis(300), Duration.ofMillis(60));

        assertThat(bench.read(TEXT, "#")).isEqualTo("H");
    }

    @Test
    void aFullFieldConfirmsOnlyOnceItsLastLetterIsFixed() throws InterruptedException {
        assertThat(bench.read(TEXT.length(0, 2).confirmWhenFull(), "2333")).isEqualTo("AF");
    }

    @Test
    void keysCanHaveOtherLetters() throws InterruptedException {
        List<String> letters = List.of(" ", "", "AA\u0308", "E", "I", "L", "OÖ", "S", "UÜ", "Z");

        assertThat(bench.read(Entry.text("Name", letters), "221_088#")).isEqualTo("Äü");
    }

    @Test
    void backspaceHeldFor1050MillisecondsIsSevenSteps() {
        bench.hold(bench.open(TEXT.initial("ABCDEFGHIJ")), '*', 1050);

        assertThat(bench.panel.rows().get(1)).isEqualTo("ABC             ");
    }

    @Test
    void nextLetterHeldFor1050MillisecondsIsSevenSteps() {
        bench.hold(bench.open(STEPPED), '8', 1050);

        assertThat(bench.panel.rows().get(1)).isEqualTo("G               ");
    }

    @Test
    void aHeldLetterKeyDoesNotRepeat() {
        bench.hold(bench.open(TEXT), '2', 1050);

        assertThat(bench.panel.rows().get(1)).isEqualTo("A               ");
    }

    @Test
    void aLongPressRepeatsFromOneStep() {
        Field<String> field = bench.open(TEXT.initial("ABCDEFGHIJ"));

        bench.hold(field, '4', 550);
        assertThat(bench.cursor()).isEqualTo("blink 1,9");

        bench.hold(field, '4', 750);
        assertThat(bench.cursor()).isEqualTo("blink 1,6");
    }

    @Test
    void backspaceCancelsOnlyWellAfterItHasRunOutOfText() {
        Field<String> field = bench.open(TEXT.initial("A".repeat(30)));

        assertThat(bench.hold(field, '*', 4500)).isEmpty();
        assertThat(bench.panel.rows().get(1)).isBlank();
        assertThat(bench.hold(field, '*', 4500)).singleElement().hasToString("cancelled");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            88868#       | CA
            2622#        | JI
            28#          | A
            86884448#    | BB
            8688*#       | A
            86886*#      | A
            8680135988#  | B
            66868#       | AA
            """)
    void stepping(String keys, String text) throws InterruptedException {
        assertThat(bench.read(STEPPED, keys)).isEqualTo(text);
    }

    @Test
    void steppedTextIsFullWhenTheCursorLeavesItsLastCharacter() throws InterruptedException {
        assertThat(bench.read(STEPPED.length(2, 2).confirmWhenFull(), "868886")).isEqualTo("AC");
    }
}
