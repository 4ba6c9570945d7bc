package io.github.charpanel.keypad;

import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.lines.EdgeLog;
import io.github.charpanel.keypad.scan.ScanResult;
import io.github.charpanel.keypad.scan.Scanner;

/**
 * Tells the pipeline what the contacts did between two scans, from the stamped edges of the parked lines. So a program
 * that was held up makes the same events as one that was not, with the same times.
 *
 * <p>A button's line names its contact. A matrix's line only shows that some contact of a column is closed. That is
 * taken for the contact that the earlier scan saw if the line has only bounced since, and for the one that the later
 * scan saw if the line stayed active until then. A tap that reaches neither scan has no name, and is reported as lost.
 */
final class EdgeReplay {
    /** A line that is inactive for less than this is bouncing. */
    private static final long BOUNCE_NANOS = 10_000_000;

    /** What fell due this recently is left to the scan itself. */
    private static final long PUNCTUAL_NANOS = 2_000_000;

    private final Scanner scanner;
    private final KeyPipeline pipeline;
    private final long shortestTapNanos;
    private final boolean eager;
    private final ScanResult earlier;
    private final ScanResult shown;
    private final long[] changedAt = new long[Integer.SIZE];

    // Sets of lines.
    private int active;
    private int asEarlier;
    private int asLater;
    /** Those that are active or bouncing for a key, or for a contact that is known to be held back. */
    private int explained;

    EdgeReplay(Scanner scanner, int rows, KeyPipeline pipeline, ScanSettings<?> settings) {
        this.scanner = scanner;
        this.pipeline = pipeline;
        this.shortestTapNanos = Math.max(settings.pressNanos, BOUNCE_NANOS) + BOUNCE_NANOS / 2;
        this.eager = settings.eager;
        this.earlier = new ScanResult(rows);
        this.shown = new ScanResult(rows);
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
    void replay(EdgeLog edges, int count, long end, ScanResult later) {
        asEarlier = -1;
        asLater = 0;
        show(later);
        for (int edge = 0; edge < count; edge++) {
            int line = edges.line(edge);
            long time = edges.time(edge);
            if (edges.isActive(edge) != ((active >> line & 1) != 0)) {
                runUntil(time);
                if (edges.isActive(edge)) {
                    // An eager key counts at once, and the edge may be that of another key's bounce.
                    asLater |= !eager && staysActive(edges, edge, count) ? 1 << line : 0;
                    asEarlier &= time - changedAt[line] < BOUNCE_NANOS ? ~asLater : ~(1 << line);
                }
                flip(line, time);
                show(later);
                pipeline.update(shown, time, 0, true);
            }
        }
        // Otherwise a contact moved unseen, and nothing says when.
        if (shown.sawSameAs(later)) {
            runUntil(end - PUNCTUAL_NANOS);
        }
    }

    /** Replays the edges before {@code end}, after which some are missing. */
    void replayPart(EdgeLog edges, long end) {
        replay(edges, edges.countBefore(end), end, new ScanResult(shown.rows()));
    }

    /**
     * Takes a scan that the pipeline has had, and the lines that were active when it had parked them.
     *
     * @param replayed whether the time since the scan before has been replayed
     * @return whether the scan's contacts are just those that make these lines active
     */
    boolean resume(ScanResult result, int activeLines, long time, boolean replayed) {
        earlier.copy(result);
        shown.copy(result);
        explained |= replayed ? 0 : active;
        for (int rest = active ^ activeLines; rest != 0; rest &= rest - 1) {
            flip(Integer.numberOfTrailingZeros(rest), time);
        }
        int known = pipeline.debouncer().isAmbiguous() ? active : linesOfKeys();
        // During a slow scan one key may have come up, and another gone down on the same line.
        for (int rest = explained & active & ~known; rest != 0; rest &= rest - 1) {
            changedAt[Integer.numberOfTrailingZeros(rest)] = time;
        }
        explained = (explained & ~active) | known;
        int expected = 0;
        for (int row = 0; row < result.rows(); row++) {
            expected |= scanner.sensedLinesOf(row, result.seen(row));
        }
        return expected == active;
    }

    /** Goes on from the last edge, in place of a scan that cannot be used. */
    void skipScan() {
        earlier.copy(shown);
    }

    /** Returns the lines that were active after the last edge or scan. */
    int activeLines() {
        return active;
    }

    private void runUntil(long time) {
        while (pipeline.deadline() <= time) {
            pipeline.update(shown, pipeline.deadline(), 0, true);
        }
    }

    private static boolean staysActive(EdgeLog edges, int edge, int count) {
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
        explained |= linesOfKeys();
        if ((active & bit) == 0) {
            explained &= lasted < BOUNCE_NANOS ? -1 : ~bit;
        } else if (lasted >= shortestTapNanos && (explained & bit) == 0 && scanner.drivenLines() != 0) {
            pipeline.keysLost(time);
        }
        active ^= bit;
        changedAt[line] = time;
    }

    /** Returns the lines of the contacts that count as keys and are shown closed. */
    private int linesOfKeys() {
        int lines = 0;
        for (int row = 0; row < shown.rows(); row++) {
            lines |= scanner.sensedLinesOf(
                    row, shown.seen(row) & pipeline.debouncer().down(row));
        }
        return lines;
    }

    /** Works out the contacts from the active lines. */
    private void show(ScanResult later) {
        shown.clear();
        if (scanner.addContactsOf(active, shown)) {
            return;
        }
        for (int row = 0; row < shown.rows(); row++) {
            int fromEarlier = onLines(row, earlier.seen(row), active & asEarlier);
            int fromLater = onLines(row, later.seen(row), active & asLater);
            // One scan is enough only for a contact that shares no line, since only that cannot be a phantom.
            int sure = (earlier.confirmed(row) & later.confirmed(row))
                    | (fromEarlier & earlier.alone(row))
                    | (fromLater & later.alone(row));
            shown.set(row, fromEarlier | fromLater, (fromEarlier | fromLater) & sure);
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
