package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.keypad.events.Inlet;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.filter.Debouncer;
import io.github.charpanel.keypad.scan.EdgeWatch;
import io.github.charpanel.keypad.scan.IncrementalScanner.Outcome;
import io.github.charpanel.keypad.scan.LineGuard;
import io.github.charpanel.keypad.scan.ScanResult;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Scans the lines, and decides when to scan again: often while contacts move, less while a key rests down, and not at
 * all while an edge will tell. Each scan is passed on as a {@link WatchedScan} where the board stamps edges and they
 * can show every move, and otherwise as an {@link UnwatchedScan}.
 */
final class ScanLoop implements Source {
    // Pauses count from the end of a scan, so that slow lines never make it run flat out.
    private static final long MOVING_PAUSE_NANOS = 1_000_000;
    private static final long STEADY_PAUSE_NANOS = 5_000_000;
    private static final long RETRY_PAUSE_NANOS = 20_000_000;
    /** A key that has rested this long is not even a very long press, so it is polled in the cheapest way. */
    private static final long LONG_REST_NANOS = 3_000_000_000L;
    /** A key stays down through a brief fault on the bus, but not through an outage longer than this. */
    private static final long OUTAGE_LIMIT_NANOS = 100_000_000;

    private static final long LONGEST_CATCH_UP_NANOS = 50_000_000;

    private final Clock clock;
    private final ScanSettings<?> settings;
    private final boolean passive;
    private final KeypadWiring.Opened parts;
    private final @Nullable LineGuard guard;
    private final ScanResult result;
    private final KeyPipeline pipeline;
    private final Debouncer debouncer;
    private final IntUnaryOperator down;
    private final Outage outage;
    private final EdgeWatch watch = new EdgeWatch();
    private final WatchedScan watchedScan;
    private final UnwatchedScan unwatchedScan;

    private boolean hasEdges;
    private boolean hasStamps;
    private boolean tested;
    private boolean watched;
    private boolean steady;
    private long due;
    private long lastScan;
    private long restingSince = Clock.NEVER;
    private long failingSince = Clock.NEVER;
    private volatile boolean closed;

    ScanLoop(
            Clock clock,
            ScanSettings<?> settings,
            KeypadWiring.Opened parts,
            KeyPipeline pipeline,
            Inlet<?> inlet,
            boolean passive) {
        this.clock = clock;
        this.settings = settings;
        this.passive = passive;
        this.parts = parts;
        this.guard = parts.guard();
        this.result = parts.result();
        this.pipeline = pipeline;
        this.debouncer = pipeline.debouncer();
        this.down = debouncer::down;
        this.outage = new Outage(clock, inlet::report);
        this.watchedScan = new WatchedScan(clock, parts, watch, pipeline, settings);
        this.unwatchedScan = new UnwatchedScan(clock, parts, watch, pipeline, passive);
    }

    /** Tests the lines, and scans until the contacts that are closed already have been debounced. */
    @Override
    public void start(Runnable wake) {
        int sensed = parts.scanner().sensedLines();
        hasEdges = !passive
                && parts.lines().watch(sensed, age -> {
                    if (watch.noteEdge(clock.now() - age)) {
                        wake.run();
                    }
                });
        hasStamps = hasEdges && parts.lines().recordEdges(sensed);
        try {
            due = scan();
            scanUntilSteady(2 * settings.pressNanos);
            // The time until a worker has started is part of opening, when no key is expected to count.
            unwatchedScan.expect(Clock.NEVER, lastScan);
        } catch (DeviceException e) {
            if (!settings.optional || e.isBoardClosed()) {
                throw e;
            }
            due = recover(e);
        }
    }

    @Override
    public synchronized long step(long now) {
        try {
            if (now < due && watched && watchedScan.hasNews(now)) {
                due = Math.min(due, lastScan + MOVING_PAUSE_NANOS);
            }
            if (now < due && (watched || !watch.isArmed())) {
                return due;
            }
            if (isStillResting(now)) {
                due = Math.min(lastScan + settings.restingPause(), pipeline.deadline());
                unwatchedScan.expect(due, lastScan);
                return due;
            }
            due = scan();
            if (passive && unwatchedScan.stall() > 0) {
                // The time away did not count towards debouncing, and the next step may be as late again.
                scanUntilSteady(Math.min(unwatchedScan.stall(), LONGEST_CATCH_UP_NANOS));
            }
            if (debouncer.isSteady()) {
                // A few good scans between two faults do not end the outage.
                failingSince = Clock.NEVER;
            }
            outage.works();
        } catch (Throwable e) {
            if (e instanceof DeviceException fault && fault.isBoardClosed()) {
                throw fault;
            }
            // If an Error ended the loop, callers would wait for ever on a keypad that looks open.
            due = recover(e);
        }
        return due;
    }

    @Override
    public synchronized boolean isReleasePending() {
        return debouncer.isOpening();
    }

    /** Gives the lines back. It does not wait for a step on another thread. */
    @Override
    public void close() {
        closed = true;
        parts.lines().close();
    }

    /** Gives up if the contacts keep moving for this long, stalls aside. */
    private void scanUntilSteady(long patienceNanos) {
        long limit = clock.now() + patienceNanos;
        int stallsAllowed = 3;
        boolean lastTry = false;
        while (!steady && !lastTry) {
            clock.restUntil(Math.min(due, lastScan + MOVING_PAUSE_NANOS));
            long began = clock.now();
            due = scan();
            // A watched scan counts all the time that has passed, so it needs no more.
            if (!watched && unwatchedScan.stall() > 0 && stallsAllowed-- > 0) {
                limit += unwatchedScan.stall();
            }
            lastTry = began > limit;
        }
    }

    /** A key may stay down for hours, so the scan that finds nothing new about it does as little as it can. */
    private boolean isStillResting(long now) {
        boolean punctual = now - due < Debouncer.LONG_STALL_NANOS && now < pipeline.deadline();
        if (watched || !punctual || now - restingSince < LONG_REST_NANOS || hasBrokenLine()) {
            return false;
        }
        parts.reader().begin(now, true);
        boolean unchanged = parts.incremental().isUnchanged(result, false);
        lastScan = unchanged ? clock.now() : lastScan;
        return unchanged;
    }

    /** Scans, passes the result on, and returns when to come back. */
    private long scan() {
        if (!tested) {
            parts.startUpTest().run();
            tested = true;
        }
        long began = clock.now();
        boolean wasWatched = watched;
        if (wasWatched) {
            watch.armFrom(Clock.NEVER);
        } else {
            unwatchedScan.prepare(began);
        }
        boolean resting = restingSince != Clock.NEVER;
        parts.reader().begin(began, resting);
        Outcome outcome = parts.incremental().scan(result, resting, wasWatched && watchedScan.isQuiet(), began);
        long ended = clock.now();
        long seenAt = result.isEmpty() ? ended : parts.reader().activeAt();
        testLines(outcome, ended);

        watched = hasStamps
                && !hasBrokenLine()
                && (result.isEmpty() || began - restingSince < LONG_REST_NANOS)
                && watchedScan.canFollow();
        boolean moving = outcome != Outcome.PARKED && !result.isFirm();
        if (wasWatched) {
            moving |= watchedScan.deliver(began, seenAt, watched);
        } else {
            unwatchedScan.deliver(began, ended, outcome == Outcome.PARKED);
            moving |= watched && watchedScan.begin(began);
        }
        moving |= !parts.reader().isUndisturbed();

        lastScan = clock.now();
        steady = debouncer.isSteady() && !moving;
        restingSince = steady && outcome != Outcome.PARKED ? Math.min(restingSince, ended) : Clock.NEVER;
        long next = watched ? nextWatchedScan(outcome, moving) : nextScan(outcome);
        next = Math.min(next, Math.min(pipeline.deadline(), guard == null ? Clock.NEVER : guard.nextTest()));
        unwatchedScan.expect(next, lastScan);
        return next;
    }

    private void testLines(Outcome outcome, long now) {
        if (guard != null) {
            if (guard.inspect(result, outcome, down, now)) {
                pipeline.keysLost(now);
            }
            pipeline.setLinesInDoubt(guard.hasBrokenLine() || guard.hasAdjacentPair());
            if (guard.hasBrokenLine()) {
                pipeline.loss().noteLoss(now);
            }
        }
    }

    private boolean hasBrokenLine() {
        return guard != null && guard.hasBrokenLine();
    }

    private long nextWatchedScan(Outcome outcome, boolean moving) {
        if (moving || debouncer.isFading()) {
            return lastScan + MOVING_PAUSE_NANOS;
        }
        // A second key on the same sensed line makes no edge.
        return outcome == Outcome.PARKED ? Clock.NEVER : lastScan + settings.watchedPause();
    }

    private long nextScan(Outcome outcome) {
        boolean parked = outcome == Outcome.PARKED;
        boolean armed = hasEdges && parked && !hasBrokenLine() && (steady || pipeline.hasKnob());
        boolean wasArmed = watch.isArmed();
        if (armed != wasArmed) {
            watch.armFrom(armed ? lastScan : Clock.NEVER);
        }
        if (!steady || (armed && !wasArmed)) {
            // An edge just before arming woke nobody, so sleep only after one more scan.
            return lastScan + MOVING_PAUSE_NANOS;
        }
        if (parked) {
            // While an expander's interrupt cannot be relied on it is polled as well, but an edge is evidence all the
            // same.
            long edgesUntil = armed ? parts.lines().edgesSufficeUntil() : 0;
            return edgesUntil > lastScan ? edgesUntil : lastScan + settings.pollNanos;
        }
        return lastScan + (lastScan - restingSince >= LONG_REST_NANOS ? settings.restingPause() : STEADY_PAUSE_NANOS);
    }

    private long recover(Throwable failure) {
        if (closed) {
            return Clock.NEVER;
        }
        long now = clock.now();
        watch.armFrom(Clock.NEVER);
        watched = false;
        restingSince = Clock.NEVER;
        unwatchedScan.expect(now + RETRY_PAUSE_NANOS, now);
        failingSince = Math.min(failingSince, now);
        try {
            pipeline.loss().setPresent(true);
            pipeline.loss().noteLoss(now);
            pipeline.restart();
            if (now - failingSince >= OUTAGE_LIMIT_NANOS) {
                pipeline.releaseAll(now);
            }
            outage.report(
                    failure instanceof DeviceException fault
                            ? fault
                            : new DeviceException("keypad: the scan failed: " + failure, failure));
        } catch (OutOfMemoryError stillShort) {
            // The next try fails likewise and reports it, or finds that all is well.
        }
        return now + RETRY_PAUSE_NANOS;
    }
}
