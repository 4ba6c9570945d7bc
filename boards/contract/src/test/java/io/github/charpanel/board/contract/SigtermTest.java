package io.github.charpanel.board.contract;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.Scan;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program of its own is ended by a signal, while one thread scans a key and another keeps a heater on. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no SIGTERM: destroy() runs no shutdown hook")
class SigtermTest {
    @ParameterizedTest
    @ValueSource(strings = {"default factory", "DIOZERO", "LINUX"})
    void itEndsQuietlyWithTheLinesFloatingAndTheOutputsOff(String board) throws Exception {
        assertThat(lastWordsOn(board))
                .containsExactly("heater LOW", "[INPUT, INPUT, INPUT, INPUT, INPUT, INPUT, INPUT] LOW LOW []");
    }

    @Test
    void theJdkDioBoardClosesItsSafeOutputsAlone() throws Exception {
        assertThat(lastWordsOn("JDK_DIO")).containsExactly("heater LOW");
    }

    private static List<String> lastWordsOn(String board) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DoorProgram.class.getName(),
                        board)
                .redirectErrorStream(true);
        // The JVM would announce these.
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process program = command.start();
        try (BufferedReader output = program.inputReader()) {
            assertThat(output.readLine()).isEqualTo("scanning");

            program.toHandle().destroy();

            assertThat(program.waitFor(30, SECONDS)).isTrue();
            return output.lines().toList();
        } finally {
            program.destroyForcibly();
        }
    }

    /** Says how the pins were left. */
    static final class DoorProgram {
        public static void main(String[] arguments) throws InterruptedException {
            SimulatedBoard wires = SimulatedBoard.create(Clock.system());
            SimulatedKeypad pad = Parts.attachKeypad(wires);
            Board board;
            if (arguments[0].equals("default factory")) {
                DiozeroStandIn.asDefault(wires);
                board = DiozeroBoard.open();
            } else {
                board = Platform.valueOf(arguments[0]).open(wires);
            }
            Pin strike = board.output("strike", 26, true);
            board.beforeClose(() -> strike.drive(false));
            Pin heater = board.safeOutput("heater", 14, false);
            heater.drive(true);
            wires.pin(14).onChange(state -> System.out.println("heater " + state));
            Keypad<Character> keypad = Parts.keypad(board).scan(Scan.REVERSAL).open();

            // Pins close in the order of their claims, so this one's watcher runs last.
            board.input("witness", 27, Pull.UP)
                    .watch(() -> System.out.println(Parts.keypadLines(wires) + " "
                            + wires.pin(26).state() + " " + wires.pin(14).state() + " " + wires.faults()));
            pad.press('5');
            keypad.takeKey();
            System.out.println("scanning");
            while (true) {
                try {
                    heater.drive(true);
                } catch (DeviceException e) {
                    // It tries until the JVM halts.
                }
                board.clock().sleep(Duration.ofMillis(1));
            }
        }
    }
}
