package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.filter.Debouncer;
import io.github.charpanel.keypad.lines.MergedEdges;
import io.github.charpanel.keypad.scan.EdgeWakeup;
import io.github.charpanel.keypad.scan.ScanResult;

/**
 * Passes scans on where the board records the times of edges. The edges between two scans are replayed with their
 * original times.
 */
final class EdgeReplayMode {
    private final Clock clock;
    private final KeypadWiring.Opened parts;
    private final ScanResult result;
    private final EdgeWakeup wakeup;
    private final KeyPipeline pipeline;
    private final EdgeReplay replay;
    private final ScanGap scanGap;
    /** How many edges are known to be older than the next scan, even if the clock is too coarse to tell. */
    private int olderEdges;

    EdgeReplayMode(
            Clock clock, KeypadWiring.Opened parts, EdgeWakeup wakeup, KeyPipeline pipeline, ScanSettings<?> settings) {
        this.clock = clock;
        this.parts = parts;
        this.result = parts.result();
        this.wakeup = wakeup;
        this.pipeline = pipeline;
        this.replay = new EdgeReplay(parts.scanner(), result.rows(), pipeline, settings);
        this.scanGap = new ScanGap(parts.scanner(), result.rows(), pipeline);
    }

    /** Returns whether edges would show every move of the contacts that are closed. */
    boolean canFollow() {
        return replay.canFollow(result);
    }

    /** Fetches the new edges, and returns whether there is a reason to scan. */
    boolean pollEdges(long now) {
        olderEdges = parts.lines().readEdges(now).size();
        // A board also calls the watcher with no edge, when a chip has gone. Only a read shows that.
        return olderEdges > 0 || (result.isEmpty() && wakeup.firstEdge() != Clock.NEVER);
    }

    /** Returns whether the sensed lines are, as far as is known, at the levels that the last scan left. */
    boolean isQuiet() {
        return olderEdges == 0;
    }

    /** Enters this mode after a scan that has been passed on, and returns whether the contacts have moved since. */
    boolean begin(long began) {
        int active = driveAllAndArm();
        scanGap.take(result, 0, began, false);
        return resume(parts.lines().readEdges(clock.now()), active, began, false);
    }

    /**
     * Passes on what happened before a scan and then the scan, and returns whether the contacts have moved since.
     *
     * @param seenAt when the scan saw its contacts
     * @param staysInMode whether this mode goes on after the scan
     */
    boolean deliver(long began, long seenAt, boolean staysInMode) {
        int active = staysInMode ? driveAllAndArm() : 0;
        long end = clock.now();
        MergedEdges edges = parts.lines().readEdges(end);
        int older = Math.max(olderEdges, edges.countBefore(began));
        olderEdges = 0;
        boolean movedLines = parts.reader().hasMovedLines();
        long gap = movedLines ? parts.reader().longestGap() : 0;
        scanGap.judge(result);
        if (older > 0) {
            scanGap.noteEdges();
        }
        boolean complete = edges.completeUntil() == Clock.NEVER;
        if (!complete) {
            handleOverflow(edges, began);
        } else if (!movedLines && older < edges.size()) {
            // Nothing says whether the lines were read before or after that edge, so only the edges count.
            replay.replay(edges, edges.size(), end, result);
            replay.skipScan();
            edges.dropBefore(end + 1);
            return true;
        } else {
            replay.replay(edges, older, began, result);
            pipeline.delayHolds(gap);
        }
        boolean newContact = replay.activeLines() == 0 && parts.reader().activeAt() >= began;
        boolean scanAgain = scanGap.take(result, gap, end, newContact);
        if (!staysInMode) {
            scanGap.judge(result);
        }
        pipeline.update(result, seenAt, 0, complete);
        return staysInMode && (resume(edges, active, began, complete) || scanAgain);
    }

    private void handleOverflow(MergedEdges edges, long began) {
        replay.replayPart(edges, Math.min(began, edges.completeUntil()));
        pipeline.emitLossEvent(began);
        pipeline.restart();
    }

    /** The log is read only after this, so that no edge falls between the two. */
    private int driveAllAndArm() {
        int active = parts.incremental().driveAll();
        wakeup.armFrom(parts.reader().readAt());
        return active;
    }

    private boolean resume(MergedEdges edges, int active, long began, boolean replayed) {
        long readAt = parts.reader().readAt();
        olderEdges = 0;
        // An edge at the very time of the read may be the scan's own.
        edges.dropBefore((parts.reader().hasMovedLines() ? readAt : began) + 1);
        // After a stall in the last read, some levels are later than its time. All rows were driven, so the edges tell.
        boolean stalled = parts.reader().hasMovedLines() && clock.now() - readAt >= Debouncer.LONG_STALL_NANOS;
        // The first edges may be the scan's own, stamped late.
        int activeAtRead = stalled ? edges.activeAt(readAt + ScanResult.BOUNCE_NANOS, active) : active;
        boolean agrees = replay.resume(result, activeAtRead, readAt, replayed);
        return !agrees || edges.size() > 0;
    }
}
