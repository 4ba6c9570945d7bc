package io.github.charpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program of drivers.md as it is printed. */
class DriversPageTest {
    @Test
    void itsScreenRepairsItselfAfterAPowerCut(@TempDir Path classes) throws Exception {
        assertThat(Snippets.problems(Page.read(Path.of("drivers.md")), classes)).isEmpty();
        try (SimulatedBoard board = SimulatedBoard.create();
                URLClassLoader loader = new URLClassLoader(
                        new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            SimulatedLcd panel = board.lcd(16, 2).onPcf8574(1, 0x27);
            SimulatedKeypad pad = board.keypad("123", "456", "789", "*0#")
                    .rows(5, 6, 13, 19)
                    .columns(12, 16, 20)
                    .onPins();
            List<String> afterTheCut = new ArrayList<>();
            board.after(Duration.ofMillis(500), () -> pad.type("0345"));
            board.after(Duration.ofMillis(2_300), panel::powerCycle);
            board.after(Duration.ofMillis(3_300), () -> {
                afterTheCut.addAll(panel.rows());
                // Nothing tells a driver that may not read that the controller is powering up.
                board.clearFaults();
                pad.type("#");
            });
            Method run = loader.loadClass("FrontPanel").getDeclaredMethod("run", Board.class);
            run.setAccessible(true);

            run.invoke(null, board);

            assertThat(afterTheCut).containsExactly("Please Enter:   ", "0345            ");
            assertThat(panel.rows()).containsExactly("Thank you       ", "0345            ");
        }
    }
}
