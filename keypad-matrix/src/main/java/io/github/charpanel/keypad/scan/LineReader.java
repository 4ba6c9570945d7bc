package io.github.charpanel.keypad.scan;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.lines.Lines;

/** The one step that every technique is made of: drive some lines, let them settle, read others. */
public final class LineReader {
    /** Before a line is called broken it gets this long, in case it is merely slow. */
    private static final long SLOW_SETTLE_NANOS = 1_000_000;

    private final Lines lines;
    private final Clock clock;
    private final long settleNanos;
    private int driven;
    private int ignored;
    private int readBackMismatch;
    private int lastRead;
    private int lastActive;
    private long settled;
    private long readAt;
    private long activeAt;
    private long longestGap;
    private boolean moved;
    private boolean driveStateValid;
    private boolean sleepWhileSettling;

    /** Works on these lines. */
    public LineReader(Lines lines, Clock clock, long settleNanos) {
        this.lines = lines;
        this.clock = clock;
        this.settleNanos = settleNanos;
    }

    /**
     * Begins the counts for a scan.
     *
     * @param sleepWhileSettling whether settling gives up the processor, which is cheaper but slower than spinning
     */
    public void begin(long now, boolean sleepWhileSettling) {
        this.sleepWhileSettling = sleepWhileSettling;
        readAt = now;
        settled = 0;
        longestGap = 0;
        moved = false;
    }

    /** Returns whether this scan has changed what is driven, so that it made edges of its own. */
    public boolean hasMovedLines() {
        return moved;
    }

    /** Returns when the last {@link #sense} began to read. */
    public long readAt() {
        return readAt;
    }

    /** Returns when {@link #sense} last found an active line. */
    public long activeAt() {
        return activeAt;
    }

    /** Returns the longest time that this scan has spent between two reads, apart from settling. */
    public long longestGap() {
        return longestGap;
    }

    /** Returns how long this scan has waited for lines on purpose. */
    public long settleTime() {
        return settled;
    }

    /** Returns which of {@code read} are active while only {@code drive} are driven. They stay driven afterwards. */
    public int sense(int drive, int read) {
        boolean change = !isDriving(drive);
        driveStateValid = false;
        if (change) {
            driven = drive & ~ignored;
            moved = true;
            lines.drive(driven);
            settle(settleNanos);
        }
        noteRead();
        int readBack = lines.readsDrivenLines() ? driven : 0;
        int active = lines.read((read & ~ignored) | readBack);
        readBackMismatch |= readBack & ~active;
        driveStateValid = true;
        lastRead = read;
        lastActive = active & read;
        activeAt = lastActive == 0 ? activeAt : readAt;
        return lastActive;
    }

    /** Like {@link #sense}, but gives the last answer again if that was to the same question. */
    int senseOnce(int drive, int read) {
        return isDriving(drive) && read == lastRead ? lastActive : sense(drive, read);
    }

    /** Returns whether {@link #sense} could read with these lines driven, and change no direction. */
    boolean isDriving(int drive) {
        return driveStateValid && driven == (drive & ~ignored);
    }

    /** Returns whether the lines are as the last {@link #sense} left them, with no test since. */
    public boolean isUndisturbed() {
        return driveStateValid;
    }

    /** Makes {@link #sense} neither drive nor read these lines. */
    void ignore(int lines) {
        ignored = lines;
    }

    /** Returns whether a driven line has been seen inactive since the last call. */
    boolean takeReadBackMismatch() {
        boolean any = readBackMismatch != 0;
        readBackMismatch = 0;
        return any;
    }

    /** Returns which of some undriven lines are active straight after a {@link #sense}, ignored or not. */
    int peek(int read) {
        driveStateValid = false;
        int active = read == 0 ? 0 : lines.read(read);
        driveStateValid = true;
        return active;
    }

    /** Drives only {@code drive}, and returns which of {@code read} are still active after three reads, ignored or not. */
    int test(int drive, int read) {
        moved = true;
        driveStateValid = false;
        lines.drive(drive);
        if (drive != 0) {
            settle(settleNanos);
        }
        return linesStuckAt(read, true);
    }

    /** Returns which of these lines cannot be drawn to the active level: all, if there is no way to try. */
    int testInactive(int all) {
        driveStateValid = false;
        moved = true;
        readBackMismatch = 0;
        return lines.activateAll() ? linesStuckAt(all, false) : all;
    }

    /** Returns whether {@link #testInactive} drives the lines, so that only a short can withstand it. */
    boolean testsByDriving() {
        return lines.readsDrivenLines();
    }

    /** A line that has left the level already is not shorted to it, so only the others need time to settle. */
    private int linesStuckAt(int read, boolean active) {
        int left = read;
        for (int tries = 0; tries < 3 && left != 0; tries++) {
            if (tries > 0) {
                settle(tries == 1 ? settleNanos : SLOW_SETTLE_NANOS);
            }
            noteRead();
            left &= active ? lines.read(left) : ~lines.read(left);
        }
        return left;
    }

    private void noteRead() {
        long now = clock.now();
        longestGap = Math.max(longestGap, now - readAt);
        readAt = now;
    }

    private void settle(long nanos) {
        settled += nanos;
        readAt += nanos;
        long deadline = clock.now() + nanos;
        if (sleepWhileSettling) {
            clock.restUntil(deadline);
        } else {
            clock.waitUntil(deadline);
        }
    }
}
