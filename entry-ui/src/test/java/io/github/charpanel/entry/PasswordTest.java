package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.entry.Controls.Input;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Masked text, and a code that is asked for twice. */
class PasswordTest {
    private static final Entry<String> WIFI = Entry.password("Password");
    private static final Entry<Secret> NEW_PIN =
            Entry.secret("New PIN").length(2, 4).twice("Again");
    private static final Iterable<String> PRINTABLE =
            IntStream.rangeClosed(' ', '~').mapToObj(Character::toString).toList();

    @Test
    void everyPrintableCharacterIsOnAKey() {
        Set<String> typed = new HashSet<>();
        try (Bench bench = new Bench()) {
            for (char key = '0'; key <= '9'; key++) {
                for (int taps = 1; taps <= (key < '2' ? 18 : 5); taps++) {
                    String script = String.valueOf(key).repeat(taps) + "#";
                    try (Field<String> field = bench.open(WIFI)) {
                        typed.add(bench.type(field, script).get(0).value().orElseThrow());
                        field.reset();
                        typed.add(bench.type(field, key < '2' ? "2#" : "_0" + script)
                                .get(0)
                                .value()
                                .orElseThrow());
                    }
                }
            }
        }

        assertThat(typed).containsExactlyInAnyOrderElementsOf(PRINTABLE);
    }

    @ParameterizedTest
    @EnumSource(names = {"THREE_BUTTONS", "KNOB"})
    void everyPrintableCharacterCanBeSteppedTo(Input input) {
        Set<String> stepped = new HashSet<>();
        try (Controls controls = new Controls(input)) {
            controls.play(controls.open(WIFI.onChange(stepped::add)), "+".repeat(95));
        }

        assertThat(stepped).containsExactlyInAnyOrderElementsOf(PRINTABLE);
    }

    @Test
    void onlyTheLetterThatIsBeingChosenShowsAndNeverToARemoteViewer() {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(WIFI);

            bench.type(field, "233");
            assertThat(bench.rows()).containsExactly("Password", "*E");
            assertThat(bench.lcd.snapshot().rows().get(1)).startsWith("** ");
            bench.run(field, Duration.ofSeconds(1));
            assertThat(bench.rows()).containsExactly("Password", "**");

            assertThat(bench.type(field, "4#").get(0).value()).contains("AEG");
            assertThat(bench.rows()).containsExactly("Password", "***");
        }
    }

    @Test
    void aSteppedDigitOfASecretIsHiddenFromARemoteViewer() {
        try (Controls controls = new Controls(Input.KNOB)) {
            controls.play(controls.open(Entry.secret("PIN")), "+o+++");

            assertThat(controls.rows()).containsExactly("PIN", "*2");
            assertThat(controls.bench.lcd.snapshot().rows().get(1)).startsWith("** ");
        }
    }

    @Test
    void noTextTellsOfAPassword() {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(WIFI.initial("hunter2"));
            assertThat(bench.rows()).containsExactly("Password", "*******");

            bench.type(field, "2");
            field.close();
            assertThat(bench.rows()).containsExactly("Password", "********");
        }
        assertThat(WIFI.format("hunter2")).contains("****");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WIFI.initial("hünter2"))
                .withMessage("The initial value must have only printable ASCII characters");
    }

    @ParameterizedTest
    @CsvSource({"TWELVE_KEYS, 01#", "THREE_BUTTONS, +o++oo", "KNOB, +o++oo"})
    void aNewPinIsConfirmedOnceItWasGivenTwice(Input input, String pin) {
        try (Controls controls = new Controls(input)) {
            Field<Secret> field = controls.open(NEW_PIN);

            assertThat(controls.play(field, pin)).isEmpty();
            assertThat(controls.rows()).containsExactly("Again", "");

            assertThat(controls.play(field, pin).get(0).value()).get().matches(secret -> secret.matches("01"));
        }
    }

    @Test
    void twoPinsThatDifferStartAgain() {
        try (Bench bench = new Bench()) {
            Field<Secret> field = bench.open(NEW_PIN);

            assertThat(bench.type(field, "12#13#")).isEmpty();
            assertThat(bench.rows()).containsExactly("No match", "");
            assertThat(bench.type(field, "13#")).isEmpty();
            assertThat(bench.rows()).containsExactly("Again", "");
        }
    }

    @Test
    void aTimeOutForgetsTheFirstPin() {
        try (Bench bench = new Bench()) {
            Field<Secret> field = bench.open(NEW_PIN.timeout(Duration.ofSeconds(1)));

            assertThat(bench.type(field, "12#,")).singleElement().hasToString("timed out");

            assertThat(bench.rows()).containsExactly("New PIN", "");
            assertThat(bench.type(field, "12#")).isEmpty();
        }
    }
}
