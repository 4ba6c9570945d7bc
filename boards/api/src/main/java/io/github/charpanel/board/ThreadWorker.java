package io.github.charpanel.board;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongUnaryOperator;

/** Runs a step on a daemon thread of its own. */
final class ThreadWorker implements Worker {
    /** Longer than a scan or a repair, and short enough that a stuck step cannot hold up shutdown. */
    private static final long JOIN_MILLIS = 250;

    private final Clock clock;
    private final LongUnaryOperator step;
    private final Thread thread;
    private final AtomicBoolean woken = new AtomicBoolean();
    private volatile boolean closed;

    private ThreadWorker(Clock clock, String name, LongUnaryOperator step) {
        this.clock = clock;
        this.step = step;
        this.thread = new Thread(this::run, name);
    }

    static Worker start(Clock clock, String name, LongUnaryOperator step) {
        ThreadWorker worker = new ThreadWorker(clock, name, step);
        worker.thread.setDaemon(true);
        worker.thread.start();
        return worker;
    }

    private void run() {
        long next = 0;
        while (!closed) {
            long now = clock.now();
            if (woken.getAndSet(false) || now >= next) {
                next = step.applyAsLong(now);
            } else if (!Thread.interrupted()) {
                // A flag that a step left set is cleared first: it would turn parking into spinning.
                clock.park(next);
            }
        }
    }

    @Override
    public void wake() {
        woken.set(true);
        // Each time, because the step itself may be parked.
        LockSupport.unpark(thread);
    }

    @Override
    public void close() {
        closed = true;
        if (Thread.currentThread().equals(thread)) {
            return;
        }
        thread.interrupt();
        try {
            thread.join(JOIN_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
