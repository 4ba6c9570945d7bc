package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.entry.Controls.Input;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Scan;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is confirmed is what the person meant, or they are told first. */
class DoubtTest {
    private static final Entry<String> CODE = Entry.digits("Code");
    private static final Entry<BigDecimal> SET_POINT = Entry.number("Set point", 5, 30, 1);
    private static final Map<String, Entry<?>> ENTRIES = Map.of(
            "decimal", SET_POINT,
            "full", Entry.digits("Time").length(4, 4).initial("1200"),
            "whole", Entry.number("Oven", 0, 400),
            "text", Entry.text("Name").length(0, 1),
            "choice", Entry.choice("Mode", List.of("Heat", "Cool")));

    private static Bench quiet(KeyMap<Character> keys) {
        return new Bench(16, 2, keys, keypad -> keypad.onFault(fault -> {}));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decimal | 225   | Too long  | 22.0
            decimal | 22B55 | Too long  | 22.5
            decimal | 22B5B | Wrong key | 22.5
            full    | 0730  | Too long  | 1200
            whole   | 2B    | Wrong key | 2
            whole   | 5A    | Wrong key | 5
            text    | 23    | Too long  | A
            choice  | 5     | Wrong key | Heat
            """)
    void aRefusedKeyShowsAndRefusesTheNextConfirmationOnce(String kind, String keys, String message, String value) {
        try (Controls controls = new Controls(Input.SIXTEEN_KEYS)) {
            Field<?> field = controls.open(Objects.requireNonNull(ENTRIES.get(kind)));

            controls.play(field, keys);
            assertThat(controls.rows().get(0)).isEqualTo(message);
            assertThat(controls.play(field, "#")).isEmpty();
            assertThat(controls.rows().get(0)).isEqualTo(message);

            assertThat(controls.play(field, "#").get(0).value()).get().hasToString(value);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decimal | 225B5#     | [22.5]
            full    | 0*0730#    | [0730]
            whole   | 2B5#       | []
            whole   | A5#        | []
            whole   | 2B5D#      | [2]
            whole   | 2B#5#      | [25]
            whole   | 25B55D#    | [25]
            whole   | 2B555#     | []
            whole   | DD5#       | [5]
            """)
    void aDoubtEndsWhenThePersonHasGoneOnFromWhatIsThere(String kind, String keys, String values) {
        try (Controls controls = new Controls(Input.SIXTEEN_KEYS)) {
            assertThat(controls.values(Objects.requireNonNull(ENTRIES.get(kind)), keys))
                    .hasToString(values);
        }
    }

    @Test
    void aConfirmationPressedBeforeTheWarningShowedDoesNotAnswerIt() {
        try (Bench bench = new Bench()) {
            bench.board.advance(bench.queue("225###"));
            Field<BigDecimal> field = bench.open(SET_POINT);

            assertThat(field.poll()).isEmpty();

            assertThat(bench.rows()).containsExactly("Too long", "22");
            assertThat(bench.type(field, "#")).hasSize(1);
        }
    }

    @Test
    void aNumberOffTheStepIsRefusedAndNeverRounded() {
        try (Bench bench = new Bench()) {
            Field<BigDecimal> field = bench.open(SET_POINT.step(0.5));

            assertThat(bench.type(field, "22*3##")).isEmpty();

            assertThat(bench.rows()).containsExactly("Steps of 0.5", "22.3");
        }
    }

    @Test
    void afreshTakesNoKeyFromBeforeTheQuestion() {
        try (Bench bench = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.queueCapacity(4))) {
            bench.board.advance(bench.queue("0420#"));
            long earlier = bench.board.clock().now() - 1;
            Field<String> field = bench.open(CODE.afresh());

            field.handle(KeyEvent.pressed('9', earlier));
            bench.board.advance(bench.queue("1#"));
            assertThat(field.poll().flatMap(Outcome::value)).contains("1");

            bench.board.advance(bench.queue("2"));
            field.reset();
            assertThat(bench.type(field, "3#").get(0).value()).contains("3");
        }
    }

    @Test
    void aColumnThatShortsToGroundTypesNothingAndIsNamedOnce() {
        List<DeviceException> faults = new ArrayList<>();
        try (Bench bench = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.onFault(faults::add))) {
            Field<Integer> field = bench.open(Entry.number("Oven", 0, 400));
            bench.run(field, Duration.ofMillis(100));

            bench.board.line(20).shortToGround();

            assertThat(bench.run(field, Duration.ofSeconds(5))).isEmpty();
            assertThat(bench.rows()).containsExactly("Keys lost", "");
            assertThat(faults).singleElement().asString().contains("keypad column 2, GPIO 20");
            bench.board.line(20).mend();
            bench.run(field, Duration.ofSeconds(1));
            assertThat(bench.type(field, "_*180#").get(0).value()).contains(180);
        }
    }

    @Test
    void aKeyHiddenByAStuckOneIsToldOfBeforeAnythingIsConfirmed() {
        try (Bench bench = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.scan(Scan.REVERSAL))) {
            bench.pad.press('3');
            bench.board.advance(Duration.ofSeconds(1));
            bench.keypad.discard();
            Field<String> field = bench.open(CODE);

            assertToldOnce(bench, field, "159#", "19");
        }
    }

    @ParameterizedTest
    @CsvSource({"20, 20", "20, 1000", "1000, 20"})
    void aShortThatFormsUnderAKeyConfirmsNothing(int shortLasts, int readEvery) {
        try (Bench bench = quiet(KeyMap.PHONE)) {
            Field<String> field = bench.open(CODE);
            bench.pad.press('0');
            bench.board.after(Duration.ofMillis(40), () -> bench.board.line(16).shortTo(bench.board.line(20)));
            bench.board.after(Duration.ofMillis(40 + shortLasts), bench.board.line(16)::mend);
            bench.board.after(Duration.ofMillis(120), () -> bench.pad.release('0'));

            for (int millis = 0; millis < 1000; millis += readEvery) {
                bench.board.advance(Duration.ofMillis(readEvery));
                assertThat(field.poll()).isEmpty();
            }
            assertThat(bench.rows()).containsExactly("Keys lost", "0");
        }
    }

    @Test
    void aKeyBesideOneThatSticksIsToldOfThoughThatComesFreeBeforeTheConfirmation() {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(CODE);
            bench.pad.press('7');
            bench.run(field, Duration.ofSeconds(1));
            bench.type(field, "8");
            bench.pad.release('7');

            assertToldOnce(bench, field, "#", "78");
        }
    }

    @ParameterizedTest
    @CsvSource({"2, -30, false", "2, 0, false", "2, 40, true", "5, -30, true", "5, 0, true"})
    void neighboursThatOverlapCountOnlyIfTheyAreLetGoInOrder(char second, int liftsLaterBy, boolean confirms) {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(CODE);
            bench.pad.press('1');
            bench.board.after(Duration.ofMillis(50), () -> bench.pad.press(second));
            bench.board.after(Duration.ofMillis(150), () -> bench.pad.release('1'));
            bench.board.after(Duration.ofMillis(150 + liftsLaterBy), () -> bench.pad.release(second));
            bench.run(field, Duration.ofSeconds(5));

            assertThat(bench.type(field, "#")).hasSize(confirms ? 1 : 0);
            assertThat(bench.rows()).containsExactly(confirms ? "Code" : "Keys lost", "1" + second);
        }
    }

    @ParameterizedTest
    @CsvSource({"#, 100, 0", "#, 150, Keys lost", "#, 1100, Keys lost", "8, 100, 08", "8, 150, Keys lost"})
    void aConfirmationThatOverlapsTheLastKeyCountsOnceThatIsLetGoFirst(char last, int firstLiftsAt, String result) {
        try (Bench bench = new Bench()) {
            List<Boolean> hooks = new ArrayList<>();
            Field<String> field = bench.open(CODE.length(1, 2)
                    .confirmWhenFull()
                    .onAccepted(() -> hooks.add(true))
                    .onRejected(() -> hooks.add(false)));
            bench.pad.press('0');
            bench.board.after(Duration.ofMillis(50), () -> bench.pad.press(last));
            bench.board.after(Duration.ofMillis(firstLiftsAt), () -> bench.pad.release('0'));
            bench.board.after(Duration.ofMillis(firstLiftsAt == 150 ? 150 : 1000), () -> bench.pad.release(last));

            List<Outcome<String>> outcomes = bench.run(field, Duration.ofMillis(firstLiftsAt + 60));

            assertThat(
                            outcomes.isEmpty()
                                    ? bench.rows().get(0)
                                    : outcomes.get(0).value().orElseThrow())
                    .isEqualTo(result);
            assertThat(hooks).containsExactly(true, !outcomes.isEmpty());
        }
    }

    @Test
    void aKeyThatFollowsAnOverlappingConfirmationDoesNotGetBeforeIt() {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(CODE);
            bench.pad.press('1');
            bench.board.after(Duration.ofMillis(50), () -> bench.pad.press('#'));
            bench.board.after(Duration.ofMillis(100), () -> bench.pad.press('5'));
            bench.board.after(Duration.ofMillis(150), () -> bench.pad.release('1'));
            bench.board.after(Duration.ofMillis(200), () -> bench.pad.release('#'));
            bench.board.after(Duration.ofMillis(250), () -> bench.pad.release('5'));

            assertThat(bench.run(field, Duration.ofSeconds(1)).get(0).value()).contains("1");
        }
    }

    @Test
    void aConfirmationBesideAKeyThatStaysDownIsRefusedThoughNoHoldTellsOfIt() {
        try (Bench bench = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.holdAfter(Duration.ofMinutes(1)))) {
            Field<String> field = bench.open(CODE);
            bench.pad.press('0');
            bench.run(field, Duration.ofMillis(100));

            assertThat(bench.hold(field, '#', 1000)).isEmpty();
            assertThat(bench.rows()).containsExactly("Keys lost", "0");
        }
    }

    @Test
    void aShortThatMakesTheClearKeyLeavesTheDoubt() {
        try (Bench bench = quiet(KeyMap.PHONE)) {
            Field<String> field = bench.open(CODE);
            bench.type(field, "59");
            bench.board.line(13).shortTo(bench.board.line(19));
            bench.board.after(Duration.ofMillis(50), bench.board.line(13)::mend);
            bench.hold(field, '7', 120);

            assertToldOnce(bench, field, "#", "");
        }
    }

    @Test
    void aRefusedKeyDoesNotMakeLightOfLostOnes() {
        try (Bench bench = new Bench(16, 2, KeyMap.MEMBRANE)) {
            Field<String> field = bench.open(CODE.length(0, 2));
            field.handle(KeyEvent.overflow(bench.board.clock().now()));

            assertToldOnce(bench, field, "123D4#", "14");
        }
    }

    @Test
    void pressesFromElsewhereThatHaveNoReleasesOverlapNothing() {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(CODE);

            field.handle(KeyEvent.pressed('0', bench.board.clock().now()));
            bench.type(field, "5");

            assertThat(field.handle(KeyEvent.pressed('#', bench.board.clock().now()))
                            .flatMap(Outcome::value))
                    .contains("05");
        }
    }

    @Test
    void overlappingKeysALongPressAndAKeyWithNoMeaningRaiseNoDoubt() {
        try (Bench bench = new Bench(16, 2, KeyMap.MEMBRANE)) {
            bench.pad.press('C');
            bench.pad.press('7');
            bench.board.advance(Duration.ofMillis(100));
            assertThat(List.of(bench.keypad.poll(), bench.keypad.poll())).allMatch(Optional::isPresent);
            Field<String> field = bench.open(CODE.unbind(Action.CANCEL).afresh());

            bench.type(field, "2");
            bench.pad.release('7');

            assertThat(bench.type(field, "_5#").get(0).value()).contains("25");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1*"})
    void aFieldThatStartsOrIsClearedWhileALineIsBrokenIsInDoubt(String before) {
        try (Bench bench = quiet(KeyMap.PHONE)) {
            bench.board.line(16).shortToGround();
            bench.board.advance(Duration.ofSeconds(1));
            Field<String> field = bench.open(CODE.afresh());
            bench.type(field, before);

            assertToldOnce(bench, field, "159#", "19");
        }
    }

    @Test
    void typingOnAfterTheWarningIsInDoubtAgainUntilTheLineIsMended() {
        try (Bench bench = quiet(KeyMap.PHONE)) {
            Field<String> field = bench.open(CODE);
            bench.board.line(16).shortToGround();
            bench.run(field, Duration.ofSeconds(1));
            assertThat(bench.type(field, "1#")).isEmpty();
            assertToldOnce(bench, field, "159#", "19");

            bench.board.line(16).mend();
            bench.run(field, Duration.ofSeconds(1));

            assertThat(bench.type(field, "*159#").get(0).value()).contains("159");
        }
    }

    @Test
    void anOutageAfterTheWarningNeedsAnother() {
        try (Bench bench = quiet(KeyMap.PHONE)) {
            Field<String> field = bench.open(CODE);
            field.handle(KeyEvent.overflow(bench.board.clock().now()));
            assertThat(bench.type(field, "1#")).isEmpty();

            bench.board.failPins();
            bench.type(field, "2");
            bench.board.mendPins();
            bench.run(field, Duration.ofSeconds(2));

            assertToldOnce(bench, field, "#", "1");
        }
    }

    @Test
    void backspaceDoesNotEndTheDoubtAboutLostKeysButClearingDoes() {
        try (Bench bench = quiet(KeyMap.MEMBRANE)) {
            Field<String> field = bench.open(CODE);
            field.handle(KeyEvent.overflow(bench.board.clock().now()));
            assertToldOnce(bench, field, "12D#", "1");

            bench.type(field, "*");
            field.handle(KeyEvent.ambiguous(bench.board.clock().now()));
            assertThat(bench.type(field, "*56#").get(0).value()).contains("56");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 60})
    @Timeout(30)
    void repeatsBehindASlowHookHoldUpNeitherAPollNorAnInterruptNorTheList(int beepMillis) {
        try (Bench bench = new Bench(
                16, 2, KeyMap.PHONE, keypad -> keypad.repeat(Duration.ofMillis(500), Duration.ofMillis(50)))) {
            Field<String> field =
                    bench.open(Entry.choice("Mode", List.of("Heating at dusk", "Cooling all day", "Switched off"))
                            .onAccepted(() -> bench.board.advance(Duration.ofMillis(beepMillis))));
            bench.pad.press('8');
            bench.board.advance(Duration.ofSeconds(1));

            long soon = bench.board.clock().after(Duration.ofMillis(500));
            field.poll();
            assertThat(bench.board.clock().now()).isLessThan(soon);

            bench.board.after(Duration.ofSeconds(7), Thread.currentThread()::interrupt);
            soon = bench.board.clock().after(Duration.ofMillis(7500));
            assertThatThrownBy(field::await).isInstanceOf(InterruptedException.class);
            assertThat(bench.board.clock().now()).isLessThan(soon);

            bench.pad.release('8');
            bench.run(field, Duration.ofMillis(150));
            List<String> stopped = bench.rows();
            bench.board.resetTraffic();
            bench.run(field, Duration.ofSeconds(2));
            assertThat(bench.board.traffic().i2cBytes()).as("after %s", stopped).isZero();
        }
    }

    @Test
    void aStuckKeyThatStepsRoundAListDoesNotHoldOffTheTimeOut() {
        try (Bench bench = Bench.repeating(KeyMap.PHONE)) {
            Field<Boolean> field = bench.open(Entry.onOff("Beep").timeout(Duration.ofSeconds(5)));
            bench.pad.press('8');

            assertThat(bench.run(field, Duration.ofSeconds(14))).isEmpty();
            assertThat(bench.run(field, Duration.ofSeconds(2))).singleElement().hasToString("timed out");
        }
    }

    private static void assertToldOnce(Bench bench, Field<String> field, String keys, String input) {
        assertThat(bench.type(field, keys)).isEmpty();
        assertThat(bench.rows()).containsExactly("Keys lost", input);
        assertThat(bench.type(field, "#").get(0).value()).contains(input);
    }
}
