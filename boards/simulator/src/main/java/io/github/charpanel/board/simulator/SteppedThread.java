package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Clock;
import org.jspecify.annotations.Nullable;

/** A real thread that runs only while another waits for it in {@link #takeTurn}, so that the two never run at once. */
final class SteppedThread extends Thread {
    final ManualClock clock;

    private final Object lock = new Object();
    private final Runnable body;
    private boolean begun;
    private boolean running;
    private boolean over;
    private long deadline;
    private @Nullable Throwable failure;

    SteppedThread(ManualClock clock, String name, Runnable body) {
        super(name);
        this.clock = clock;
        this.body = body;
        setDaemon(true);
    }

    @Override
    public void run() {
        Throwable thrown = null;
        try {
            body.run();
        } catch (Throwable e) {
            thrown = e;
        }
        synchronized (lock) {
            failure = thrown;
            over = true;
            running = false;
            lock.notifyAll();
        }
    }

    /** Lets the thread run until it pauses or ends, unless it is running. Throws what it threw. */
    void takeTurn() {
        synchronized (lock) {
            if (running || over) {
                return;
            }
            if (!begun) {
                start();
                begun = true;
            }
            handOver(true);
            Throwable thrown = failure;
            failure = null;
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown != null) {
                throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
            }
        }
    }

    /** Called on the thread itself: returns at the next {@link #takeTurn}. */
    void pause(long deadline) {
        synchronized (lock) {
            this.deadline = deadline;
            handOver(false);
        }
    }

    private void handOver(boolean toThisThread) {
        running = toThisThread;
        lock.notifyAll();
        boolean interrupted = false;
        while (running == toThisThread) {
            try {
                lock.wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Interrupts the thread and lets it react. One that has not begun never does. */
    void cancel() {
        synchronized (lock) {
            over |= !begun;
        }
        if (!equals(Thread.currentThread())) {
            interrupt();
            takeTurn();
        }
    }

    boolean isOver() {
        synchronized (lock) {
            return over;
        }
    }

    /** Returns the time for which it waits. */
    long deadline() {
        synchronized (lock) {
            return over ? Clock.NEVER : deadline;
        }
    }
}
