package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.keypad.events.Inlet;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.filter.Debouncer;
import io.github.charpanel.keypad.scan.EdgeWakeup;
import io.github.charpanel.keypad.scan.IncrementalScanner.Outcome;
import io.github.charpanel.keypad.scan.LineGuard;
import io.github.charpanel.keypad.scan.ScanResult;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Scans the lines, and decides when to scan again: often while contacts move, less while a key is held, and not at all
 * while an edge will wake it.
 *
 * <p>It is in {@link EdgeReplayMode} if the board records the times of edges. It changes to {@link SamplingMode} while a
 * line is broken or the device fails, while two keys share a sensed line, and while a key has been held for long.
 */
final class ScanLoop implements Source {
    // Pauses count from the end of a scan, so that slow lines never make it use all of the processor.
    private static final long MOVING_PAUSE_NANOS = 1_000_000;
    private static final long STEADY_PAUSE_NANOS = 5_000_000;
    private static final long RETRY_PAUSE_NANOS = 20_000_000;
    /** A key that is held this long is more than a very long press, so it is polled with the cheapest check. */
    private static final long LONG_HOLD_NANOS = 3_000_000_000L;
    /** A key stays down through a brief fault on the bus, but not through an outage longer than this. */
    private static final long OUTAGE_LIMIT_NANOS = 100_000_000;

    private static final long LONGEST_RESCAN_NANOS = 50_000_000;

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
    private final EdgeWakeup wakeup = new EdgeWakeup();
    private final EdgeReplayMode replayMode;
    private final SamplingMode samplingMode;

    private boolean hasEdges;
    private boolean hasStamps;
    private boolean tested;
    private boolean replaying;
    private boolean steady;
    private long due;
    private long lastScan;
    private long heldSince = Clock.NEVER;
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
        this.replayMode = new EdgeReplayMode(clock, parts, wakeup, pipeline, settings);
        this.samplingMode = new SamplingMode(clock, parts, wakeup, pipeline, passive);
    }

    /** Tests the lines, and scans until the contacts that are closed already have been debounced. */
    @Override
    public void start(Runnable wake) {
        int sensed = parts.scanner().sensedLines();
        hasEdges = !passive
                && parts.lines().watch(sensed, age -> {
                    if (wakeup.noteEdge(clock.now() - age)) {
                        wake.run();
                    }
                });
        hasStamps = hasEdges && parts.lines().recordEdges(sensed);
        try {
            due = scan();
            scanUntilSteady(2 * settings.pressNanos);
            // The time until a worker has started is part of opening, when no key is expected to count.
            samplingMode.expect(Clock.NEVER, lastScan);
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
            if (now < due && replaying && replayMode.pollEdges(now)) {
                due = Math.min(due, lastScan + MOVING_PAUSE_NANOS);
            }
            if (now < due && (replaying || !wakeup.isArmed())) {
                return due;
            }
            if (isStillHeld(now)) {
                due = Math.min(lastScan + settings.polledKeyInterval(), pipeline.deadline());
                samplingMode.expect(due, lastScan);
                return due;
            }
            due = scan();
            if (passive && samplingMode.stall() > 0) {
                // The time away did not count towards debouncing, and the next step may be as late again.
                scanUntilSteady(Math.min(samplingMode.stall(), LONGEST_RESCAN_NANOS));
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

    /** Releases the lines. It does not wait for a step on another thread. */
    @Override
    public void close() {
        closed = true;
        parts.lines().close();
    }

    /** Scans until no contact changes, or until the time-out. Up to three stalls extend it. */
    private void scanUntilSteady(long timeoutNanos) {
        long limit = clock.now() + timeoutNanos;
        int stallsAllowed = 3;
        boolean lastTry = false;
        while (!steady && !lastTry) {
            clock.restUntil(Math.min(due, lastScan + MOVING_PAUSE_NANOS));
            long began = clock.now();
            due = scan();
            // Replay counts all the time that has passed, so it needs no more.
            if (!replaying && samplingMode.stall() > 0 && stallsAllowed-- > 0) {
                limit += samplingMode.stall();
            }
            lastTry = began > limit;
        }
    }

    /** A key may stay down for hours, so the scan that finds nothing new about it does as little as it can. */
    private boolean isStillHeld(long now) {
        boolean punctual = now - due < Debouncer.LONG_STALL_NANOS && now < pipeline.deadline();
        if (replaying || !punctual || !isHeldLong(now) || hasBrokenLine()) {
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
        boolean wasReplaying = replaying;
        if (wasReplaying) {
            wakeup.armFrom(Clock.NEVER);
        } else {
            samplingMode.prepare(began);
        }
        boolean held = heldSince != Clock.NEVER;
        parts.reader().begin(began, held);
        Outcome outcome = parts.incremental().scan(result, held, wasReplaying && replayMode.isQuiet(), began);
        long ended = clock.now();
        long seenAt = result.isEmpty() ? ended : parts.reader().activeAt();
        testLines(outcome, ended);

        replaying = canReplay(began);
        boolean movedSince =
                wasReplaying ? replayMode.deliver(began, seenAt, replaying) : deliverSample(outcome, began, ended);
        return scheduleNextScan(outcome, movedSince, ended);
    }

    private boolean canReplay(long now) {
        return hasStamps && !hasBrokenLine() && (result.isEmpty() || !isHeldLong(now)) && replayMode.canFollow();
    }

    private boolean isHeldLong(long now) {
        return heldSince != Clock.NEVER && now - heldSince >= LONG_HOLD_NANOS;
    }

    /** Returns whether edges show that a contact has moved since the scan. */
    private boolean deliverSample(Outcome outcome, long began, long ended) {
        samplingMode.deliver(began, ended, outcome == Outcome.IDLE);
        return replaying && replayMode.begin(began);
    }

    private long scheduleNextScan(Outcome outcome, boolean movedSince, long ended) {
        boolean unconfirmed = outcome != Outcome.IDLE && !result.isNonEmptyAndConfirmed();
        boolean moving = movedSince || unconfirmed || !parts.reader().isUndisturbed();
        lastScan = clock.now();
        steady = debouncer.isSteady() && !moving;
        heldSince = steady && outcome != Outcome.IDLE ? Math.min(heldSince, ended) : Clock.NEVER;
        long next = replaying ? nextScanInReplay(outcome, moving) : nextSample(outcome);
        next = Math.min(next, Math.min(pipeline.deadline(), guard == null ? Clock.NEVER : guard.nextTest()));
        samplingMode.expect(next, lastScan);
        return next;
    }

    private void testLines(Outcome outcome, long now) {
        if (guard != null) {
            if (guard.inspect(result, outcome, down, now)) {
                pipeline.emitLossEvent(now);
            }
            pipeline.setLinesInDoubt(guard.hasBrokenLine() || guard.hasAdjacentPair());
            if (guard.hasBrokenLine()) {
                pipeline.loss().flagNextPress(now);
            }
        }
    }

    private boolean hasBrokenLine() {
        return guard != null && guard.hasBrokenLine();
    }

    private long nextScanInReplay(Outcome outcome, boolean moving) {
        if (moving || debouncer.hasExpiringContacts()) {
            return lastScan + MOVING_PAUSE_NANOS;
        }
        // A second key on the same sensed line makes no edge.
        return outcome == Outcome.IDLE ? Clock.NEVER : lastScan + settings.heldKeyInterval();
    }

    private long nextSample(Outcome outcome) {
        boolean idle = outcome == Outcome.IDLE;
        boolean armed = hasEdges && idle && !hasBrokenLine() && (steady || pipeline.hasKnob());
        boolean wasArmed = wakeup.isArmed();
        if (armed != wasArmed) {
            wakeup.armFrom(armed ? lastScan : Clock.NEVER);
        }
        if (!steady || (armed && !wasArmed)) {
            // An edge just before arming woke nobody, so sleep only after one more scan.
            return lastScan + MOVING_PAUSE_NANOS;
        }
        if (idle) {
            // Poll as well while the expander's interrupt is unreliable.
            long edgesUntil = armed ? parts.lines().edgesSufficeUntil() : 0;
            return edgesUntil > lastScan ? edgesUntil : lastScan + settings.pollNanos;
        }
        return lastScan + (isHeldLong(lastScan) ? settings.polledKeyInterval() : STEADY_PAUSE_NANOS);
    }

    private long recover(Throwable failure) {
        if (closed) {
            return Clock.NEVER;
        }
        long now = clock.now();
        wakeup.armFrom(Clock.NEVER);
        replaying = false;
        heldSince = Clock.NEVER;
        samplingMode.expect(now + RETRY_PAUSE_NANOS, now);
        failingSince = Math.min(failingSince, now);
        try {
            pipeline.loss().setOngoing(true);
            pipeline.loss().flagNextPress(now);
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
