package io.github.charpanel.menu;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.menu.navigation.Devices;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import org.jspecify.annotations.Nullable;

/** A task on a worker of the board's clock. Thread-safe. */
final class TaskJob implements Devices.Job {
    private final Task task;
    private final Runnable onNews;
    private final Thread starter = Thread.currentThread();
    private @Nullable Worker worker;
    private @Nullable Thread thread;
    private volatile boolean cancelled;
    private volatile int percent = -1;
    private volatile @Nullable Throwable failure;
    private volatile boolean over;

    private TaskJob(Task task, Runnable onNews) {
        this.task = task;
        this.onNews = onNews;
    }

    /**
     * Calls {@code onNews} on the task's thread, at each new percentage and at the end; and at every report if a
     * simulated clock has the task hold up the caller's own thread.
     */
    static TaskJob start(Clock clock, Task task, Runnable onNews) {
        TaskJob job = new TaskJob(task, onNews);
        job.worker = clock.start("charpanel-menu-task", now -> job.run());
        return job;
    }

    private long run() {
        try {
            enter();
            task.run(this::report);
        } catch (Throwable error) {
            // An interrupted channel or process throws something else, and a task may wrap what it caught.
            failure = cancelled && isInterruption(error) ? new InterruptedException() : error;
        }
        leave();
        over = true;
        onNews.run();
        return Clock.NEVER;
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

    /** A simulated clock lends the task a thread that has other work, and its own reasons to be interrupted. */
    private synchronized void leave() {
        thread = null;
        if (cancelled) {
            Thread.interrupted();
        } else if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
    }

    private void report(double fraction) throws InterruptedException {
        int before = percent;
        percent = (int) (100 * Math.max(0, Math.min(1, fraction)) + 1e-9);
        if (percent != before || Thread.currentThread().equals(starter)) {
            onNews.run();
        }
        checkWanted();
    }

    private void checkWanted() throws InterruptedException {
        if (cancelled) {
            throw new InterruptedException("The task was cancelled");
        }
    }

    @Override
    public int percent() {
        return percent;
    }

    @Override
    public synchronized void cancel() {
        cancelled = true;
        if (thread != null) {
            thread.interrupt();
        }
    }

    @Override
    public boolean isOver() {
        return over;
    }

    @Override
    public @Nullable Throwable failure() {
        return failure;
    }

    @Override
    public void close() {
        cancel();
        if (worker != null) {
            worker.close();
        }
    }
}
