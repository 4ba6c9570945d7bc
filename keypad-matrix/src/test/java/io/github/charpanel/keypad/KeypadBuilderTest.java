package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedKnob;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class KeypadBuilderTest extends OnBench {
    @Test
    void pinsThatDoNotFitAreRefused() {
        refused(
                keypad -> keypad.columns(12, 16, 20),
                "has 4 columns x 4 rows, but the pins are for 3 columns x 4 rows");
        refused(keypad -> keypad.rows(5, 6, 13, 16), "GPIO 16 is given twice, as keypad row 3 and as keypad column 1");
        refused(keypad -> keypad.rows(5, 6, 13, -1), "keypad row 3 is on GPIO -1");
        refused(keypad -> keypad.buttons(1), "Both buttons and rows");
        refused(keypad -> keypad.rows().columns(), "no pins; call rows and columns");
        refused(keypad -> keypad.rows().columns().buttons(1, 2), "16 keys and there are 2 button pins");
    }

    @Test
    void whatTheHardwareCannotDoIsRefused() {
        refused(keypad -> keypad.diodes().scan(Scan.REVERSAL), "cannot read through diodes");
        refused(keypad -> keypad.pcf8574(1, 0x20), "no bit 13");
        refused(keypad -> keypad.pcf8574(1, 0x20).polarity(Polarity.ACTIVE_HIGH), "use ACTIVE_LOW");
        refused(keypad -> keypad.pcf8574(1, 0x80), "0x03 to 0x77");
    }

    @Test
    void valuesOutOfRangeAreRefused() {
        refused(keypad -> keypad.settle(ofMillis(-1)), "settle time of PT-0.001S is out of range; give 0 to 1000 ms");
        refused(keypad -> keypad.debounce(ofMillis(10), ofSeconds(20)), "release debounce time of PT20S");
        refused(keypad -> keypad.repeat(ofMillis(10), Duration.ZERO), "repeat period of PT0S");
        refused(keypad -> keypad.holdAfter(ofSeconds(Long.MAX_VALUE)), "hold time");
        refused(keypad -> keypad.queueCapacity(0), "at least 1");
    }

    @Test
    void aChordOrShiftedKeyThatCouldNeverBeReportedIsRefused() {
        KeyMap<Character> shifted = KeyMap.of("    ", " e  ", "    ", "    ");

        refused(keypad -> keypad.chord('x', Set.of('1')), "two or more keys");
        refused(keypad -> keypad.chord('x', Set.of('1', 'Z')), "two or more keys");
        refused(keypad -> keypad.chord('3', Set.of('1', '2')), "repeats a key");
        refused(keypad -> keypad.chord('x', Set.of('1', '2', '4')), "ROW_DRIVE cannot tell");
        refused(keypad -> keypad.chord('x', Set.of('1', '5')).scan(Scan.REVERSAL), "REVERSAL cannot tell");
        refused(keypad -> keypad.shift('*', shifted).scan(Scan.REVERSAL), "Shifted key e needs [*, 5]");
        refused(keypad -> keypad.shift('*', shifted).chord('x', Set.of('*', '#')), "uses the shift key");
        refused(keypad -> keypad.shift('Z', shifted), "Shift key Z is not in the map");
        refused(
                keypad -> keypad.shift('*', KeyMap.PHONE),
                "3 columns x 4 rows; it needs the key map's 4 columns x 4 rows");
    }

    @Test
    void aMatrixOptionForButtonsIsLoggedAndTheButtonsWork() {
        SimulatedButton button = board.button(3);
        try (CapturedLog log = new CapturedLog()) {
            Keypad<Character> keypad = Keypad.builder(board, KeyMap.of("x"))
                    .scan(Scan.REVERSAL)
                    .diodes()
                    .buttons(3)
                    .open();
            board.advance(button.tap());

            assertThat(Bench.typed(keypad)).isEqualTo("x");
            assertThat(log.messages)
                    .containsExactly(
                            "scan() does not apply to these buttons; leave it out",
                            "diodes() does not apply to these buttons; leave it out");
        }
    }

    @Test
    void optionsWithNothingToActOnAreLogged() {
        try (CapturedLog log = new CapturedLog()) {
            Keypad.knob(board, 0, 1)
                    .eager()
                    .chordWindow(ofMillis(50))
                    .optional()
                    .open();
            Keypad.knob(board, 2, 3, 4).eager().open();
            bench.keypad()
                    .chordWindow(ofMillis(50))
                    .chord('x', Set.of('1', '2'))
                    .open();

            assertThat(log.messages)
                    .map(message -> message.substring(0, message.indexOf('(')))
                    .containsExactly("eager", "chordWindow", "optional");
        }
    }

    @Test
    void settingsForSeveralInputsGoWhereTheyApply() {
        SimulatedKnob shaft = board.knob(0, 1, 4);
        KeypadBuilder<Character> matrix = bench.keypad();
        KeypadBuilder<NavKey> knob = Keypad.knob(board, 0, 1);
        try (CapturedLog log = new CapturedLog()) {
            KeypadBuilder.configureAll(
                    List.of(matrix, knob), each -> each.reversed().scan(Scan.COLUMN_DRIVE));
            Keypad<Object> both = Keypad.join(matrix.open(), knob.open());

            bench.type("1");
            board.advance(shaft.turn(1));

            assertThat(Bench.typed(both)).isEqualTo("1ANTICLOCKWISE");
            assertThat(log.messages).isEmpty();
        }
        assertThatIllegalStateException()
                .isThrownBy(() -> KeypadBuilder.configureAll(List.of(bench.keypad()), KeypadBuilder::reversed))
                .withMessageContaining("is for a knob");
    }

    private void refused(UnaryOperator<KeypadBuilder<Character>> mistake, String message) {
        KeyMapTest.refused(() -> mistake.apply(bench.keypad()).open(), message);
        assertThat(board.claims()).isEmpty();
        assertThat(board.traffic().isSilent()).isTrue();
    }
}
