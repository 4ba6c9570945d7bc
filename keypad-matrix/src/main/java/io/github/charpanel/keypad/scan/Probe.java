package io.github.charpanel.keypad.scan;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.lines.Lines;

/** The one move that every technique is made of: drive some lines, let them settle, read others. */
public final class Probe {
    private final Lines lines;
    private final Clock clock;
    private final long settleNanos;
    private int driven;
    private int ignored;
    private boolean known;
    private boolean relaxed;

    /** Works on these lines. */
    public Probe(Lines lines, Clock clock, long settleNanos) {
        this.lines = lines;
        this.clock = clock;
        this.settleNanos = settleNanos;
    }

    /** Chooses whether settling gives up the processor, which is cheaper but slower than spinning. */
    public void relax(boolean relaxed) {
        this.relaxed = relaxed;
    }

    /** Returns which of {@code read} are active while only {@code drive} are driven. They stay driven afterwards. */
    public int sense(int drive, int read) {
        boolean change = !known || drive != driven;
        known = false;
        if (change) {
            lines.drive(drive);
            driven = drive;
            settle();
        }
        int active = lines.read(read);
        known = true;
        return active & ~ignored;
    }

    /** Makes {@link #sense} take these lines for inactive. */
    void ignore(int lines) {
        ignored = lines;
    }

    /** Lets go of every line, and returns which of {@code read} stay active all the same. */
    int senseUndriven(int read) {
        known = false;
        lines.drive(0);
        // A line that is inactive already is not shorted, so only the others need time to settle.
        int active = lines.read(read);
        if (active != 0) {
            settle();
            active = lines.read(active);
        }
        return active;
    }

    private void settle() {
        long deadline = clock.now() + settleNanos;
        if (relaxed) {
            clock.restUntil(deadline);
        } else {
            clock.waitUntil(deadline);
        }
    }
}
