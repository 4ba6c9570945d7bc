package io.github.charpanel.keypad;

import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.filter.Debouncer;
import io.github.charpanel.keypad.scan.ScanResult;
import io.github.charpanel.keypad.scan.Scanner;

/**
 * Judges a stall inside a scan of a matrix. Only some rows are driven then, so edges do not show what the keys did. That
 * scan is half from before the stall and half from after it, so the scans on either side of it are compared.
 */
final class ScanGap {
    private final Scanner scanner;
    private final KeyPipeline pipeline;
    private final ScanResult before;
    private final ScanResult during;
    private long nanos;
    private long end;
    private boolean hadNewContact;

    ScanGap(Scanner scanner, int rows, KeyPipeline pipeline) {
        this.scanner = scanner;
        this.pipeline = pipeline;
        this.before = new ScanResult(rows);
        this.during = new ScanResult(rows);
    }

    /**
     * Takes each scan before it is passed on, and returns whether another must follow at once.
     *
     * @param gap the longest time between two of its reads
     * @param newContact whether it found a line active, though none was when it began
     */
    boolean take(ScanResult result, long gap, long scanEnd, boolean newContact) {
        // Where every scan is this slow, asking for another each time would never end.
        boolean firstStall = nanos == 0 && gap >= Debouncer.LONG_STALL_NANOS;
        judge(result);
        (firstStall ? during : before).copy(result);
        if (firstStall) {
            nanos = gap;
            end = scanEnd;
            hadNewContact = newContact && !pipeline.debouncer().isOpening();
        } else {
            pipeline.loss().noteStall(gap, scanEnd);
        }
        return firstStall;
    }

    /** Forgets the last scan, because edges show that the contacts have moved since. */
    void noteEdges() {
        before.clear();
    }

    /** Judges the stall that waits for this scan, if there is one. */
    void judge(ScanResult after) {
        if (nanos == 0) {
            return;
        }
        // A person who holds the same keys throughout is not typing.
        if (after.isEmpty() || !after.sawSameAs(before)) {
            pipeline.loss().noteStall(nanos, end);
        }
        nanos = 0;
        int linesOfLostTaps = 0;
        int activeLines = 0;
        for (int row = 0; row < after.rows(); row++) {
            int down = pipeline.debouncer().down(row);
            int gone = (before.seen(row) | during.seen(row)) & ~after.seen(row);
            linesOfLostTaps |= scanner.sensedLinesOf(row, gone & ~down);
            activeLines |= scanner.sensedLinesOf(row, after.seen(row));
        }
        // The replay reports any other tap that was cut short, since its line was active before and is not now.
        boolean replacedOnItsLine = (linesOfLostTaps & activeLines) != 0;
        boolean seenOnlyBouncing = hadNewContact && activeLines == 0;
        if (replacedOnItsLine || seenOnlyBouncing) {
            pipeline.emitLossEvent(end);
        }
    }
}
