package io.github.charpanel.benchmarks.soak;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLine;
import java.time.Duration;
import java.util.Random;

/** What can befall a 4x4 keypad on the first eight pins while someone types. */
final class KeypadAccidents {
    private static final int LINES = 8;

    private final SimulatedBoard board;
    private final SimulatedKeypad pad;
    private final Random random;

    KeypadAccidents(SimulatedBoard board, SimulatedKeypad pad, Random random) {
        this.board = board;
        this.pad = pad;
        this.random = random;
    }

    /** Arranges one for the next seconds, and returns when it will be over. It may let some time pass first. */
    Duration plan() {
        Duration start = Duration.ofNanos(random.nextLong(Duration.ofSeconds(1).toNanos()));
        Duration length = Duration.ofMillis(random.nextInt(1, 1000));
        Duration end = start.plus(length);
        int gpio = random.nextInt(LINES - 1);
        SimulatedLine line = board.line(gpio);
        switch (random.nextInt(5)) {
            case 0 -> board.after(start, line::shortToGround);
            case 1 -> {
                // Only the test after typing finds this one, so it begins before an earlier key.
                line.shortToSupply();
                board.advance(pad.type("1D").plusSeconds(4));
                end = Duration.ofSeconds(3);
            }
            case 2 -> {
                // Two rows or two columns: a row against a column is a pressed key, to any driver.
                int neighbour = gpio == LINES / 2 - 1 ? gpio - 1 : gpio + 1;
                board.after(start, () -> line.shortTo(board.line(neighbour)));
            }
            case 3 ->
                board.manualClock().schedule(start, () -> board.manualClock().stall(length));
            default -> stickAKey(end);
        }
        board.after(end, line::mend);
        return end;
    }

    /** The key sticks well before the question, since one that goes down during it is typed. It is no digit, since a tap of a stuck key leaves no trace. */
    private void stickAKey(Duration until) {
        char key = (char) ('A' + random.nextInt(4));
        pad.press(key);
        board.advance(Duration.ofSeconds(15));
        board.after(until, () -> pad.release(key));
    }
}
