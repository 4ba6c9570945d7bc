package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Controls.Input;
import io.github.charpanel.keypad.NavKey;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteppingTest {
    private static final Entry<Integer> SPEED = Entry.number("Speed", 0, 3000).initial(1000);

    @ParameterizedTest
    @CsvSource({"THREE_BUTTONS, +o, c", "THREE_BUTTONS, -o, b", "KNOB, +o, b", "KNOB, -o, c"})
    void aListGoesDownWithDownAndWithClockwise(Input input, String script, String option) {
        try (Controls controls = new Controls(input)) {
            assertThat(controls.values(Entry.choice("", List.of("a", "b", "c")), script))
                    .containsExactly(option);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # max | detents | ms each | value
            3000    | 5   | 60 | 1005
            3000    | 2   | 10 | 1002
            3000    | 5   | 40 | 1032
            3000    | -5  | 40 | 968
            3000    | 5   | 10 | 1302
            1000000 | 22  | 40 | 1382
            1000000 | 22  | 10 | 4802
            3000    | 40  | 10 | 3000
            """)
    void fasterTurningTakesLargerSteps(int max, int detents, int millis, int value) {
        try (Controls controls = new Controls(Input.KNOB)) {
            Field<Integer> field = controls.open(Entry.number("", 0, max).initial(1000));

            controls.turn(field, detents, millis);

            assertThat(controls.play(field, "o").get(0).value()).contains(value);
        }
    }

    @ParameterizedTest
    @CsvSource({"100, 5", "101, 32"})
    void aNarrowRangeTakesSingleStepsAtAnySpeed(int max, int value) {
        try (Controls controls = new Controls(Input.KNOB)) {
            Field<Integer> number = controls.open(Entry.number("", 0, max).initial(0));
            controls.turn(number, 5, 5);
            assertThat(controls.play(number, "o").get(0).value()).contains(value);

            Field<Integer> choice = controls.open(
                    Entry.choice("", IntStream.rangeClosed(0, max).boxed().toList()));
            controls.turn(choice, 5, 5);
            assertThat(controls.play(choice, "o").get(0).value()).contains(value);
        }
    }

    @Test
    void turningBackBeginsWithSingleSteps() {
        try (Controls controls = new Controls(Input.KNOB)) {
            Field<Integer> field = controls.open(SPEED);

            controls.knob.turn(4, Duration.ofMillis(30), Duration.ZERO);
            controls.turn(field, -2, 30);

            assertThat(controls.rows()).containsExactly("Speed", "1020");
        }
    }

    @Test
    void aButtonThatIsHeldTakesLargerStepsButQuickTapsDoNot() {
        try (Controls controls = new Controls(Input.THREE_BUTTONS)) {
            Field<Integer> field = controls.open(SPEED);
            controls.play(field, "++++");
            assertThat(controls.rows()).containsExactly("Speed", "1004");

            controls.hold(field, NavKey.DOWN, 1650);

            assertThat(controls.rows()).containsExactly("Speed", "964");
        }
    }

    @Test
    void aKnobFasterThanTheHookAndTheBusSkipsFramesAndNoDetent() throws InterruptedException {
        try (Controls controls = new Controls(Input.KNOB, 20, 4)) {
            List<String> frames = new ArrayList<>();
            List<String> options = IntStream.range(0, 100)
                    .mapToObj(index ->
                            index + String.valueOf((char) ('a' + index % 26)).repeat(17))
                    .toList();
            Field<String> field = controls.open(
                    Entry.choice("", options).timeout(Duration.ofMillis(300)).onAccepted(() -> {
                        frames.add(controls.rows().get(3));
                        controls.bench.board.advance(Duration.ofMillis(20));
                    }));

            controls.knob.turn(95, Duration.ofMillis(5), Duration.ZERO);
            long over = controls.bench.board.clock().after(Duration.ofMillis(95 * 5 + 300 + 50));
            field.await();

            assertThat(frames).hasSizeBetween(5, 20).endsWith(">" + options.get(95));
            assertThat(controls.bench.board.clock().now()).isLessThan(over);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # initial | script | value
                | +o   | 1
                | -o   | 1
            9   | +++o | 9
            1   | ---o | 1
            4   | +o   | 5
            4   | -o   | 3
            10  | -o   | 9
            10  | +-o  | 9
            5   | +3#  | 3
            5   | 99+o | 9
            5   | 2+o  | 3
            """)
    void stepsKeepToTheGridAndStopAtItsEnds(Integer initial, String script, int value) {
        Entry<Integer> odd = Entry.number("Odd", 1, 10).step(2);
        try (Controls controls = new Controls(Input.KEYS_AND_KNOB)) {
            assertThat(controls.values(initial == null ? odd : odd.initial(initial), script))
                    .containsExactly(value);
        }
    }

    @Test
    void everyStepClicksUntilItMeetsAnEnd() {
        StringBuilder sounds = new StringBuilder();
        try (Controls controls = new Controls(Input.KEYS_AND_KNOB)) {
            for (Entry<?> entry : List.of(
                    Entry.number("", 0, 1),
                    Entry.time(""),
                    Entry.text(""),
                    Entry.secret("").length(1, 1))) {
                controls.values(entry.onAccepted(() -> sounds.append('.')).onRejected(() -> sounds.append('x')), "+++");
                sounds.append(' ');
            }
            controls.values(
                    Entry.secret("")
                            .length(1, 1)
                            .onAccepted(() -> sounds.append('.'))
                            .onRejected(() -> sounds.append('x')),
                    "5+");
        }
        assertThat(sounds).hasToString("..x ... ... ... .x");
    }

    @Test
    void aUnitFollowsTheNumberAndKeepsClearOfTheCursor() {
        try (Controls controls = new Controls(Input.KEYS_AND_KNOB)) {
            Field<BigDecimal> field =
                    controls.open(Entry.number("Offset", -2, 2, 1).unit("°C"));

            controls.play(field, "--");
            assertThat(controls.rows().get(1).replace('ﾟ', '°')).isEqualTo("-0.1°C");
            assertThat(controls.bench.cursor()).isEqualTo("line 1,3");

            controls.play(field, "1");
            assertThat(controls.rows().get(1).replace('ﾟ', '°')).isEqualTo("1 °C");
            assertThat(controls.bench.cursor()).isEqualTo("blink 1,1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FOUR_BUTTONS  | +o +o < ++o o     | 01
            FIVE_BUTTONS  | +> +> << + >> > o | 10
            FOUR_BUTTONS  | +o ++ < o         | 0
            KEYS_AND_KNOB | 4 ++ 7 - #        | 4179
            """)
    void leftDeletesUnlessRightCanComeBack(Input input, String script, String digits) {
        try (Controls controls = new Controls(input)) {
            assertThat(controls.values(Entry.digits("Code"), script)).containsExactly(digits);
        }
    }

    @Test
    void leftCancelsOnlyWhereThereIsNothingToGoBackToAndNeverByARepeat() {
        try (Controls controls = new Controls(Input.FIVE_BUTTONS)) {
            assertThat(controls.play(controls.open(SPEED), ">+<"))
                    .singleElement()
                    .hasToString("cancelled");
            Field<LocalTime> time = controls.open(Entry.time("Time").initial(LocalTime.NOON));

            assertThat(controls.play(time, ">>")).isEmpty();
            assertThat(controls.hold(time, NavKey.LEFT, 3000)).isEmpty();
            assertThat(controls.play(time, "<")).singleElement().hasToString("cancelled");
        }
    }

    @Test
    void aFieldThatStaysOpenIsClearedByGoingBack() {
        try (Controls controls = new Controls(Input.FOUR_BUTTONS)) {
            assertThat(controls.values(Entry.digits("Code"), "+oo + O ++oo < -oo"))
                    .containsExactly("0", "1", "9");
        }
    }

    @Test
    void textStepsThroughCapitalsSmallLettersDigitsAndSigns() {
        List<String> letters = List.of(" 0", "!", "B2", "", "", "", "", "", "", "A1");
        try (Controls controls = new Controls(Input.KEYS_AND_KNOB)) {
            assertThat(controls.values(Entry.text("", letters), "++o +++o ++++++o -o 2+o 9 +++ 2 #"))
                    .containsExactly("Ab1!A0B");
        }
    }

    @Test
    void aSteppedSecretShowsOnlyTheDigitThatIsBeingChosen() {
        try (Controls controls = new Controls(Input.FIVE_BUTTONS)) {
            List<String> shown = new ArrayList<>();
            Field<Secret> field = controls.open(Entry.secret("PIN")
                    .onAccepted(() -> shown.add(controls.rows().get(1))));

            controls.play(field, "++o -> < -- < -");
            field.close();

            assertThat(shown).containsExactly("0", "1", "*", "*9", "**", "*", "*9", "*8", "*", "*9");
            assertThat(controls.rows()).containsExactly("PIN", "**");
        }
    }

    @Test
    void steppingAtAHiddenDigitAddsOneAndGivesNothingAway() {
        try (Controls controls = new Controls(Input.KEYS_AND_KNOB)) {
            Field<Secret> field = controls.open(Entry.secret("PIN").bind(Action.LEFT, '*'));

            controls.play(field, "57*+");
            assertThat(controls.rows()).containsExactly("PIN", "*0*");

            assertThat(controls.play(field, "#").get(0).value().orElseThrow().matches("507"))
                    .isTrue();
            assertThat(controls.rows()).containsExactly("PIN", "***");
        }
    }

    @Test
    void aFullCodeConfirmsItselfOnceItsLastDigitIsFixed() {
        try (Controls controls = new Controls(Input.KNOB)) {
            Entry<String> code = Entry.digits("").withLetters().length(2, 2).confirmWhenFull();

            assertThat(controls.values(code, "-o ++o")).containsExactly("D1");
        }
    }
}
