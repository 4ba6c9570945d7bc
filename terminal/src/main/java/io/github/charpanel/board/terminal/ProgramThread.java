package io.github.charpanel.board.terminal;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.keypad.KeypadClosedException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A program under test, on a thread of its own. It and the test take turns, so the two never run at once.
 *
 * <p>In its turn, the program's own waiting moves the clock. An action on that clock ends the turn: it runs inside the
 * program's wait, and blocks there until the next turn.
 */
final class ProgramThread {
    /** In real time. A program that does not move the clock for so long is waiting for something else. */
    private static final int STUCK_SECONDS = 30;

    /** In simulated time, for each of the two ways to end a program. */
    private static final Duration TIME_TO_END = Duration.ofMinutes(1);

    private final ManualClock clock;
    private final Thread thread;
    private final Semaphore programsTurn = new Semaphore(0);
    private final Semaphore testsTurn = new Semaphore(0);
    private volatile boolean ended;
    private volatile boolean stuck;
    private volatile @Nullable Throwable failure;

    ProgramThread(ManualClock clock, TestPanel.Program program) {
        this.clock = clock;
        thread = new Thread(() -> run(program), "charpanel-program-under-test");
        thread.setDaemon(true);
        thread.start();
    }

    private void run(TestPanel.Program program) {
        programsTurn.acquireUninterruptibly();
        try {
            program.run();
        } catch (Throwable thrown) {
            failure = thrown;
        } finally {
            ended = true;
            testsTurn.release();
        }
    }

    boolean hasEnded() {
        return ended;
    }

    /** Lets time pass, whether or not the program lasts so long, and throws what the program threw. */
    void advance(Duration time) {
        long end = clock.after(time);
        giveTurn(time);
        throwFailure();
        if (ended) {
            clock.advance(Duration.ofNanos(Math.max(0, end - clock.now())));
        }
    }

    /** Interrupts the program and then closes its panel. Either of the two should end it. */
    void stop(Runnable closePanel) {
        try {
            thread.interrupt();
            giveTurn(TIME_TO_END);
        } finally {
            closePanel.run();
        }
        giveTurn(TIME_TO_END);
        if (!ended && !stuck) {
            throw errorAtProgram("The program goes on although it was interrupted and its panel is closed");
        }
        if (!isOrdinaryEnd(failure)) {
            throwFailure();
        }
    }

    private static boolean isOrdinaryEnd(@Nullable Throwable thrown) {
        return thrown instanceof InterruptedException
                || thrown instanceof KeypadClosedException
                || (thrown instanceof DeviceException fault && fault.isBoardClosed());
    }

    private void giveTurn(Duration time) {
        if (Thread.currentThread().equals(thread)) {
            throw new IllegalStateException("The program cannot play keys to itself or close its test; call type");
        }
        if (ended || stuck) {
            return;
        }
        clock.schedule(time, this::endTurn);
        programsTurn.release();
        try {
            for (long seen = clock.now(); !testsTurn.tryAcquire(STUCK_SECONDS, TimeUnit.SECONDS); seen = clock.now()) {
                if (clock.now() == seen) {
                    stuck = true;
                    throw errorAtProgram("The program is blocked, but not on the board's clock, so no time can pass");
                }
            }
        } catch (InterruptedException e) {
            stuck = true;
            Thread.currentThread().interrupt();
            throw errorAtProgram("The test was interrupted while the program ran");
        }
    }

    private void endTurn() {
        if (Thread.currentThread().equals(thread)) {
            testsTurn.release();
            programsTurn.acquireUninterruptibly();
        } else if (!ended) {
            // Another thread of the program's moved the clock. The turn ends when this program next waits.
            clock.schedule(Duration.ofMillis(1), this::endTurn);
        }
    }

    private AssertionError errorAtProgram(String problem) {
        AssertionError error = new AssertionError(problem + ". The stack trace is the program's.");
        error.setStackTrace(thread.getStackTrace());
        return error;
    }

    private void throwFailure() {
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw new AssertionError("The program threw " + thrown, thrown);
        }
    }
}
