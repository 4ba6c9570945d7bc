package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.menu.Task;
import io.github.charpanel.menu.tree.MenuLimits;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import org.jspecify.annotations.Nullable;

/** A task on a thread of the board's clock. Thread-safe. */
final class RunningTask implements Task.Progress {
    private final Runnable onProgress;
    private @Nullable Worker worker;
    private @Nullable Thread thread;
    private volatile boolean cancelled;
    private volatile int percent = -1;
    private volatile String text = "";
    private volatile @Nullable Throwable failure;
    private volatile boolean over;

    private RunningTask(Runnable onProgress) {
        this.onProgress = onProgress;
    }

    /** Calls {@code onProgress} on the task's thread: at each new percentage or text, and at the end. */
    static RunningTask start(Clock clock, Task task, Runnable onProgress) {
        RunningTask running = new RunningTask(onProgress);
        running.worker = clock.startThread("charpanel-menu-task", () -> running.run(task));
        return running;
    }

    private void run(Task task) {
        try {
            enter();
            task.run(this);
        } catch (Throwable error) {
            // An interrupted channel or process throws something else, and a task may wrap what it caught.
            failure = cancelled && isInterruption(error) ? new InterruptedException() : error;
        }
        over = true;
        onProgress.run();
    }

    private static boolean isInterruption(Throwable error) {
        return error instanceof InterruptedIOException
                || error instanceof ClosedByInterruptException
                || error.getCause() instanceof InterruptedException;
    }

    private synchronized void enter() throws InterruptedException {
        checkWanted();
        thread = Thread.currentThread();
    }

    @Override
    public void report(double fraction) throws InterruptedException {
        report(fraction, text);
    }

    @Override
    public void report(double fraction, String line) throws InterruptedException {
        int reached = (int) (100 * Math.max(0, Math.min(1, fraction)) + 1e-9);
        if (reached != percent || !line.equals(text)) {
            text = MenuLimits.text("A task's text", line);
            percent = reached;
            onProgress.run();
        }
        checkWanted();
    }

    private void checkWanted() throws InterruptedException {
        if (cancelled) {
            throw new InterruptedException("The task was cancelled");
        }
    }

    /** Returns how far it is, or -1 if it has not said. */
    int percent() {
        return percent;
    }

    String text() {
        return text;
    }

    synchronized void cancel() {
        cancelled = true;
        if (thread != null && worker != null && !over) {
            thread.interrupt();
            worker.wake();
        }
    }

    boolean isCancelled() {
        return cancelled;
    }

    boolean isOver() {
        return over;
    }

    /** Returns what it threw, if it has ended so. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    /** Cancels it if need be, and releases its thread. */
    void close() {
        cancel();
        if (worker != null) {
            worker.close();
        }
    }
}
