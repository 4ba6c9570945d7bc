package io.github.charpanel.board.contract;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.Scan;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiozeroShutdownTest {
    private final SimulatedBoard wires = SimulatedBoard.create();
    private final DiozeroStandIn factory = DiozeroStandIn.over(wires);
    private final DiozeroBoard board = DiozeroBoard.open(factory);

    @AfterEach
    void close() {
        board.close();
        wires.close();
    }

    @Test
    void closingTheFactoryClosesTheBoardFirst() {
        Pin line = board.input("row", 7, Pull.UP);
        Pin strike = board.output("strike", 8, true);
        board.beforeClose(() -> strike.drive(false));
        line.drive(false);

        factory.close();

        assertThat(wires.pin(7).state()).isEqualTo(State.INPUT);
        assertThat(wires.pin(8).state()).isEqualTo(State.LOW);
        List<ThrowingCallable> uses =
                List.of(line::read, () -> board.beforeClose(() -> {}), () -> DiozeroBoard.open(factory));
        assertThat(uses)
                .allSatisfy(use -> assertThatThrownBy(use)
                        .isInstanceOfSatisfying(
                                DeviceException.class,
                                fault -> assertThat(fault.isBoardClosed()).isTrue()));
    }

    @Test
    void aClosedBoardLeavesItsFactoryToTheNext() {
        board.output("lamp", 7, false);
        board.close();

        try (Board next = DiozeroBoard.open(factory)) {
            next.output("lamp", 7, true);
        }

        assertThat(wires.pin(7).state()).isEqualTo(State.HIGH);
    }

    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no SIGTERM: destroy() runs no shutdown hook")
    @ParameterizedTest
    @ValueSource(strings = {"default factory", "own factory"})
    void sigtermDuringAScanEndsQuietlyWithTheLinesFloatingAndTheStrikeOff(String factoryKind) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DoorProgram.class.getName(),
                        factoryKind)
                .redirectErrorStream(true);
        // The JVM would announce these.
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process program = command.start();
        try (BufferedReader output = program.inputReader()) {
            assertThat(output.readLine()).isEqualTo("scanning");

            program.toHandle().destroy();

            assertThat(program.waitFor(30, SECONDS)).isTrue();
            assertThat(output.lines()).containsExactly("[INPUT, INPUT, INPUT, INPUT, INPUT, INPUT, INPUT] LOW []");
        } finally {
            program.destroyForcibly();
        }
    }

    /** Scans a held key with the strike on, and says how the pins were left. */
    static final class DoorProgram {
        public static void main(String[] arguments) throws InterruptedException {
            SimulatedBoard wires = SimulatedBoard.create(Clock.system());
            SimulatedKeypad pad = Parts.attachKeypad(wires);
            DiozeroBoard board;
            if (arguments[0].equals("default factory")) {
                DiozeroStandIn.asDefault(wires);
                board = DiozeroBoard.open();
            } else {
                board = DiozeroBoard.open(DiozeroStandIn.over(wires));
            }
            Pin strike = board.output("strike", 26, true);
            board.beforeClose(() -> strike.drive(false));
            Keypad<Character> keypad = Parts.keypad(board).scan(Scan.REVERSAL).open();

            // Pins close in the order of their claims, so this one's watcher runs last.
            board.input("witness", 27, Pull.UP)
                    .watch(() -> System.out.println(
                            Parts.keypadLines(wires) + " " + wires.pin(26).state() + " " + wires.faults()));
            pad.press('5');
            keypad.takeKey();
            System.out.println("scanning");
            Thread.currentThread().join();
        }
    }
}
