package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.keypad.events.Doubt;
import io.github.charpanel.keypad.events.Inlet;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.filter.Debouncer;
import io.github.charpanel.keypad.lines.EdgeLog;
import io.github.charpanel.keypad.lines.Lines;
import io.github.charpanel.keypad.scan.EdgeWatch;
import io.github.charpanel.keypad.scan.LineGuard;
import io.github.charpanel.keypad.scan.Probe;
import io.github.charpanel.keypad.scan.ScanResult;
import io.github.charpanel.keypad.scan.Scanner;
import io.github.charpanel.keypad.scan.Sweep;
import io.github.charpanel.keypad.scan.Sweep.Outcome;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Scans the lines, and decides when to scan again. Between two scans the lines are in one of three states:
 *
 * <ul>
 *   <li><i>watched</i>: they are parked, and their stamped edges are replayed, so it does not matter how late a scan is;
 *   <li><i>armed</i>: an edge only wakes the scan, and from that edge on nothing is seen;
 *   <li><i>polled</i>: nothing is seen.
 * </ul>
 */
final class ScanLoop implements Source {
    // Pauses count from the end of a scan, so that slow lines never make it run flat out.
    private static final long MOVING_PAUSE_NANOS = 1_000_000;
    private static final long STEADY_PAUSE_NANOS = 5_000_000;
    private static final long RETRY_PAUSE_NANOS = 20_000_000;
    /** A key that has rested this long is not being typed, so it is polled in the cheapest way. */
    private static final long LONG_REST_NANOS = 1_000_000_000;
    /** A key stays down through a brief fault on the bus, but not through an outage longer than this. */
    private static final long OUTAGE_LIMIT_NANOS = 100_000_000;
    /** Edges this far apart are more than the bounce of one contact. */
    private static final long TWO_MOVES_NANOS = 25_000_000;

    private static final long LONGEST_CATCH_UP_NANOS = 50_000_000;

    private final Clock clock;
    private final ScanSettings<?> settings;
    private final boolean passive;
    private final Lines lines;
    private final Probe probe;
    private final Scanner scanner;
    private final Sweep sweep;
    private final @Nullable LineGuard guard;
    private final Runnable startUpTest;
    private final ScanResult result;
    private final KeyPipeline pipeline;
    private final Debouncer debouncer;
    private final IntUnaryOperator down;
    private final EdgeReplay replay;
    private final Doubt doubt;
    private final Outage outage;
    private final Punctuality punctuality = new Punctuality();
    private final EdgeWatch watch = new EdgeWatch();

    private boolean hasEdges;
    private boolean hasStamps;
    private boolean tested;
    private boolean watched;
    private boolean steady;
    /** How many edges are known to be older than the scan, even if the clock is too coarse to tell. */
    private int edgesBeforeScan;

    private long due;
    private long lastScan;
    private long wanted = Clock.NEVER;

    private long stall;
    private long restingSince = Clock.NEVER;
    private long failingSince = Clock.NEVER;
    private volatile boolean closed;

    ScanLoop(
            Clock clock,
            ScanSettings<?> settings,
            KeypadWiring.Opened wiring,
            KeyPipeline pipeline,
            Inlet<?> inlet,
            boolean passive) {
        this.clock = clock;
        this.settings = settings;
        this.passive = passive;
        this.lines = wiring.lines();
        this.probe = wiring.probe();
        this.scanner = wiring.scanner();
        this.sweep = wiring.sweep();
        this.guard = wiring.guard();
        this.startUpTest = wiring.startUpTest();
        this.result = wiring.result();
        this.pipeline = pipeline;
        this.debouncer = pipeline.debouncer();
        this.down = debouncer::down;
        this.replay = new EdgeReplay(scanner, result.rows(), pipeline, settings);
        this.doubt = inlet.doubt();
        this.outage = new Outage(clock, inlet::report);
    }

    /** Tests the lines, and scans until the contacts that are closed already have been debounced. */
    @Override
    public void start(Runnable wake) {
        hasEdges = !passive
                && lines.watch(scanner.sensedLines(), age -> {
                    if (watch.noteEdge(clock.now() - age)) {
                        wake.run();
                    }
                });
        hasStamps = hasEdges && lines.recordEdges(scanner.sensedLines());
        try {
            due = scan();
            scanUntilSteady(2 * settings.pressNanos);
            // The time until a worker has started is part of opening, when no key is expected to count.
            wanted = Clock.NEVER;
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
            edgesBeforeScan = now < due && watched ? lines.readEdges(now).size() : 0;
            // A board also calls the watcher with no edge, when a chip has gone. Only a read shows that.
            if (edgesBeforeScan > 0 || (watched && result.isEmpty() && watch.firstEdge() != Clock.NEVER)) {
                due = Math.min(due, lastScan + MOVING_PAUSE_NANOS);
            }
            if (now < due && (watched || !watch.isArmed())) {
                return due;
            }
            due = scan();
            if (passive && stall > 0) {
                // The time away did not count towards debouncing, and the next step may be as late again.
                scanUntilSteady(Math.min(stall, LONGEST_CATCH_UP_NANOS));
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

    /** Gives the lines back. It does not wait for a step on another thread. */
    @Override
    public void close() {
        closed = true;
        lines.close();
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
            if (stall > 0 && stallsAllowed-- > 0) {
                limit += stall;
            }
            lastTry = began > limit;
        }
    }

    private long scan() {
        if (!tested) {
            startUpTest.run();
            tested = true;
        }
        long began = clock.now();
        boolean wasWatched = watched;
        boolean wasArmed = !wasWatched && watch.isArmed();
        long since = wasWatched ? began : Math.min(began, Math.min(watch.firstEdge(), wanted));
        long firstEdge = wasArmed && result.isEmpty() ? watch.firstEdge() : Clock.NEVER;
        long lastEdge = watch.lastEdge();
        watch.armFrom(wasArmed ? began : Clock.NEVER);

        probe.begin(began, restingSince != Clock.NEVER);
        Outcome outcome = sweep.scan(result, restingSince != Clock.NEVER, began);
        if (outcome == Outcome.VERIFIED && canWatch(began)) {
            sweep.park();
        }
        long now = clock.now();
        long seenAt = result.isEmpty() ? now : probe.activeAt();
        stall = punctuality.stallIn(Math.max(0, now - since - probe.settleTime()), outcome == Outcome.PARKED);
        boolean lineBroke = guard != null && inspect(guard, outcome, now);
        // The first edge was a press. A later one, or a scan that finds nothing, shows that it has ended unseen.
        if (lineBroke || (result.isEmpty() ? began : lastEdge) - TWO_MOVES_NANOS >= firstEdge) {
            pipeline.keysLost(began);
        }

        watched = canWatch(began);
        boolean moving = outcome != Outcome.PARKED && !result.isFirm();
        if (!wasWatched) {
            deliverUnwatched(since, began, now);
        }
        if (watched || wasWatched) {
            moving |= deliverEdges(wasWatched, began, seenAt);
        }
        moving |= !probe.isUndisturbed();

        lastScan = clock.now();
        steady = debouncer.isSteady() && !moving;
        restingSince = steady && outcome != Outcome.PARKED ? Math.min(restingSince, now) : Clock.NEVER;
        long next = watched ? nextWatched(outcome, moving) : nextUnwatched(outcome, wasArmed);
        next = Math.min(next, Math.min(pipeline.deadline(), guard == null ? Clock.NEVER : guard.nextTest()));
        wanted = Math.max(next, lastScan);
        return next;
    }

    private boolean inspect(LineGuard matrix, Outcome outcome, long now) {
        boolean lineBroke = matrix.inspect(result, outcome, down, now);
        pipeline.setLinesInDoubt(matrix.hasBrokenLine() || matrix.hasAdjacentPair());
        if (matrix.hasBrokenLine()) {
            doubt.noteLoss(now);
        }
        return lineBroke;
    }

    private boolean canWatch(long now) {
        return hasStamps
                && (guard == null || !guard.hasBrokenLine())
                && (result.isEmpty() || now - restingSince < LONG_REST_NANOS)
                && replay.canFollow(result);
    }

    private void deliverUnwatched(long since, long began, long now) {
        // When to step a passive keypad is the application's choice, and so is the risk.
        if (!passive) {
            long pause = since == wanted ? Math.min(since - lastScan, 2 * STEADY_PAUSE_NANOS) : 0;
            doubt.noteStall(began - since + pause, began);
            pipeline.delayHolds(stall);
        }
        doubt.noteStall(probe.longestGap(), probe.readAt());
        pipeline.update(result, now, stall, false);
        // The lines were tested after the scan, so a stall in that is kept out of the debouncing only now.
        long skipped = Math.max(0, clock.now() - now - Punctuality.STALL_NANOS);
        debouncer.skip(skipped);
        stall += skipped;
    }

    /** Replays the edges up to this scan and then the scan itself, and returns whether a contact has moved since. */
    private boolean deliverEdges(boolean wasWatched, long began, long seenAt) {
        int active = watched ? sweep.park() : 0;
        // Armed before the log is read, so that no edge falls between the two.
        watch.armFrom(watched ? probe.readAt() : Clock.NEVER);
        long end = clock.now();
        EdgeLog edges = lines.readEdges(end);
        int older = Math.max(edgesBeforeScan, edges.countBefore(began));
        edgesBeforeScan = 0;
        boolean moved = probe.hasMovedLines();
        boolean complete = wasWatched && edges.completeUntil() == Clock.NEVER;
        if (complete && !moved && older < edges.size()) {
            // Nothing says whether the lines were read before or after that edge, so only the edges count.
            replay.replay(edges, edges.size(), end, result);
            replay.skipScan();
            edges.dropBefore(end + 1);
            return true;
        }
        if (complete) {
            replay.replay(edges, older, began, result);
            // While the scan moved the lines, their edges were its own, so it was not watched.
            long gap = moved ? probe.longestGap() : 0;
            doubt.noteStall((replay.activeLines() & ~active) == 0 ? 0 : gap, end);
            pipeline.delayHolds(gap);
            pipeline.update(result, seenAt, 0, true);
        } else if (wasWatched) {
            replay.replayPart(edges, Math.min(began, edges.completeUntil()));
            pipeline.keysLost(began);
            pipeline.restart();
            pipeline.update(result, seenAt, 0, false);
        }
        boolean agrees = replay.resume(result, active, probe.readAt(), complete && watched);
        // An edge at the very time of the read may be the scan's own.
        edges.dropBefore((moved ? probe.readAt() : began) + 1);
        return watched && (!agrees || edges.size() > 0);
    }

    private long nextWatched(Outcome outcome, boolean moving) {
        if (moving || debouncer.isFading()) {
            return lastScan + MOVING_PAUSE_NANOS;
        }
        // A second key on the same sensed line makes no edge.
        return outcome == Outcome.PARKED ? Clock.NEVER : lastScan + settings.watchedPause();
    }

    private long nextUnwatched(Outcome outcome, boolean wasArmed) {
        boolean parked = outcome == Outcome.PARKED;
        long edgesUntil =
                hasEdges && parked && (guard == null || !guard.hasBrokenLine()) ? lines.edgesSufficeUntil() : 0;
        boolean armed = edgesUntil > lastScan && (steady || pipeline.hasKnob());
        if (armed != wasArmed) {
            watch.armFrom(armed ? lastScan : Clock.NEVER);
        }
        if (!steady || (armed && !wasArmed)) {
            // An edge just before arming woke nobody, so sleep only after one more scan.
            return lastScan + MOVING_PAUSE_NANOS;
        }
        if (parked) {
            return armed ? edgesUntil : lastScan + settings.pollNanos;
        }
        boolean longRest = lastScan - restingSince >= LONG_REST_NANOS;
        return lastScan + (longRest ? settings.restingPause() : STEADY_PAUSE_NANOS);
    }

    private long recover(Throwable failure) {
        if (closed) {
            return Clock.NEVER;
        }
        long now = clock.now();
        watch.armFrom(Clock.NEVER);
        watched = false;
        restingSince = Clock.NEVER;
        wanted = now + RETRY_PAUSE_NANOS;
        failingSince = Math.min(failingSince, now);
        try {
            doubt.setPresent(true);
            doubt.noteLoss(now);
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
        return wanted;
    }
}
