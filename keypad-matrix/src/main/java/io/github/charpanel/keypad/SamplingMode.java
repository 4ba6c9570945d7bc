package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.scan.EdgeWakeup;
import io.github.charpanel.keypad.scan.LineReader;
import io.github.charpanel.keypad.scan.ScanResult;

/**
 * Passes scans on while nothing is seen between them: the lines are polled, or an edge does no more than wake the scan.
 * A delay counts as a stall only if it is much longer than the last four, since slow lines are slow every time.
 */
final class SamplingMode {
    /** A scan was held up if it ended this much later than twice what is usual. */
    private static final long STALL_NANOS = 2_000_000;
    /** Edges this far apart are more than the bounce of one contact. */
    private static final long SHORTEST_TAP_NANOS = 25_000_000;
    /** Of a pause that was meant, at most this much counts as part of a stall that follows it. */
    private static final long USUAL_PAUSE_NANOS = 10_000_000;

    private static final int HISTORY_SIZE = 4;

    private final Clock clock;
    private final LineReader reader;
    private final ScanResult result;
    private final EdgeWakeup wakeup;
    private final KeyPipeline pipeline;
    private final boolean passive;
    // Kept apart, or a slow bus's quick scans of an idle keypad would make every scan for a key seem held up.
    private final long[] idleDelays = new long[HISTORY_SIZE];
    private final long[] busyDelays = new long[HISTORY_SIZE];

    /** When the scan should have begun. */
    private long scheduledAt = Clock.NEVER;

    private long pause;
    private long firstEdgeOfPress;
    private long lastEdge;
    private long stall;

    SamplingMode(Clock clock, KeypadWiring.Opened parts, EdgeWakeup wakeup, KeyPipeline pipeline, boolean passive) {
        this.clock = clock;
        this.reader = parts.reader();
        this.result = parts.result();
        this.wakeup = wakeup;
        this.pipeline = pipeline;
        this.passive = passive;
    }

    /** Notes when the next scan is due. */
    void expect(long due, long now) {
        scheduledAt = Math.max(due, now);
        pause = Math.min(scheduledAt - now, USUAL_PAUSE_NANOS);
    }

    /** Takes the edges that came before a scan. */
    void prepare(long began) {
        long firstEdge = wakeup.firstEdge();
        pause = firstEdge < scheduledAt ? 0 : pause;
        scheduledAt = Math.min(began, Math.min(firstEdge, scheduledAt));
        firstEdgeOfPress = result.isEmpty() ? firstEdge : Clock.NEVER;
        lastEdge = wakeup.lastEdge();
        wakeup.armFrom(wakeup.isArmed() ? began : Clock.NEVER);
    }

    /**
     * Passes a scan on.
     *
     * @param ended when the contacts had been read, and the tests of the lines began
     * @param idle whether one read was enough
     */
    void deliver(long began, long ended, boolean idle) {
        stall = stallIn(Math.max(0, ended - scheduledAt - reader.settleTime()), idle);
        // A later edge, or a scan that finds nothing, shows that the press has ended unseen.
        long pressEnded = result.isEmpty() ? began : lastEdge;
        if (firstEdgeOfPress != Clock.NEVER && pressEnded - firstEdgeOfPress >= SHORTEST_TAP_NANOS) {
            pipeline.emitLossEvent(began);
        }
        // When to step a passive keypad is the application's choice, and so is the risk.
        if (!passive) {
            pipeline.loss().noteStall(began - scheduledAt + pause, began);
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
        for (int i = 0; i < HISTORY_SIZE; i++) {
            usual = Math.max(usual, Math.max(idleDelays[i], idle ? 0 : busyDelays[i]));
        }
        long[] recent = idle ? idleDelays : busyDelays;
        System.arraycopy(recent, 0, recent, 1, HISTORY_SIZE - 1);
        recent[0] = delay;
        return delay > 2 * usual + STALL_NANOS ? delay - usual : 0;
    }
}
