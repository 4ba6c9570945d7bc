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
        assertThat(lastWordsOf(DoorProgram.class, board))
                .containsExactly("heater LOW", "[INPUT, INPUT, INPUT, INPUT, INPUT, INPUT, INPUT] LOW LOW []");
    }

    @Test
    void theJdkDioBoardClosesItsSafeOutputsAlone() throws Exception {
        assertThat(lastWordsOf(DoorProgram.class, "JDK_DIO")).containsExactly("heater LOW");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default factory", "LINUX"})
    void aReadThatItEndsLeavesNoStackTraceButABugDoes(String board) throws Exception {
        assertThat(lastWordsOf(ReadingProgram.class, board))
                .filteredOn(line -> !line.startsWith("\t"))
                .containsExactly("Exception in thread \"faulty\" java.lang.IllegalStateException: a bug");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default factory", "LINUX"})
    void actionsThatThrowOrExitAreReportedAndTheRestStillRun(String board) throws Exception {
        assertThat(lastWordsOf(StubbornProgram.class, board))
                .containsExactly(
                        "heater LOW",
                        "An action before closing the board: failed: java.lang.IllegalStateException: a bug",
                        "heater HIGH",
                        "An action before closing the board: blocks or calls System.exit; closing goes on",
                        "heater LOW",
                        "the last action");
    }

    private static Board open(String board, SimulatedBoard wires) {
        if (board.equals("default factory")) {
            DiozeroStandIn.asDefault(wires);
            return DiozeroBoard.open();
        }
        return Platform.valueOf(board).open(wires);
    }

    private static List<String> lastWordsOf(Class<?> main, String board) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName(),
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

    /** Waits for a key, and keeps the JVM from halting until that wait has ended. */
    static final class ReadingProgram {
        public static void main(String[] arguments) throws InterruptedException {
            SimulatedBoard wires = SimulatedBoard.create(Clock.system());
            Parts.attachKeypad(wires);
            Keypad<Character> keypad = Parts.keypad(open(arguments[0], wires)).open();
            Thread main = Thread.currentThread();
            Runnable faulty = () -> {
                try {
                    main.join();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
                throw new IllegalStateException("a bug");
            };
            Runtime.getRuntime().addShutdownHook(new Thread(faulty, "faulty"));
            System.out.println("scanning");
            keypad.takeKey();
        }
    }

    /** Has closing actions that go wrong. */
    static final class StubbornProgram {
        public static void main(String[] arguments) throws InterruptedException {
            SimulatedBoard wires = SimulatedBoard.create(Clock.system());
            Board board = open(arguments[0], wires);
            Pin heater = board.safeOutput("heater", 14, false);
            heater.drive(true);
            wires.pin(14).onChange(state -> System.out.println("heater " + state));
            board.beforeClose(() -> System.out.println("the last action"));
            board.beforeClose(() -> {
                heater.drive(true);
                System.exit(0);
            });
            board.beforeClose(() -> {
                throw new IllegalStateException("a bug");
            });
            System.out.println("scanning");
            Thread.currentThread().join();
        }
    }

    /** Says how the pins were left. */
    static final class DoorProgram {
        public static void main(String[] arguments) throws InterruptedException {
            SimulatedBoard wires = SimulatedBoard.create(Clock.system());
            SimulatedKeypad pad = Parts.attachKeypad(wires);
            Board board = open(arguments[0], wires);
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
