package io.github.charpanel.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.examples.Run;
import io.github.charpanel.examples.commands.Example;
import io.github.charpanel.examples.commands.RunOptions;
import io.github.charpanel.examples.console.Dialogue;
import io.github.charpanel.panel.Wiring;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    @Test
    void aSimulatorFaultFailsTheRun() {
        Run.Setting host = new Run.Setting();
        RunOptions request = new RunOptions(Wiring.of(), Map.of(), List.of("-"));
        SimulatedSession session = new SimulatedSession(new Session(host, new Dialogue(host), Example.SHOW, request));
        host.input(new ByteArrayInputStream(new byte[] {'a', '\n'}) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                // The line is then written to a controller that is still powering up.
                session.simulation().lcd().orElseThrow().powerCycle();
                return super.read(bytes, offset, length);
            }
        });

        assertThatThrownBy(session::run).isInstanceOf(DeviceException.class).hasMessageContaining("would not forgive");
    }

    @Test
    void keysThatAreStillQueuedWhenTheScriptEndsAreNotLost() {
        // Each denial takes longer than its key.
        assertThat(Run.of("door-lock --pin 1 --keys ##1#").lines()).startsWith("denied", "denied", "unlocked");
    }

    @Test
    void anInterruptEndsQuietlyWithTheKeypadLinesFloating() {
        board.keypad("123", "456", "789", "*0#")
                .rows(5, 6, 13, 19)
                .columns(12, 16, 20)
                .onPins();
        board.after(Duration.ofMillis(300), Thread.currentThread()::interrupt);

        assertThat(Run.on(board, "keys --rows 5,6,13,19 --columns 12,16,20").lines())
                .containsExactly("ready");

        assertThat(IntStream.of(5, 6, 13, 19, 12, 16, 20)
                        .mapToObj(gpio -> board.pin(gpio).state()))
                .containsOnly(SimulatedPin.State.INPUT);
    }

    @Test
    void theBoardClosingByItselfEndsQuietly() {
        board.lcd(16, 2).onPcf8574();
        board.manualClock().schedule(Duration.ofSeconds(1), board::close);

        assertThat(Run.on(board, "stickman").lines()).isEmpty();
    }

    @Test
    void secondsDecideOverAScript() {
        assertThat(Run.of("please-enter --keys 1,2,3 --seconds 2").lines()).endsWith("|12              |");
    }

    @Test
    void aSnapshotIsSavedOrItsFileIsNamed(@TempDir Path folder) throws IOException {
        Path missing = folder.resolve("missing/panel.svg");

        Run.of("show hi --snapshot '" + folder.resolve("panel.svg") + "'").lines();

        assertThat(Files.readString(folder.resolve("panel.svg"))).contains("<title>hi");
        assertThat(Run.of("show hi --snapshot '" + missing + "'").error())
                .contains(missing + ": no such file or folder");
    }
}
