package io.github.charpanel.board.simulator.circuit;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What all parts of one board share: a lock, a timeline and the faults. Parts are touched only between {@link #enter}
 * and {@link #exit}, and user code runs only outside.
 */
public final class Circuit {
    private static final String WORKER = "charpanel-simulator";
    private static final int MOST_WAITING = 1_000_000;

    /** The board's clock. */
    public final Clock clock;
    /** Whether time passes only when it is told to, so that a wait costs nothing. */
    public final boolean manualTime;
    /** The datasheet violations that the parts have recorded. */
    public final FaultLog faults;
    /** What the program has done. */
    public final Meter meter = new Meter(this);

    private final BiFunction<String, LongUnaryOperator, Worker> starter;
    private final ReentrantLock lock = new ReentrantLock();
    private final Queue<Queue<Runnable>> spareQueues = new ArrayDeque<>();
    private final PriorityQueue<Alarm> alarms = new PriorityQueue<>(
            Comparator.<Alarm>comparingLong(alarm -> alarm.due).thenComparingLong(alarm -> alarm.sequence));
    private Queue<Runnable> callbacks = new ArrayDeque<>();
    private long nextSequence;
    private long workerDue = Clock.NEVER;
    private boolean stopped;
    private @Nullable Worker worker;

    /** Makes a circuit whose timeline is run by a worker from {@code starter}, once there is something to run. */
    public Circuit(
            Clock clock, boolean manualTime, BiFunction<String, LongUnaryOperator, Worker> starter, FaultLog faults) {
        this.faults = faults;
        this.clock = clock;
        this.manualTime = manualTime;
        this.starter = starter;
    }

    /** Throws if this many scheduled items are more than any test needs. */
    public static void checkQueueSize(long count, String what) {
        if (count > MOST_WAITING) {
            throw new IllegalArgumentException(count + " " + what + " would be waiting, but the most is " + MOST_WAITING
                    + "; let time pass first");
        }
    }

    /** Runs user code at this time. */
    public void callBackAt(long time, Runnable callback) {
        checkQueueSize(alarms.size() + 1L, "actions");
        alarm(due -> callBack(callback)).set(time);
    }

    /** Takes the lock, brings the parts up to date even if the worker is late, and returns the time. */
    @SuppressWarnings("LockNotBeforeTry") // exit() is the other half.
    public long enter() {
        lock.lock();
        long now = clock.now();
        for (Alarm next = alarms.peek(); next != null && next.due <= now; next = alarms.peek()) {
            alarms.remove().fire();
        }
        return now;
    }

    /** Releases the lock, and runs the callbacks that this thread has queued, in order. */
    public void exit() {
        if (callbacks.isEmpty() || lock.getHoldCount() > 1) {
            lock.unlock();
            return;
        }
        Queue<Runnable> batch = callbacks;
        callbacks = spareQueues.isEmpty() ? new ArrayDeque<>() : spareQueues.remove();
        lock.unlock();
        try {
            while (!batch.isEmpty()) {
                batch.remove().run();
            }
        } finally {
            recycle(batch);
        }
    }

    /** Keeps a queue for reuse. If a callback threw, those after it go to the next thread that calls {@link #exit}. */
    private void recycle(Queue<Runnable> batch) {
        lock.lock();
        try {
            while (!batch.isEmpty()) {
                callbacks.add(batch.remove());
            }
            spareQueues.add(batch);
        } finally {
            lock.unlock();
        }
    }

    /** Changes parts, given the time. */
    public void change(LongConsumer change) {
        long now = enter();
        try {
            change.accept(now);
        } finally {
            exit();
        }
    }

    /** Reads the state of parts, or builds one. */
    public <T> T get(Supplier<T> view) {
        enter();
        try {
            return view.get();
        } finally {
            exit();
        }
    }

    /** Runs user code as soon as the lock is free. */
    public void callBack(Runnable callback) {
        callbacks.add(callback);
    }

    /** Returns an alarm that is not yet set. */
    public Alarm alarm(LongConsumer action) {
        return new Alarm(action);
    }

    /** Stops the timeline permanently. Call it without the lock, which the worker may be waiting for. */
    public void stop() {
        Optional<Worker> running = get(() -> {
            stopped = true;
            alarms.clear();
            return Optional.ofNullable(worker);
        });
        running.ifPresent(Worker::close);
    }

    private Worker startWorker() {
        return starter.apply(WORKER, time -> step());
    }

    private long step() {
        enter();
        Alarm next = alarms.peek();
        long due = next == null ? Clock.NEVER : next.due;
        workerDue = due;
        try {
            exit();
        } catch (RuntimeException | Error e) {
            // A callback threw, which ends this worker. The keys must go on moving.
            replaceWorker();
            throw e;
        }
        return due;
    }

    private void replaceWorker() {
        lock.lock();
        try {
            worker = stopped ? null : startWorker();
        } finally {
            lock.unlock();
        }
    }

    /** A reusable timer. Its action runs under the lock, and is given the time that was set. */
    public final class Alarm {
        private final LongConsumer action;
        private long due = Clock.NEVER;
        private long sequence;

        private Alarm(LongConsumer action) {
            this.action = action;
        }

        /** Replaces the time; {@link Clock#NEVER} cancels. */
        public void set(long time) {
            if (time == due || stopped) {
                return;
            }
            if (due != Clock.NEVER) {
                alarms.remove(this);
            }
            due = time;
            if (time == Clock.NEVER) {
                return;
            }
            sequence = nextSequence++;
            alarms.add(this);
            if (time < workerDue) {
                workerDue = time;
                if (worker == null) {
                    worker = startWorker();
                } else {
                    worker.wake();
                }
            }
        }

        private void fire() {
            long time = due;
            due = Clock.NEVER;
            action.accept(time);
        }
    }
}
