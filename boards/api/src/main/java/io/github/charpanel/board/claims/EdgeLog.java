package io.github.charpanel.board.claims;

import io.github.charpanel.board.EdgeListener;

/** The edges of one pin that its owner has not read yet. When it is full, it drops the newest. Thread-safe. */
public final class EdgeLog {
    /** How many edges a real board's pin keeps. */
    public static final int CAPACITY = 1024;

    // An entry is a time, followed by two bits for its kind.
    private static final int KIND_BITS = 2;
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int LOST = 2;
    private static final long NONE = -1;

    private final long[] entries;
    private int oldest;
    private int count;

    /** Makes room for this many edges. */
    public EdgeLog(int capacity) {
        entries = new long[capacity + 1];
    }

    /** Adds an edge. */
    public synchronized void add(boolean high, long time) {
        // The last place is kept for the loss.
        append(time, count >= entries.length - 1 ? LOST : high ? HIGH : LOW);
    }

    /** Notes that edges of about this time may be missing. */
    public synchronized void addLoss(long time) {
        append(time, LOST);
    }

    private void append(long time, int kind) {
        if (count < entries.length) {
            entries[(oldest + count++) % entries.length] = time << KIND_BITS | kind;
        }
    }

    /** Hands over and forgets the entries up to this time. The listener runs under no lock. */
    public void read(long upTo, EdgeListener listener) {
        for (long entry = take(upTo); entry != NONE; entry = take(upTo)) {
            if ((entry & LOST) != 0) {
                listener.lost();
            } else {
                listener.edge((entry & HIGH) != 0, entry >>> KIND_BITS);
            }
        }
    }

    private synchronized long take(long upTo) {
        long entry = entries[oldest];
        if (count == 0 || entry >>> KIND_BITS > upTo) {
            return NONE;
        }
        oldest = (oldest + 1) % entries.length;
        count--;
        return entry;
    }
}
