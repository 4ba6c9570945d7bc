package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Nanos;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A clock that moves only when someone waits on it or calls {@link #advance}. Workers' steps run on
 * the thread that moves time, always in the same order, and what they throw reaches that thread.
 *
 * <p>So a test may queue key presses and then make a blocking call on the same thread: the call's waiting plays them.
 *
 * <p>Thread-safe. With several threads, each moves the one time forward, and the order is no longer repeatable.
 */
public final class ManualClock implements Clock {
    private static final long CLOSE_WAIT_MILLIS = 250;
    private static final int MOST_STEPS_AT_ONE_INSTANT = 100_000;

    // A monitor, because waiting for a java.util.concurrent lock could swallow a caller's unpark.
    private final Object lock = new Object();
    private final List<PriorityQueue<Job>> queues = List.of(newQueue(), newQueue(), newQueue());
    private final List<Job> workers = new ArrayList<>();
    private final List<Thread> parked = new ArrayList<>();
    private volatile long now;
    private volatile long stallEnd;
    private final WallClock wallClock = new WallClock(this);
    private final SteppedThreads threads = new SteppedThreads(this);
    private long steps;
    private long nextSequence;
    private int mostWorkers = Integer.MAX_VALUE;
    private int scheduled;
    private @Nullable Idleness idleness;

    /** The thread inside a hardware or urgent step. Nobody else moves time meanwhile, or a scan could miss a key. */
    private @Nullable Thread exclusiveThread;

    private ManualClock() {}

    /** Returns a clock that stands at zero. */
    public static ManualClock create() {
        return new ManualClock();
    }

    @Override
    public long now() {
        return now;
    }

    /** Returns a clock that moves with this one, from midnight UTC on Monday, 1 January 2024 unless it is set. */
    @Override
    public java.time.Clock wallClock() {
        return wallClock;
    }

    /** Sets the date, time and zone of the {@link #wallClock()}, as a user or a time server might. No time passes. */
    public void setWallClock(ZonedDateTime time) {
        wallClock.set(time);
    }

    /** Moves time on, running all that falls due. It ends later than asked if a step waits beyond the end. */
    public void advance(Duration time) {
        long end = now + Nanos.of("The time to advance", time);
        threads.recheckAll();
        runUntil(end, Rank.ORDINARY);
    }

    /**
     * Runs application code once, after this delay, as an ordinary worker would: during {@link #advance} or {@link
     * #park}, never inside a wait for hardware. To act on simulated parts at an exact time, use {@link
     * SimulatedBoard#after}.
     */
    public void schedule(Duration delay, Runnable action) {
        Objects.requireNonNull(action, "action");
        Job job = new Job("scheduled action", Rank.ORDINARY, false, time -> {
            synchronized (lock) {
                scheduled--;
            }
            action.run();
            return NEVER;
        });
        synchronized (lock) {
            long due = now + Nanos.of("The delay", delay);
            Circuit.checkQueueSize(scheduled + 1L, "actions");
            scheduled++;
            enqueue(job, due);
        }
    }

    /**
     * Stalls the whole program, as a garbage collection does: time passes and simulated parts move, but no worker runs,
     * and pins' watchers are called for their edges only at the end. To stall it in the middle of a scan, call this
     * from {@link SimulatedBoard#afterPinReads} or its like.
     */
    public void stall(Duration time) {
        long end = now + Nanos.of("The stall", time);
        stallEnd = Math.max(stallEnd, end);
        runUntil(end, Rank.HARDWARE);
    }

    /** Returns when the latest stall of the whole program ends. */
    long stallEnd() {
        return stallEnd;
    }

    /** Keeps the {@linkplain #workers() workers} of this name from their next step for a while, as a busy core does. */
    public void stall(String worker, Duration time) {
        long end = now + Nanos.of("The stall", time);
        synchronized (lock) {
            if (!workers().contains(worker)) {
                throw new IllegalArgumentException("No worker is called " + worker + "; there are " + workers());
            }
            workers.stream().filter(job -> job.name.equals(worker)).forEach(job -> job.stallUntil(end));
        }
    }

    /**
     * Makes starting a worker fail while this many are running, with the {@link OutOfMemoryError} of a system that has no
     * thread to spare. {@link Integer#MAX_VALUE} lifts the limit.
     */
    public void limitWorkers(int most) {
        if (most < 0) {
            throw new IllegalArgumentException("The limit is " + most + " workers, but must be 0 or more");
        }
        synchronized (lock) {
            mostWorkers = most;
        }
    }

    /**
     * Has {@link #park} run an action, instead of waiting, once the program waits for something that will not come. An
     * action that throws fails a test that would have hung. It replaces any earlier one.
     *
     * <p>That is the case when no key, {@link SimulatedBoard#after} or {@link #schedule} is left, and either nothing at
     * all can happen, or the program has since waited for longer than {@code patience} while only workers and its own
     * timers ran. One wait that has a time limit counts for at most a tenth of the patience, however long it is.
     *
     * <p>From now on, a loop that polls a keypad 10,000 times while no time passes gets an {@link AssertionError}.
     */
    public void onIdle(Duration patience, Runnable action) {
        Idleness fresh = new Idleness(Nanos.of("The patience", patience), Objects.requireNonNull(action, "action"));
        synchronized (lock) {
            idleness = fresh;
        }
    }

    /** Returns how many steps workers have run: the wake-ups that real threads would have had. */
    public long steps() {
        synchronized (lock) {
            return steps;
        }
    }

    /** Returns the names of the workers that are neither closed nor failed, oldest first. */
    public List<String> workers() {
        synchronized (lock) {
            return workers.stream().map(job -> job.name).toList();
        }
    }

    /** Moves time to the deadline. Simulated parts and urgent workers go on meanwhile; ordinary workers do not. */
    @Override
    public void waitUntil(long deadline) {
        if (deadline == NEVER) {
            throw new IllegalArgumentException("waitUntil(NEVER) could never return; use park");
        }
        runUntil(deadline, Rank.URGENT);
    }

    @Override
    public void onEmptyPoll() {
        synchronized (lock) {
            if (idleness != null) {
                idleness.recordEmptyPoll(now);
            }
        }
    }

    /**
     * Moves time to the next thing that is due, runs it and returns; or to the deadline, if that comes first. With
     * neither, it really blocks until it is unparked or interrupted, or another thread gives the clock work.
     */
    @Override
    public void park(long deadline) {
        Thread thread = Thread.currentThread();
        if (thread.isInterrupted()) {
            return;
        }
        if (thread instanceof SteppedThread stepped && stepped.clock.equals(this)) {
            stepped.pause(deadline);
            return;
        }
        Runnable idleAction = idleAction(deadline);
        if (idleAction != null) {
            idleAction.run();
            return;
        }
        Job job;
        synchronized (lock) {
            long before = now;
            job = takeNext(deadline, Rank.ORDINARY);
            if (idleness != null && (job == null || job.isWorker)) {
                idleness.add(now - before, deadline);
            }
            if (job == null && deadline == NEVER) {
                parked.add(thread);
            }
        }
        if (job != null) {
            job.run();
        } else if (deadline == NEVER) {
            LockSupport.park(this);
            synchronized (lock) {
                parked.remove(thread);
            }
        }
    }

    private @Nullable Runnable idleAction(long deadline) {
        synchronized (lock) {
            if (idleness == null) {
                return null;
            }
            if (scheduled > 0 || !queues.get(Rank.HARDWARE.queue).isEmpty()) {
                idleness.reset();
                return null;
            }
            boolean stuck = deadline == NEVER && queues.stream().allMatch(PriorityQueue::isEmpty);
            return idleness.actionInsteadOfWaiting(stuck);
        }
    }

    @Override
    public Worker start(String name, LongUnaryOperator step) {
        return begin(new Job(name, Rank.ORDINARY, true, step));
    }

    @Override
    public Worker startUrgent(String name, LongUnaryOperator step) {
        return begin(new Job(name, Rank.URGENT, true, step));
    }

    /** {@inheritDoc} What it throws reaches the thread that moves time. */
    @Override
    public Worker startThread(String name, Runnable body) {
        return threads.start(name, Objects.requireNonNull(body, "body"));
    }

    /** Starts the worker that resumes a thread. It counts its own steps, as most of them are only checks. */
    Worker startForThread(String name, LongUnaryOperator step) {
        Job job = new Job(name, Rank.ORDINARY, true, step);
        job.resumesThread = true;
        return begin(job);
    }

    void countStep() {
        synchronized (lock) {
            steps++;
        }
    }

    /** Starts the step that moves simulated parts. It runs within every wait, and is not listed or counted. */
    Worker startHardware(String name, LongUnaryOperator step) {
        return begin(new Job(name, Rank.HARDWARE, false, step));
    }

    private Worker begin(Job job) {
        synchronized (lock) {
            if (job.isWorker) {
                if (workers.size() >= mostWorkers) {
                    throw new OutOfMemoryError("unable to create native thread " + job.name + " (simulated)");
                }
                workers.add(job);
            }
            enqueue(job, now);
        }
        return job;
    }

    private void runUntil(long deadline, Rank lowest) {
        while (true) {
            Job job;
            synchronized (lock) {
                job = takeNext(deadline, lowest);
            }
            if (job == null) {
                return;
            }
            job.run();
        }
    }

    /** Moves time to the next job and hands it to this thread, or moves time to the deadline. */
    private @Nullable Job takeNext(long deadline, Rank lowest) {
        awaitTurn();
        int ranks = exclusiveThread == null ? lowest.queue + 1 : 1;
        Job next = null;
        for (int rank = 0; rank < ranks; rank++) {
            Job head = queues.get(rank).peek();
            if (head != null && head.due <= deadline && (next == null || head.due < next.due)) {
                next = head;
            }
        }
        if (next != null) {
            now = Math.max(now, next.due);
            next.take();
        } else if (deadline != NEVER) {
            now = Math.max(now, deadline);
        }
        return next;
    }

    private void awaitTurn() {
        boolean interrupted = false;
        while (exclusiveThread != null && !exclusiveThread.equals(Thread.currentThread())) {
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

    private void enqueue(Job job, long due) {
        job.due = Math.max(due, job.stalledUntil);
        if (due != NEVER) {
            job.sequence = nextSequence++;
            job.queue().add(job);
            for (int i = 0; i < parked.size(); i++) {
                LockSupport.unpark(parked.get(i));
            }
        }
    }

    private static PriorityQueue<Job> newQueue() {
        return new PriorityQueue<>(
                Comparator.<Job>comparingLong(job -> job.due).thenComparingLong(job -> job.sequence));
    }

    /** The order of jobs that are due at the same time. */
    private enum Rank {
        HARDWARE(0),
        URGENT(1),
        ORDINARY(2);

        final int queue;

        Rank(int queue) {
            this.queue = queue;
        }
    }

    /** A step, which is in its queue only while it waits for a time. So it never runs inside itself. */
    private final class Job implements Worker {
        private final String name;
        private final Rank rank;
        private final boolean isWorker;
        private final LongUnaryOperator step;
        private final CountDownLatch lastStep = new CountDownLatch(1);
        private long due = NEVER;
        private long sequence;
        private long startedAt;
        private long stalledUntil;
        private int stepsAtThisInstant;
        private boolean resumesThread;
        private boolean woken;
        private boolean closed;
        private boolean isExclusive;
        private boolean interruptedByClose;
        private @Nullable Thread runner;

        Job(String name, Rank rank, boolean isWorker, LongUnaryOperator step) {
            this.name = Objects.requireNonNull(name, "name");
            this.rank = rank;
            this.isWorker = isWorker;
            this.step = Objects.requireNonNull(step, "step");
        }

        PriorityQueue<Job> queue() {
            return queues.get(rank.queue);
        }

        void stallUntil(long end) {
            stalledUntil = end;
            if (queue().remove(this)) {
                enqueue(this, due);
            }
        }

        void take() {
            queue().remove();
            runner = Thread.currentThread();
            startedAt = now;
            if (isWorker) {
                steps += resumesThread ? 0 : 1;
            } else if (idleness != null) {
                idleness.reset();
            }
            isExclusive = rank != Rank.ORDINARY && exclusiveThread == null;
            if (isExclusive) {
                exclusiveThread = runner;
            }
        }

        void run() {
            long next = NEVER;
            boolean failed = true;
            try {
                next = step.applyAsLong(startedAt);
                checkNotSpinning(next);
                failed = false;
            } finally {
                finish(next, failed);
                if (!resumesThread) {
                    threads.recheckAll();
                }
            }
        }

        private void checkNotSpinning(long next) {
            stepsAtThisInstant = next <= startedAt && now == startedAt ? stepsAtThisInstant + 1 : 0;
            if (stepsAtThisInstant > MOST_STEPS_AT_ONE_INSTANT) {
                throw new AssertionError("Worker " + name + " spins: it keeps asking to run again at "
                        + Nanos.text(startedAt) + ", so time cannot pass");
            }
        }

        private void finish(long next, boolean failed) {
            synchronized (lock) {
                runner = null;
                if (isExclusive) {
                    exclusiveThread = null;
                    lock.notifyAll();
                }
                if (interruptedByClose) {
                    // The interrupt was meant for the step, not for the thread that happened to run it.
                    Thread.interrupted();
                }
                if (failed) {
                    retire();
                }
                if (closed) {
                    lastStep.countDown();
                } else {
                    enqueue(this, woken ? now : Math.max(next, now));
                }
                woken = false;
            }
        }

        private void retire() {
            closed = true;
            workers.remove(this);
            queue().remove(this);
        }

        @Override
        public void wake() {
            synchronized (lock) {
                if (runner != null) {
                    woken = true;
                } else if (!closed && due > now) {
                    queue().remove(this);
                    enqueue(this, now);
                }
            }
        }

        @Override
        public void close() {
            synchronized (lock) {
                boolean repeated = closed;
                retire();
                if (repeated || runner == null || runner.equals(Thread.currentThread())) {
                    return;
                }
                interruptedByClose = !runner.isInterrupted();
                runner.interrupt();
            }
            try {
                lastStep.await(CLOSE_WAIT_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
