package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.scan.EdgeWatch;
import io.github.charpanel.keypad.scan.LineReader;
import io.github.charpanel.keypad.scan.ScanResult;

/**
 * Passes scans on while nothing is seen between them: the lines are polled, or an edge does no more than wake the scan.
 * So it has to tell a scan that was held up from one that is merely slow. Slow lines and slow loops are slow every time.
 */
final class UnwatchedScan {
    /** A scan was held up if it ended this much later than twice what is usual. */
    private static final long STALL_NANOS = 2_000_000;
    /** Edges this far apart are more than the bounce of one contact. */
    private static final long TWO_MOVES_NANOS = 25_000_000;
    /** Of a pause that was meant, at most this much counts as part of a stall that follows it. */
    private static final long USUAL_PAUSE_NANOS = 10_000_000;

    private static final int REMEMBERED = 4;

    private final Clock clock;
    private final LineReader reader;
    private final ScanResult result;
    private final EdgeWatch watch;
    private final KeyPipeline pipeline;
    private final boolean passive;
    // Kept apart, or a slow bus's quick scans of an idle keypad would make every scan for a key seem held up.
    private final long[] idleDelays = new long[REMEMBERED];
    private final long[] busyDelays = new long[REMEMBERED];

    /** When the scan should have begun. */
    private long wanted = Clock.NEVER;

    private long pause;
    private long firstEdgeOfPress;
    private long lastEdge;
    private long stall;

    UnwatchedScan(Clock clock, KeypadWiring.Opened parts, EdgeWatch watch, KeyPipeline pipeline, boolean passive) {
        this.clock = clock;
        this.reader = parts.reader();
        this.result = parts.result();
        this.watch = watch;
        this.pipeline = pipeline;
        this.passive = passive;
    }

    /** Notes when the next scan is due. */
    void expect(long due, long now) {
        wanted = Math.max(due, now);
        pause = Math.min(wanted - now, USUAL_PAUSE_NANOS);
    }

    /** Takes the edges that came before a scan. */
    void prepare(long began) {
        long firstEdge = watch.firstEdge();
        pause = firstEdge < wanted ? 0 : pause;
        wanted = Math.min(began, Math.min(firstEdge, wanted));
        firstEdgeOfPress = result.isEmpty() ? firstEdge : Clock.NEVER;
        lastEdge = watch.lastEdge();
        watch.armFrom(watch.isArmed() ? began : Clock.NEVER);
    }

    /**
     * Passes a scan on.
     *
     * @param ended when the contacts had been read, and the tests of the lines began
     * @param idle whether one read was enough
     */
    void deliver(long began, long ended, boolean idle) {
        stall = stallIn(Math.max(0, ended - wanted - reader.settleTime()), idle);
        // A later edge, or a scan that finds nothing, shows that the press has ended unseen.
        if ((result.isEmpty() ? began : lastEdge) - TWO_MOVES_NANOS >= firstEdgeOfPress) {
            pipeline.keysLost(began);
        }
        // When to step a passive keypad is the application's choice, and so is the risk.
        if (!passive) {
            pipeline.loss().noteStall(began - wanted + pause, began);
            pipeline.delayHolds(stall);
        }
        pipeline.loss().noteStall(reader.longestGap(), reader.readAt());
        pipeline.update(result, ended, stall, false);
        // The tests came after the reads, so a stall in them is kept out of the debouncing only now.
        long stallInTests = Math.max(0, clock.now() - ended - STALL_NANOS);
        pipeline.debouncer().skip(stallInTests);
        stall += stallInTests;
    }

    /** Returns for how long the last scan was held up. */
    long stall() {
        return stall;
    }

    /** Takes the time from when a scan was wanted to its end, and returns how much of that was a stall. */
    private long stallIn(long delay, boolean idle) {
        long usual = 0;
        for (int i = 0; i < REMEMBERED; i++) {
            usual = Math.max(usual, Math.max(idleDelays[i], idle ? 0 : busyDelays[i]));
        }
        long[] recent = idle ? idleDelays : busyDelays;
        System.arraycopy(recent, 0, recent, 1, REMEMBERED - 1);
        recent[0] = delay;
        return delay > 2 * usual + STALL_NANOS ? delay - usual : 0;
    }
}
