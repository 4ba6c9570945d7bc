package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Boards that have no pull resistors, and expanders that are not there at the start. */
class MissingPartsTest {
    @ParameterizedTest
    @EnumSource
    void everyScanNamesMissingPullResistorsOnceAndGivesNoKey(Scan scan) {
        try (Bench bench = new Bench(withoutPulls(), UnaryOperator.identity())) {
            Keypad<Character> keypad = bench.keypad().scan(scan).open();

            bench.type("15");
            assertThat(bench.faults)
                    .singleElement()
                    .asString()
                    .contains(
                            scan == Scan.COLUMN_DRIVE ? "keypad row 3, GPIO 19" : "keypad column 3, GPIO 21",
                            "pull resistors are missing",
                            "fit a 10k resistor");

            bench.pass(70_000);
            assertThat(Bench.typed(keypad)).isEmpty();
            assertThat(bench.faults).hasSize(1);
            allowFloatingReads(bench);
        }
    }

    @ParameterizedTest
    @EnumSource
    void withResistorsOnTheLinesThatAreNamedItWorks(Scan scan) {
        try (Bench bench = new Bench(
                withoutPulls(),
                parts -> parts.rowResistors(scan == Scan.ROW_DRIVE ? Pull.NONE : Pull.UP)
                        .columnResistors(scan == Scan.COLUMN_DRIVE ? Pull.NONE : Pull.UP))) {
            Keypad<Character> keypad = bench.keypad().scan(scan).open();

            // Opening reads the lines that have no resistor, to find that out.
            allowFloatingReads(bench);

            bench.type("159D");
            bench.pass(20_000);

            assertThat(Bench.presses(keypad)).isEqualTo("159D");
            assertThat(bench.faults).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void buttonsNameMissingPullResistorsAndWorkWithThem(boolean fitted) {
        try (Bench bench = new Bench(withoutPulls(), UnaryOperator.identity())) {
            SimulatedButton button = bench.board.button(30);
            bench.board.pin(30).resistor(fitted ? Pull.UP : Pull.NONE);
            bench.board.pin(31).resistor(fitted ? Pull.UP : Pull.NONE);
            Keypad<Character> buttons = Keypad.builder(bench.board, KeyMap.of("ab"))
                    .buttons(30, 31)
                    .onFault(bench.faults::add)
                    .open();

            bench.board.advance(button.tap());

            if (fitted) {
                assertThat(Bench.events(buttons)).containsExactly("pressed a", "released a");
                assertThat(bench.faults).isEmpty();
            } else {
                assertThat(bench.faults)
                        .singleElement()
                        .asString()
                        .contains("button b, GPIO 31", "pull resistors are missing");
                allowFloatingReads(bench);
            }
        }
    }

    @Test
    void theDiscoveryNamesMissingPullResistors() {
        try (Bench bench = new Bench(withoutPulls(), UnaryOperator.identity());
                WiringDiscovery<Character> discovery =
                        WiringDiscovery.open(bench.board, KeyMap.of("12"), Polarity.ACTIVE_LOW, 5, 12, 16)) {
            assertThatExceptionOfType(DeviceException.class)
                    .isThrownBy(() -> discovery.awaitKey(ofMillis(100)))
                    .withMessageContaining("pull resistors");
            allowFloatingReads(bench);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void anOptionalExpanderIsAnOutageUntilItOrItsBusComes(boolean mcp, boolean wholeBus) {
        try (Bench bench = new Bench()) {
            SimulatedBoard board = bench.board;
            SimulatedKeypad remote = board.keypad("12", "34")
                    .rows(0, 1)
                    .columns(2, 3)
                    .on((mcp ? board.mcp23008(1, 0x20) : board.pcf8574(1, 0x20)).interrupt(4));
            KeypadBuilder<Character> builder = Keypad.builder(board, KeyMap.of("12", "34"))
                    .rows(0, 1)
                    .columns(2, 3)
                    .interruptPin(4)
                    .onFault(bench.faults::add);
            builder = mcp ? builder.mcp23008(1, 0x20) : builder.pcf8574(1, 0x20);
            if (wholeBus) {
                board.unplugBus(1);
            } else {
                board.unplug(1, 0x20);
            }
            assertThatExceptionOfType(DeviceException.class).isThrownBy(builder::open);

            Keypad<Character> keypad = builder.optional().open();
            bench.pass(10_000);
            assertThat(keypad.isInDoubt()).isTrue();
            board.plugBus(1);
            board.plug(1, 0x20);
            bench.pass(2_100);
            board.advance(remote.type("14"));

            assertThat(Bench.presses(keypad)).isEqualTo("14");
            assertThat(bench.faults).singleElement().asString().contains("i2c-1");
        }
    }

    private static void allowFloatingReads(Bench bench) {
        assertThat(bench.board.faults()).allMatch(fault -> fault.kind() == Fault.Kind.FLOATING_READ);
        bench.board.clearFaults();
    }

    private static SimulatedBoard withoutPulls() {
        return SimulatedBoard.builder().withoutPulls().open();
    }
}
