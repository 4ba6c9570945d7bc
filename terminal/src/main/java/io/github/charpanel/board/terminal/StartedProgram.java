package io.github.charpanel.board.terminal;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.keypad.KeypadClosedException;
import java.time.Duration;

/** A program under test, on a thread that runs only while the test moves the clock. */
final class StartedProgram {
    private final ManualClock clock;
    private final Worker thread;
    private volatile boolean stopping;
    private volatile boolean ended;

    StartedProgram(ManualClock clock, TestPanel.Program program) {
        this.clock = clock;
        thread = clock.startThread("charpanel-program-under-test", () -> run(program));
    }

    private void run(TestPanel.Program program) {
        try {
            program.run();
        } catch (Exception thrown) {
            if (!stopping || !isOrdinaryEnd(thrown)) {
                throw new AssertionError("The program threw " + thrown, thrown);
            }
        } finally {
            ended = true;
        }
    }

    private static boolean isOrdinaryEnd(Exception thrown) {
        return thrown instanceof InterruptedException
                || thrown instanceof KeypadClosedException
                || (thrown instanceof DeviceException fault && fault.isBoardClosed());
    }

    boolean hasEnded() {
        return ended;
    }

    /** Interrupts the program and then closes its panel. Either of the two should end it. */
    void stop(Runnable closePanel) {
        stopping = true;
        try {
            thread.close();
        } finally {
            closePanel.run();
        }
        if (!ended) {
            clock.advance(Duration.ZERO);
        }
    }
}
