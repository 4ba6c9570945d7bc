package consumer;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Types a code into the manual's program. A main method, so that nothing but Charpanel is on the path. */
public final class OnTheSimulator {
    private static final List<String> EXPECTED = List.of(
            "Please Enter:   ", //
            "                ",
            "Thank you       ",
            "0345            ");

    public static void main(String[] args) throws Exception {
        List<String> seen = new ArrayList<>();
        try (SimulatedBoard board = SimulatedBoard.create()) {
            SimulatedLcd panel = board.lcd(16, 2).onPcf8574(1, 0x27);
            SimulatedKeypad pad = board.keypad("123", "456", "789", "*0#")
                    .rows(5, 6, 13, 19)
                    .columns(12, 16, 20)
                    .onPins();
            board.after(Duration.ofSeconds(1), () -> {
                seen.addAll(panel.rows());
                pad.type("12*0345#");
            });
            // A program that misses its keys must fail, not hang.
            board.after(Duration.ofSeconds(30), Thread.currentThread()::interrupt);

            FrontPanel.run(board);

            seen.addAll(panel.rows());
        }
        seen.forEach(row -> System.out.println("|" + row + "|"));
        if (!seen.equals(EXPECTED)) {
            throw new AssertionError("Expected " + EXPECTED);
        }
    }
}
