package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindingTest {
    private static final Entry<String> DIGITS = Entry.digits("Code");
    private static final Map<String, KeyMap<Character>> PRESETS = Map.of(
            "membrane", KeyMap.MEMBRANE, "pmod", KeyMap.PMOD, "hex", KeyMap.HEX, "hex-reversed", KeyMap.HEX_REVERSED);

    private enum Button {
        UP,
        MOVE,
        OK
    }

    /** In the scripts, each action is a letter: confirm, clear, backspace, cancel, left and right. */
    @ParameterizedTest
    @CsvSource({"membrane, #*DCAB", "pmod, ECBADF", "hex, ECBADF", "hex-reversed, ECBADF"})
    void sixteenKeysHaveAKeyForEveryAction(String preset, String keys) throws InterruptedException {
        try (Bench bench = new Bench(16, 2, Objects.requireNonNull(PRESETS.get(preset)))) {
            Entry<BigDecimal> number = Entry.number("", BigDecimal.TEN.negate(), BigDecimal.TEN, 1);

            assertThat(bench.read(DIGITS, spell("9c124bll3r5e", keys))).isEqualTo("3152");
            assertThat(bench.ask(DIGITS, spell("1x", keys)).isCancelled()).isTrue();
            assertThat(bench.read(number, spell("l2r5e", keys))).isEqualTo("-2.5");
            assertThat(bench.read(Entry.text(""), spell("44r4_0l33e", keys))).isEqualTo("HeG");
            assertThat(bench.read(Entry.steppedText("", "XYZ"), spell("8r2e", keys)))
                    .isEqualTo("XZ");
            assertThat(bench.read(Entry.choice("", List.of(1, 2, 3)), spell("r8le", keys)))
                    .isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"membrane, 9*1ABCD#, *", "hex, 9F1ABCDE, F"})
    void aCodeCanUseTheLettersIfAsked(String preset, String keys, char star) throws InterruptedException {
        try (Bench bench = new Bench(16, 2, Objects.requireNonNull(PRESETS.get(preset)))) {
            Entry<String> code = DIGITS.withLetters().initial("D0");

            assertThat(bench.read(code, keys)).isEqualTo("1ABCD");
            assertThat(bench.read(Entry.secret("").withLetters(), keys).matches("1ABCD"))
                    .isTrue();
            assertThat(bench.hold(bench.open(code), star, 2100)).singleElement().hasToString("cancelled");
        }
    }

    @Test
    void aReboundActionLosesItsOldKeyAndTheKeyItsOldAction() throws InterruptedException {
        try (Bench bench = new Bench()) {
            assertThat(bench.read(DIGITS.bind(Action.CONFIRM, '*'), "1#2*")).isEqualTo("12");
        }
    }

    @Test
    void anActionCanHaveSeveralKeysOrNone() throws InterruptedException {
        try (Bench bench = new Bench(16, 2, KeyMap.MEMBRANE)) {
            Entry<String> entry = DIGITS.bind(Action.CONFIRM, 'A')
                    .bind(Action.CONFIRM, '0')
                    .bind(Action.CANCEL, 'B')
                    .unbind(Action.CANCEL);

            assertThat(bench.read(entry, "1CBA")).isEqualTo("1");
            assertThat(bench.read(entry, "20")).isEqualTo("2");
        }
    }

    @Test
    void aKeyWithTwoMeaningsDoesOnlyOneOfThem() {
        try (Bench bench = new Bench()) {
            Field<String> field =
                    bench.open(DIGITS.initial("123").bind(Action.BACKSPACE, '*').bindLongPress(Action.CLEAR, '*'));

            bench.pad.press('*');
            bench.run(field, Duration.ofMillis(300));
            assertThat(bench.panel.rows().get(1)).isEqualTo("123             ");
            bench.pad.release('*');
            bench.run(field, Duration.ofMillis(60));
            assertThat(bench.panel.rows().get(1)).isEqualTo("12              ");

            bench.pad.press('*');
            bench.run(field, Duration.ofMillis(560));
            assertThat(bench.panel.rows().get(1)).isBlank();
        }
    }

    @Test
    void overlappingKeysKeepTheirOrder() {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(DIGITS.bindLongPress(Action.CLEAR, '1'));

            bench.pad.press('1');
            bench.run(field, Duration.ofMillis(60));
            bench.type(field, "2");
            bench.run(field, Duration.ofSeconds(1));

            assertThat(bench.panel.rows().get(1)).isEqualTo("12              ");
        }
    }

    @Test
    void aKeyStillDownFromTheLastEntryDoesNothingInTheNext() throws InterruptedException {
        try (Bench bench = Bench.repeating(KeyMap.PHONE)) {
            bench.pad.type("*", Duration.ofSeconds(5), Duration.ofMillis(60));
            assertThat(Entry.choice("Menu", List.of("a")).read(bench.lcd, bench.keypad))
                    .isEmpty();

            assertThat(bench.read(Entry.text("Name").initial("KEEP"), "#")).isEqualTo("KEEP");
        }
    }

    @Test
    void aLongPressWhoseNoticeWasDroppedIsStillLong() {
        try (Bench bench = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.queueCapacity(1))) {
            Field<String> field = bench.open(DIGITS.initial("5").bindLongPress(Action.CLEAR, '1'));
            bench.board.advance(bench.queue("_1"));

            assertThat(field.poll()).isEmpty();

            assertThat(bench.panel.rows().get(1)).isBlank();
        }
    }

    @Test
    void aStarThatWasGivenAnotherJobNeverCancels() {
        try (Bench bench = new Bench()) {
            assertThat(bench.hold(bench.open(DIGITS.bind(Action.LEFT, '*')), '*', 5000))
                    .isEmpty();
            assertThat(bench.hold(bench.open(DIGITS.unbind(Action.CANCEL)), '*', 5000))
                    .isEmpty();
        }
    }

    @Test
    void threeButtonsOfAnyTypeAreEnoughForSteppedText() throws InterruptedException {
        try (Bench bench = new Bench()) {
            List<SimulatedButton> contacts =
                    IntStream.of(22, 23, 24).mapToObj(bench.board::button).toList();
            try (Keypad<Button> buttons = Keypad.builder(bench.board, KeyMap.ofRows(List.of(List.of(Button.values()))))
                    .buttons(22, 23, 24)
                    .open()) {
                IntStream.of(0, 0, 1, 0, 2)
                        .forEach(
                                index -> bench.board.advance(contacts.get(index).tap()));
                Entry<String> initials = Entry.steppedText("Initials", "ABC")
                        .bind(Action.NEXT, Button.UP)
                        .bind(Action.CONFIRM, Button.OK);

                assertThatIllegalArgumentException()
                        .isThrownBy(() -> initials.open(bench.lcd, buttons))
                        .withMessage("No key does RIGHT; bind one of [UP, MOVE, OK] to it");
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> DIGITS.bind(Action.CONFIRM, Button.OK).open(bench.lcd, buttons))
                        .withMessageContaining("has no digits");
                assertThat(initials.bind(Action.RIGHT, Button.MOVE).read(bench.lcd, buttons))
                        .contains("BA");
            }
        }
    }

    @Test
    void aBindingToAKeyThatTheKeypadLacksIsRefused() {
        try (Bench bench = new Bench()) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> bench.open(DIGITS.bindLongPress(Action.CANCEL, 'D')))
                    .withMessage(
                            "CANCEL is bound to D, which the keypad lacks; it has [1, 2, 3, 4, 5, 6, 7, 8, 9, *, 0, #]");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> bench.open(DIGITS.bind(Action.CANCEL, "*")))
                    .withMessageStartingWith(
                            "CANCEL is bound to the String * (not the Character), which the keypad lacks");
        }
    }

    @Test
    void aFieldThatCouldNeverBeConfirmedIsRefused() throws InterruptedException {
        try (Bench bench = new Bench()) {
            Entry<String> noConfirm = DIGITS.bind(Action.BACKSPACE, '#');

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> bench.open(noConfirm))
                    .withMessageStartingWith("No key does CONFIRM");
            assertThat(bench.read(noConfirm.length(2, 2).confirmWhenFull(), "1#23"))
                    .isEqualTo("23");
        }
    }

    private static String spell(String script, String keys) {
        String spelled = script;
        for (int i = 0; i < keys.length(); i++) {
            spelled = spelled.replace("ecbxlr".charAt(i), keys.charAt(i));
        }
        return spelled;
    }
}
