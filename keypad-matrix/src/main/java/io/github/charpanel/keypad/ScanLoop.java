package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.lines.Lines;
import io.github.charpanel.keypad.scan.LineGuard;
import io.github.charpanel.keypad.scan.Reading;
import io.github.charpanel.keypad.scan.Sleep;
import io.github.charpanel.keypad.scan.Sweep;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides when to scan: often while contacts move, less while a key rests down, and not at all while none is. */
final class ScanLoop implements Source {
    // Pauses count from the end of a scan, so that slow lines never make it run flat out.
    private static final long MOVING_PAUSE_NANOS = 1_000_000;
    private static final long STEADY_PAUSE_NANOS = 5_000_000;
    private static final long RETRY_PAUSE_NANOS = 20_000_000;

    /** A key that has rested this long is not being typed, so its release can be seen a little later. */
    private static final long LONG_REST_NANOS = 1_000_000_000;

    /** A key stays down through a hiccup on the bus, but not through an outage longer than this. */
    private static final long BLIND_LIMIT_NANOS = 100_000_000;

    /** Edges that come later than this after falling asleep are not the scan's own. */
    private static final long ASLEEP_NANOS = 60_000_000;

    private static final long LONGEST_CATCH_UP_NANOS = 50_000_000;

    private final Clock clock;
    private final Lines lines;
    private final Sweep sweep;
    private final @Nullable LineGuard guard;
    private final Reading reading;
    private final KeyPipeline pipeline;
    private final Outage outage;
    private final Pace pace;
    private final Punctuality punctuality = new Punctuality();

    private final Sleep sleep = new Sleep();
    private boolean hasEdges;
    private boolean steady;
    private long due;
    /** When the next reading was wanted, had the tests after the last one taken no time. */
    private long wanted = Clock.NEVER;

    private long stall;
    private long lastScan;
    /** When an edge woke it, until a contact shows why. */
    private long unexplainedSince = Clock.NEVER;

    private long restingSince = Clock.NEVER;
    private long blindSince = Clock.NEVER;
    private volatile boolean closed;

    /**
     * How often to look.
     *
     * @param pollNanos the pause while nothing is down and no edge would tell
     * @param restNanos the longest pause while a key is down
     * @param patienceNanos how long opening waits for closed contacts to count
     * @param passive whether the application chooses when to step
     */
    record Pace(long pollNanos, long restNanos, long patienceNanos, boolean passive) {}

    ScanLoop(Clock clock, Wiring.Opened wiring, KeyPipeline pipeline, Consumer<DeviceException> onFault, Pace pace) {
        this.clock = clock;
        this.lines = wiring.lines();
        this.sweep = wiring.sweep();
        this.guard = wiring.guard();
        this.reading = wiring.reading();
        this.pipeline = pipeline;
        this.outage = new Outage(clock, onFault);
        this.pace = pace;
    }

    @Override
    public void start(Runnable wake) {
        if (!pace.passive()) {
            watch(wake);
        }
        takeStock(pace.patienceNanos());
    }

    /** Asks for {@code wake} at an edge while it sleeps. Edges at other times are mostly the scan's own. */
    void watch(Runnable wake) {
        hasEdges = lines.watch(sweep.sensedLines(), age -> {
            if (sleep.noteEdge(clock.now() - age)) {
                wake.run();
            }
        });
    }

    /** Tests the lines, and scans until what is closed already has been debounced. Faults are thrown. */
    void takeStock(long patienceNanos) {
        if (guard != null) {
            guard.start();
        }
        due = scan();
        scanUntilSteady(patienceNanos);
        // The time until a worker has started is part of opening, when no key is expected to count.
        wanted = Clock.NEVER;
        due = sleep.isOn() ? 0 : due;
        sleep.end();
    }

    /**
     * Scans if it is time, and returns when to come back.
     *
     * @throws DeviceException only if the board is closed
     */
    @Override
    public synchronized long step(long now) {
        if (now < due && !sleep.isOn()) {
            return due;
        }
        try {
            due = scan();
            if (pace.passive() && stall > 0) {
                // The time away was no evidence, and the next step may be as late again.
                scanUntilSteady(Math.min(stall, LONGEST_CATCH_UP_NANOS));
            }
            if (pipeline.isSteady()) {
                // Glimpses between faults are no sight: each fault starts the debouncing of a release again.
                blindSince = Clock.NEVER;
            }
            outage.works();
        } catch (Throwable e) {
            if (e instanceof DeviceException fault && fault.isBoardClosed()) {
                throw fault;
            }
            // If an Error ended the loop, callers would wait for ever on a keypad that looks open.
            due = endure(e);
        }
        return due;
    }

    /** Gives the lines back and releases the keys. It does not wait for a step on another thread. */
    @Override
    public void close() {
        closed = true;
        try {
            pipeline.end(clock);
        } finally {
            lines.close();
        }
    }

    /** Gives up if the contacts keep moving for this long, stalls aside. */
    private void scanUntilSteady(long patienceNanos) {
        long limit = clock.now() + patienceNanos;
        int stallsAllowed = 3;
        boolean lastLook = false;
        while (!steady && !lastLook) {
            clock.restUntil(due);
            long began = clock.now();
            due = scan();
            if (stall > 0 && stallsAllowed-- > 0) {
                limit += stall;
            }
            lastLook = began > limit;
        }
    }

    private long scan() {
        long began = clock.now();
        long since = sinceWhenWanted(began);
        boolean resting = sweep.scan(reading, restingSince != Clock.NEVER, began);
        long now = clock.now();
        stall = punctuality.stallIn(Math.max(0, now - since - sweep.takeSettleTime()), resting);
        // When to step a passive keypad is the application's choice, and so is the risk.
        long blindFrom = pace.passive() ? began : since;
        pipeline.wasBlind(now - blindFrom, (resting ? now : began) - blindFrom, now);
        explainEdge(now);
        if (guard != null) {
            if (guard.inspect(reading, resting, now)) {
                pipeline.keysLost(now);
            }
            pipeline.judgeLines(guard.isInDoubt(), guard.hasBrokenLine());
        }
        long testing = clock.now() - now;
        long nextEvent = pipeline.update(reading, now, stall);
        long end = clock.now();
        long next = Math.min(nextEvent, nextScan(resting, end));
        wanted = next == Clock.NEVER ? next : Math.max(next, end) - testing;
        return next;
    }

    /** Returns when this scan should have begun, and tells the readers if edges show that it is too late for a key. */
    private long sinceWhenWanted(long began) {
        long edge = sleep.look(began);
        if (sleep.takeMissedMove()) {
            pipeline.keysLost(began);
        }
        if (edge != Clock.NEVER && edge - lastScan >= ASLEEP_NANOS && reading.isEmpty() && !pipeline.hasKnob()) {
            // An earlier edge that is still unexplained is judged first.
            explainEdge(began);
            unexplainedSince = began;
        }
        return Math.min(began, Math.min(edge, wanted));
    }

    /** If the whole program stood still and edges have no age, those of a tap come at once, when it is over. Bounce shows a contact soon. */
    private void explainEdge(long now) {
        if (now - unexplainedSince > Sleep.TWO_MOVES_NANOS) {
            pipeline.wasBlind(Clock.NEVER, 0, unexplainedSince);
            unexplainedSince = Clock.NEVER;
        } else if (!reading.isEmpty()) {
            unexplainedSince = Clock.NEVER;
        }
        lastScan = now;
    }

    private long nextScan(boolean resting, long now) {
        // A key that bounced open before its row was read leaves no trace in the filter, but will be back.
        steady = pipeline.isSteady() && (resting || reading.isFirm()) && (guard == null || !guard.hasMovedLines());
        restingSince = steady && !resting ? Math.min(restingSince, now) : Clock.NEVER;

        boolean wasArmed = sleep.isOn();
        long edgesUntil = hasEdges && resting && (guard == null || guard.isContent()) ? lines.edgesSufficeUntil() : 0;
        boolean armed = edgesUntil > now && (steady || pipeline.hasKnob());
        if (armed) {
            sleep.begin(now);
        } else {
            sleep.end();
        }
        if (!steady || (armed && !wasArmed)) {
            // An edge just before arming woke nobody, so sleep only after one more look.
            return now + MOVING_PAUSE_NANOS;
        }
        if (armed) {
            return edgesUntil;
        }
        if (resting) {
            return now + pace.pollNanos();
        }
        return now + Math.max(STEADY_PAUSE_NANOS, now - restingSince >= LONG_REST_NANOS ? pace.restNanos() : 0);
    }

    private long endure(Throwable failure) {
        if (closed) {
            return Clock.NEVER;
        }
        long now = clock.now();
        sleep.end();
        restingSince = Clock.NEVER;
        wanted = now + RETRY_PAUSE_NANOS;
        blindSince = Math.min(blindSince, now);
        try {
            pipeline.missScan();
            if (now - blindSince >= BLIND_LIMIT_NANOS) {
                pipeline.releaseAll(now);
            }
            outage.report(
                    failure instanceof DeviceException fault
                            ? fault
                            : new DeviceException("keypad: the scan failed: " + failure, failure));
        } catch (OutOfMemoryError stillShort) {
            // The next try fails likewise and reports it, or finds that all is well.
        }
        return wanted;
    }
}
