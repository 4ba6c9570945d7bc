package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.events.KeyLoss;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.lines.EdgeLog;
import io.github.charpanel.keypad.scan.EdgeWatch;
import io.github.charpanel.keypad.scan.ScanResult;

/**
 * Passes scans on while the lines are <i>watched</i>: they are parked between scans, and their stamped edges are
 * replayed, so it does not matter how late a scan is.
 */
final class WatchedScan {
    private final Clock clock;
    private final KeypadWiring.Opened parts;
    private final ScanResult result;
    private final EdgeWatch watch;
    private final KeyPipeline pipeline;
    private final EdgeReplay replay;
    private final KeyLoss loss;
    /** How many edges are known to be older than the next scan, even if the clock is too coarse to tell. */
    private int olderEdges;

    WatchedScan(
            Clock clock, KeypadWiring.Opened parts, EdgeWatch watch, KeyPipeline pipeline, ScanSettings<?> settings) {
        this.clock = clock;
        this.parts = parts;
        this.result = parts.result();
        this.watch = watch;
        this.pipeline = pipeline;
        this.replay = new EdgeReplay(parts.scanner(), result.rows(), pipeline, settings);
        this.loss = pipeline.loss();
    }

    /** Returns whether edges would show every move of the contacts that are closed. */
    boolean canFollow() {
        return replay.canFollow(result);
    }

    /** Returns whether something has happened on the lines since the last scan. */
    boolean hasNews(long now) {
        olderEdges = parts.lines().readEdges(now).size();
        // A board also calls the watcher with no edge, when a chip has gone. Only a read shows that.
        return olderEdges > 0 || (result.isEmpty() && watch.firstEdge() != Clock.NEVER);
    }

    /** Returns whether the parked lines are, as far as is known, at the levels that the last scan left. */
    boolean isQuiet() {
        return olderEdges == 0;
    }

    /** Begins to watch after a scan that has been passed on, and returns whether the contacts have moved since. */
    boolean begin(long began) {
        int active = park();
        return resume(parts.lines().readEdges(clock.now()), active, began, false);
    }

    /**
     * Passes on what happened before a scan and then the scan, and returns whether the contacts have moved since.
     *
     * @param seenAt when the scan saw its contacts
     * @param goesOn whether the lines will be watched after this scan too
     */
    boolean deliver(long began, long seenAt, boolean goesOn) {
        int active = goesOn ? park() : 0;
        long end = clock.now();
        EdgeLog edges = parts.lines().readEdges(end);
        int older = Math.max(olderEdges, edges.countBefore(began));
        olderEdges = 0;
        boolean movedLines = parts.reader().hasMovedLines();
        boolean complete = edges.completeUntil() == Clock.NEVER;
        if (!complete) {
            replay.replayPart(edges, Math.min(began, edges.completeUntil()));
            pipeline.keysLost(began);
            pipeline.restart();
        } else if (!movedLines && older < edges.size()) {
            // Nothing says whether the lines were read before or after that edge, so only the edges count.
            replay.replay(edges, edges.size(), end, result);
            replay.skipScan();
            edges.dropBefore(end + 1);
            return true;
        } else {
            replay.replay(edges, older, began, result);
            // While the scan moved the lines, their edges were its own, so it was not watched.
            long gap = movedLines ? parts.reader().longestGap() : 0;
            loss.noteStall((replay.activeLines() & ~active) == 0 ? 0 : gap, end);
            pipeline.delayHolds(gap);
        }
        pipeline.update(result, seenAt, 0, complete);
        return goesOn && resume(edges, active, began, complete);
    }

    /** The log is read only after this, so that no edge falls between the two. */
    private int park() {
        int active = parts.incremental().park();
        watch.armFrom(parts.reader().readAt());
        return active;
    }

    private boolean resume(EdgeLog edges, int active, long began, boolean replayed) {
        long readAt = parts.reader().readAt();
        boolean agrees = replay.resume(result, active, readAt, replayed);
        olderEdges = 0;
        // An edge at the very time of the read may be the scan's own.
        edges.dropBefore((parts.reader().hasMovedLines() ? readAt : began) + 1);
        return !agrees || edges.size() > 0;
    }
}
