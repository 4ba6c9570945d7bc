package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedExpander;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.keypad.lines.Expander.Chip;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExpandersTest {
    private final List<DeviceException> faults = new ArrayList<>();
    private SimulatedBoard board = SimulatedBoard.create();
    private SimulatedExpander expander;
    private SimulatedKeypad pad;

    @AfterEach
    void closeBoard() {
        board.close();
    }

    static Stream<Arguments> everyChipAndScan() {
        return Stream.of(Chip.values()).flatMap(chip -> Stream.of(Scan.values()).map(scan -> Arguments.of(chip, scan)));
    }

    @ParameterizedTest
    @MethodSource("everyChipAndScan")
    void withAnInterruptPinEveryKeyIsReadAndAnIdleBusIsLeftAlone(Chip chip, Scan scan) {
        Keypad<Character> keypad = matrix(chip).scan(scan).interruptPin(4).open();

        board.advance(pad.type("123456789*0#"));
        board.advance(ofMillis(100));
        board.resetTraffic();
        board.advance(ofMinutes(1));

        assertThat(board.traffic().isSilent()).isTrue();
        board.advance(pad.type("5"));
        assertThat(Bench.typed(keypad)).isEqualTo("123456789*0#5");
        assertThat(faults).isEmpty();
        keypad.close();
        assertThat(board.claims()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptPinWithNoEdgesIsPolledInPlaceOfTheBus(Chip chip) {
        board = SimulatedBoard.builder().withoutEdges().open();
        SimulatedButton button = fit(chip).button(2);
        Keypad<Character> keypad =
                on(chip, KeyMap.of("a")).buttons(2).interruptPin(4).open();
        board.advance(ofMillis(100));
        board.resetTraffic();

        board.advance(ofMillis(5_000));

        assertThat(board.traffic().i2cTransactions()).isZero();
        board.advance(button.tap());
        assertThat(Bench.events(keypad)).containsExactly("pressed a", "released a");
    }

    @ParameterizedTest
    @EnumSource
    void aPowerCutMakesNoKeyAndIsSurvived(Chip chip) {
        Keypad<Character> keypad = matrix(chip).interruptPin(4).open();
        board.advance(ofMillis(100));

        expander.powerCycle();
        board.advance(chip.name().startsWith("MCP") ? ofMillis(100) : ofMinutes(2));
        board.advance(pad.type("48"));

        List<KeyEvent<Character>> events = Bench.drain(keypad);
        assertThat(events)
                .map(KeyEvent::toString)
                .containsExactly("pressed 4", "released 4", "pressed 8", "released 8");
        assertThat(events).map(KeyEvent::isInDoubt).containsExactly(true, false, false, false);
        assertThat(faults).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("everyChipAndScan")
    void aShortToEitherRailIsNamedAndTheOtherKeysWork(Chip chip, Scan scan) {
        Keypad<Character> keypad = matrix(chip).scan(scan).open();
        for (int fault = 0; fault < 4; fault++) {
            boolean row = fault < 2;
            int bit = row ? 1 : firstColumn(chip) + 1;
            if (fault % 2 == 0) {
                expander.line(bit).shortToGround();
            } else {
                expander.line(bit).shortToSupply();
            }

            board.advance(pad.type("519", ofMillis(100), ofMillis(200)));
            assertThat(Bench.typed(keypad)).as("fault %d", fault).isEqualTo("19");
            expander.line(bit).mend();
            board.advance(ofMillis(6_000));
            board.advance(pad.type("5"));

            assertThat(Bench.typed(keypad)).isEqualTo("5");
            assertThat(faults).hasSize(fault + 1);
            assertThat(faults.get(fault))
                    .hasMessageStartingWith("keypad " + (row ? "row" : "column") + " 1, " + chip + " bit " + bit);
        }
    }

    private KeypadBuilder<Character> matrix(Chip chip) {
        int first = firstColumn(chip);
        pad = board.keypad("123", "456", "789", "*0#")
                .rows(0, 1, 2, 3)
                .columns(first, first + 1, first + 2)
                .on(fit(chip));
        return on(chip, KeyMap.PHONE).rows(0, 1, 2, 3).columns(first, first + 1, first + 2);
    }

    private static int firstColumn(Chip chip) {
        return chip.bits() - 4;
    }

    private SimulatedExpander fit(Chip chip) {
        expander = switch (chip) {
            case PCF8574 -> board.pcf8574(1, 0x20);
            case PCF8575 -> board.pcf8575(1, 0x20);
            case MCP23008 -> board.mcp23008(1, 0x20).strict();
            case MCP23017 -> board.mcp23017(1, 0x20).strict();
        };
        return expander.interrupt(4);
    }

    private KeypadBuilder<Character> on(Chip chip, KeyMap<Character> keys) {
        KeypadBuilder<Character> builder = Keypad.builder(board, keys).onFault(faults::add);
        return switch (chip) {
            case PCF8574 -> builder.pcf8574(1, 0x20);
            case PCF8575 -> builder.pcf8575(1, 0x20);
            case MCP23008 -> builder.mcp23008(1, 0x20);
            case MCP23017 -> builder.mcp23017(1, 0x20);
        };
    }
}
