package io.github.charpanel.entry;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the person can do after the keypad has reported a loss. */
class KeysLostTest {
    private static final Entry<String> CODE = Entry.digits("Code");
    private static final Entry<Secret> PIN = Entry.secret("PIN");
    private static final Map<String, Entry<?>> ENTRIES = Map.of(
            "digits", CODE,
            "full", CODE.length(2, 2).confirmWhenFull(),
            "one", CODE.length(1, 1).confirmWhenFull(),
            "number", Entry.number("Speed", -3000, 3000),
            "decimal", Entry.number("Gain", 0, 99, 1),
            "time", Entry.time("Start"),
            "text", Entry.text("Name"),
            "choice", Entry.choice("Mode", List.of("Heat", "Cool", "Off")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            digits  | 25#   | 25#   | 25
            digits  | 25#   | #     | 25
            digits  | 25#   | D7#   | 27
            full    | 25    | 31    | 31
            one     | 2     | 3     | 3
            number  | 25#   | 25#   | 25
            number  | 25#   | #     | 25
            number  | A25#  | A25#  | -25
            number  | A25#  | 25#   | 25
            decimal | 2B5#  | 2B5#  | 2.5
            decimal | 2B5#  | B5#   | 0.5
            time    | 073#  | 0730# | 07:30
            time    | 0730# | #     | 07:30
            text    | 23#   | 4#    | ADG
            choice  | 8#    | 8#    | Off
            """)
    void afterTheWarningDigitsReplaceAndAConfirmationKeeps(String kind, String refused, String then, String value) {
        try (Bench bench = new Bench(16, 2, KeyMap.MEMBRANE)) {
            Field<?> field = bench.open(Objects.requireNonNull(ENTRIES.get(kind)));
            lose(bench, field);
            assertThat(bench.type(field, refused)).isEmpty();
            assertThat(bench.rows().get(0)).isEqualTo("Keys lost");

            assertThat(bench.type(field, then).get(0).value()).get().hasToString(value);
        }
    }

    @ParameterizedTest
    @CsvSource({"400, 5, 125", "1100, 125, 125", "1100, D7, 17"})
    void whoeverStopsToReadOfALossStartsAgainAndIsStillAskedOnce(int pauseMillis, String keys, String input) {
        try (Bench bench = new Bench(16, 2, KeyMap.MEMBRANE)) {
            Field<String> field = bench.open(CODE);
            bench.type(field, "12");
            lose(bench, field);
            bench.run(field, ofMillis(pauseMillis));

            assertThat(bench.type(field, keys + "#")).isEmpty();

            assertThat(bench.rows()).containsExactly("Keys lost", input);
            assertThat(bench.type(field, "#").get(0).value()).contains(input);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 60})
    void anOutageInMidInputCountsHoweverLongThePause(int pauseSeconds) {
        try (Bench bench = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.onFault(fault -> {}))) {
            Field<String> field = bench.open(CODE);
            bench.type(field, "1");
            bench.board.failPins();
            bench.type(field, "5");
            bench.board.mendPins();
            bench.run(field, ofSeconds(pauseSeconds));

            assertThat(bench.type(field, "9#")).isEmpty();
            assertThat(bench.rows().get(0)).isEqualTo("Keys lost");
        }
    }

    @Test
    void aSlowProgramGetsTheSameValueFromTheSameKeys() {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(CODE);
            lose(bench, field);

            bench.board.advance(bench.queue("25#25#"));

            assertThat(field.poll().flatMap(Outcome::value)).contains("25");
        }
    }

    @Test
    void aLossAfterTheWarningCountsAgainstTheNewInput() {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(CODE);
            lose(bench, field);
            bench.type(field, "25#");

            lose(bench, field);

            assertThat(bench.type(field, "5#")).isEmpty();
            assertThat(bench.rows()).containsExactly("Keys lost", "5");
        }
    }

    @Test
    void aSecretIsEmptiedAndAnotherConfirmationIsNoTry() {
        try (Bench bench = new Bench()) {
            Field<Secret> field = bench.open(PIN);
            lose(bench, field);

            assertThat(bench.type(field, "1234###")).isEmpty();
            assertThat(bench.rows()).containsExactly("Keys lost", "");

            assertThat(bench.type(field, "1234#").get(0).value()).get().matches(pin -> pin.matches("1234"));
        }
    }

    @Test
    void aSecretCanBeGivenWhileALineThatItDoesNotNeedStaysBroken() {
        try (Bench bench = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.onFault(fault -> {}))) {
            bench.board.line(16).shortToGround();
            bench.board.advance(ofSeconds(5));
            Field<Secret> field = bench.open(PIN.afresh());
            assertThat(bench.type(field, "1379#")).isEmpty();

            assertThat(bench.type(field, "1379#").get(0).value()).get().matches(pin -> pin.matches("1379"));
        }
    }

    @ParameterizedTest
    @CsvSource({"'', 1800, 0", "'', 2100, 1", "1, 9000, 0", "1*, 2100, 1"})
    void aLossCountsUnlessItWasOverTwoSecondsBeforeTheFirstKey(String before, int pauseMillis, int outcomes) {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(CODE);
            bench.type(field, before);
            lose(bench, field);
            bench.run(field, ofMillis(pauseMillis));

            assertThat(bench.type(field, "59#")).hasSize(outcomes);
        }
    }

    @Test
    void aLossFromLongBeforeTheFieldOpenedIsNotShown() {
        try (Bench bench = new Bench()) {
            KeyEvent<?> loss = KeyEvent.ambiguous(bench.board.clock().now());
            bench.board.advance(ofSeconds(3));

            bench.open(CODE).handle(loss);

            assertThat(bench.rows()).containsExactly("Code", "");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 40, 90})
    void aConfirmationThatOverlapsTheKeyBeforeItCounts(int overlapMillis) {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(CODE);
            bench.pad.press('1');
            bench.board.after(ofMillis(100), () -> bench.pad.press('#'));
            bench.board.after(ofMillis(100 + overlapMillis), () -> bench.pad.release('1'));

            assertThat(bench.run(field, ofMillis(140 + overlapMillis)).get(0).value())
                    .contains("1");
        }
    }

    private static void lose(Bench bench, Field<?> field) {
        field.handle(KeyEvent.overflow(bench.board.clock().now()));
    }
}
