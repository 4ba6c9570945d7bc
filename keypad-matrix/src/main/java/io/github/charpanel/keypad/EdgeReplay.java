package io.github.charpanel.keypad;

import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.lines.MergedEdges;
import io.github.charpanel.keypad.scan.ScanResult;
import io.github.charpanel.keypad.scan.Scanner;

/**
 * Reconstructs what the contacts did between two scans from the timestamps of edges, and passes that to the pipeline.
 *
 * <p>Buttons have a line each, so they are replayed exactly. On a matrix an edge gives only the column. The contact is
 * taken to be the one that the earlier scan saw if the line has only bounced since, and the one that the later scan saw
 * if the line stayed active until then. A tap that reaches neither scan cannot be identified, and is reported as lost.
 */
final class EdgeReplay {
    /** What fell due this recently is left to the scan itself. */
    private static final long PUNCTUAL_NANOS = 2_000_000;

    private final Scanner scanner;
    private final KeyPipeline pipeline;
    private final long shortestTapNanos;
    private final boolean eager;
    private final ScanResult earlier;
    private final ScanResult reconstructed;
    private final long[] changedAt = new long[Integer.SIZE];

    // Sets of lines.
    private int active;
    /** Those whose contact, when they are active, is the one in the earlier scan. */
    private int linesFromEarlierScan;
    /** Those whose contact is the one in the later scan. */
    private int linesFromLaterScan;
    /** Those that are active or bouncing for a key, or for a contact that is known to be held back. */
    private int linesWithKnownKey;

    EdgeReplay(Scanner scanner, int rows, KeyPipeline pipeline, ScanSettings<?> settings) {
        this.scanner = scanner;
        this.pipeline = pipeline;
        this.shortestTapNanos = Math.max(settings.pressNanos, ScanResult.BOUNCE_NANOS) + ScanResult.BOUNCE_NANOS / 2;
        this.eager = settings.eager;
        this.earlier = new ScanResult(rows);
        this.reconstructed = new ScanResult(rows);
    }

    /** Returns whether edges will show every move of these contacts, since each has its sensed line to itself. */
    boolean canFollow(ScanResult result) {
        int lines = 0;
        int contacts = 0;
        for (int row = 0; row < result.rows(); row++) {
            int columns = result.seen(row) | pipeline.debouncer().down(row);
            lines |= scanner.sensedLinesOf(row, columns);
            contacts += Integer.bitCount(columns);
        }
        return Integer.bitCount(lines) == contacts;
    }

    /** Replays the first edges of the log, and the time up to {@code end}, when the later scan began. */
    void replay(MergedEdges edges, int count, long end, ScanResult later) {
        linesFromEarlierScan = -1;
        linesFromLaterScan = 0;
        reconstructContacts(later);
        for (int edge = 0; edge < count; edge++) {
            int line = edges.line(edge);
            long time = edges.time(edge);
            if (edges.isActive(edge) != ((active >> line & 1) != 0)) {
                runUntil(time);
                if (edges.isActive(edge)) {
                    // An eager key counts at once, and the edge may be that of another key's bounce.
                    chooseScanFor(line, time, !eager && staysActive(edges, edge, count));
                }
                flip(line, time);
                reconstructContacts(later);
                pipeline.update(reconstructed, time, 0, true);
            }
        }
        // Otherwise a contact moved unseen, and nothing says when.
        if (reconstructed.sawSameAs(later)) {
            runUntil(end - PUNCTUAL_NANOS);
        }
    }

    /** Replays the edges before {@code end}, after which some are missing. */
    void replayPart(MergedEdges edges, long end) {
        replay(edges, edges.countBefore(end), end, new ScanResult(reconstructed.rows()));
    }

    /**
     * Takes a scan that the pipeline has had, and the lines that were active when it had driven all rows again.
     *
     * @param replayed whether the time since the scan before has been replayed
     * @return whether the scan's contacts are just those that make these lines active
     */
    boolean resume(ScanResult result, int activeLines, long time, boolean replayed) {
        earlier.copy(result);
        reconstructed.copy(result);
        linesWithKnownKey |= replayed ? 0 : active;
        for (int rest = active ^ activeLines; rest != 0; rest &= rest - 1) {
            flip(Integer.numberOfTrailingZeros(rest), time);
        }
        int known = pipeline.debouncer().isAmbiguous() ? active : linesOfKeys();
        // During a slow scan one key may have come up, and another gone down on the same line.
        for (int rest = linesWithKnownKey & active & ~known; rest != 0; rest &= rest - 1) {
            changedAt[Integer.numberOfTrailingZeros(rest)] = time;
        }
        linesWithKnownKey = (linesWithKnownKey & ~active) | known;
        int expected = 0;
        for (int row = 0; row < result.rows(); row++) {
            expected |= scanner.sensedLinesOf(row, result.seen(row));
        }
        return expected == active;
    }

    /** Goes on from the last edge, in place of a scan that cannot be used. */
    void skipScan() {
        earlier.copy(reconstructed);
    }

    /** Returns the lines that were active after the last edge or scan. */
    int activeLines() {
        return active;
    }

    private void runUntil(long time) {
        while (pipeline.deadline() <= time) {
            pipeline.update(reconstructed, pipeline.deadline(), 0, true);
        }
    }

    private void chooseScanFor(int line, long activeAt, boolean reachesLaterScan) {
        if (reachesLaterScan) {
            linesFromLaterScan |= 1 << line;
        }
        if (reachesLaterScan || activeAt - changedAt[line] >= ScanResult.BOUNCE_NANOS) {
            linesFromEarlierScan &= ~(1 << line);
        }
    }

    private static boolean staysActive(MergedEdges edges, int edge, int count) {
        for (int next = edge + 1; next < count; next++) {
            if (edges.line(next) == edges.line(edge) && !edges.isActive(next)) {
                return false;
            }
        }
        return true;
    }

    private void flip(int line, long time) {
        int bit = 1 << line;
        long lasted = time - changedAt[line];
        linesWithKnownKey |= linesOfKeys();
        boolean wasActive = (active & bit) != 0;
        if (!wasActive && lasted >= ScanResult.BOUNCE_NANOS) {
            linesWithKnownKey &= ~bit;
        } else if (wasActive
                && lasted >= shortestTapNanos
                && (linesWithKnownKey & bit) == 0
                && scanner.drivenLines() != 0) {
            pipeline.emitLossEvent(time);
        }
        active ^= bit;
        changedAt[line] = time;
    }

    /** Returns the lines of the contacts that count as keys and are reconstructed as closed. */
    private int linesOfKeys() {
        int lines = 0;
        for (int row = 0; row < reconstructed.rows(); row++) {
            lines |= scanner.sensedLinesOf(
                    row, reconstructed.seen(row) & pipeline.debouncer().down(row));
        }
        return lines;
    }

    /** Works out the contacts from the active lines. */
    private void reconstructContacts(ScanResult later) {
        reconstructed.clear();
        if (scanner.addContactsOf(active, reconstructed)) {
            return;
        }
        for (int row = 0; row < reconstructed.rows(); row++) {
            int fromEarlier = onLines(row, earlier.seen(row), active & linesFromEarlierScan);
            int fromLater = onLines(row, later.seen(row), active & linesFromLaterScan);
            // One scan is enough only for a contact that shares no line, since only that cannot be a ghost key.
            int sure = (earlier.confirmed(row) & later.confirmed(row))
                    | (fromEarlier & earlier.alone(row))
                    | (fromLater & later.alone(row));
            reconstructed.set(row, fromEarlier | fromLater, (fromEarlier | fromLater) & sure);
        }
    }

    private int onLines(int row, int columns, int lines) {
        int found = 0;
        for (int rest = columns; rest != 0; rest &= rest - 1) {
            int column = Integer.lowestOneBit(rest);
            found |= (scanner.sensedLinesOf(row, column) & lines) == 0 ? 0 : column;
        }
        return found;
    }
}
