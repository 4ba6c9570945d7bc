package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.lines.Lines;
import io.github.charpanel.keypad.scan.LineGuard;
import io.github.charpanel.keypad.scan.Probe;
import io.github.charpanel.keypad.scan.Reading;
import io.github.charpanel.keypad.scan.Scanner;
import java.util.function.Consumer;

/** Decides when to scan: often while contacts move, less while a key rests down, and not at all while none is. */
final class ScanLoop {
    // Pauses count from the end of a scan, so that slow lines never make it run flat out.
    private static final long MOVING_PAUSE_NANOS = 1_000_000;
    private static final long STEADY_PAUSE_NANOS = 5_000_000;
    private static final long RETRY_PAUSE_NANOS = 20_000_000;

    /** A key stays down through a hiccup on the bus, but not through an outage longer than this. */
    private static final long BLIND_LIMIT_NANOS = 100_000_000;

    /** A scan was held up if it took this much more than twice the one before. Slow lines are slow every time. */
    private static final long STALL_NANOS = 2_000_000;

    private final Clock clock;
    private final Lines lines;
    private final Scanner scanner;
    private final Probe probe;
    private final LineGuard guard;
    private final Consumer<String> onBrokenLine;
    private final Reading reading;
    private final KeyPipeline pipeline;
    private final Outage outage;
    private final long pollNanos;

    private boolean hasEdges;
    private long due;
    private long lastScanNanos;
    private long blindSince = Clock.NEVER;
    private volatile boolean armed;
    private volatile boolean closed;

    ScanLoop(
            Clock clock,
            Wiring.Opened wiring,
            KeyPipeline pipeline,
            Consumer<DeviceException> onFault,
            long pollNanos) {
        this.clock = clock;
        this.lines = wiring.lines();
        this.scanner = wiring.scanner();
        this.probe = wiring.probe();
        this.reading = wiring.reading();
        this.pipeline = pipeline;
        this.outage = new Outage(clock, onFault);
        this.guard = wiring.guard();
        this.onBrokenLine = line -> onFault.accept(
                new DeviceException(
                        line
                                + ": active while nothing drives it, so its keys are ignored; look for a short on it or on a line that crosses it"));
        this.pollNanos = pollNanos;
    }

    /** Asks for {@code wake} at an edge while it sleeps. Edges at other times are mostly the scan's own. */
    void watch(Runnable wake) {
        hasEdges = lines.watch(scanner.sensedLines(), () -> {
            if (armed) {
                wake.run();
            }
        });
    }

    /** Scans until what is closed already has been debounced, or for this long if it keeps moving. Faults are thrown. */
    void takeStock(long patienceNanos) {
        due = scan();
        long limit = clock.now() + patienceNanos;
        boolean lastLook = false;
        while (!pipeline.isSteady() && !lastLook) {
            clock.restUntil(due);
            // Decided before the scan, so that a thread that was held up does not give up without looking.
            lastLook = clock.now() > limit;
            due = scan();
        }
        if (reading.isStale() && !pipeline.isSteady()) {
            due = scan();
        }
    }

    /**
     * Scans if it is time, and returns when to come back.
     *
     * @throws DeviceException only if the board is closed
     */
    synchronized long step(long now) {
        if (now < due && !armed) {
            return due;
        }
        try {
            due = scan();
            if (pipeline.isSteady()) {
                // Glimpses between faults are no sight: each fault starts the debouncing of a release again.
                blindSince = Clock.NEVER;
            }
            outage.works();
        } catch (DeviceException fault) {
            if (fault.isBoardClosed()) {
                throw fault;
            }
            due = endure(fault);
        } catch (Throwable e) {
            // If this ended the loop, callers would wait for ever on a keypad that looks open.
            due = endure(new DeviceException("keypad: the scan failed: " + e, e));
        }
        return due;
    }

    /** Gives the lines back and releases the keys. It does not wait for a step on another thread. */
    void close() {
        closed = true;
        pipeline.end(clock);
        lines.close();
    }

    private long scan() {
        long began = clock.now();
        boolean resting = guard.scan(reading);
        long now = clock.now();
        if (now - began > 2 * lastScanNanos + STALL_NANOS) {
            reading.markStale();
        }
        lastScanNanos = now - began;
        guard.takeBroken(onBrokenLine);
        if (guard.takeKeysLost()) {
            pipeline.keysLost(now);
        }
        long nextEvent = pipeline.update(reading, now, guard.hasBrokenLine());
        // A key that bounced open before its row was read leaves no trace in the filter, but will be back.
        boolean steady = pipeline.isSteady() && (resting || reading.isFirm());
        probe.relax(steady && !resting);

        boolean wasArmed = armed;
        armed = hasEdges && steady && resting && !guard.hasBrokenLine() && lines.edgesSufficeUntil() > now;
        if (!steady || (armed && !wasArmed)) {
            // An edge just before arming woke nobody, so sleep only after one more look.
            return Math.min(nextEvent, now + MOVING_PAUSE_NANOS);
        }
        return armed
                ? Math.min(nextEvent, lines.edgesSufficeUntil())
                : Math.min(nextEvent, now + (resting ? pollNanos : STEADY_PAUSE_NANOS));
    }

    private long endure(DeviceException fault) {
        if (closed) {
            return Clock.NEVER;
        }
        long now = clock.now();
        armed = false;
        pipeline.missScan();
        blindSince = Math.min(blindSince, now);
        if (now - blindSince >= BLIND_LIMIT_NANOS) {
            pipeline.releaseAll(now);
        }
        outage.report(fault);
        return now + RETRY_PAUSE_NANOS;
    }
}
