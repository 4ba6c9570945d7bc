package io.github.charpanel.keypad.lines;

import io.github.charpanel.board.Clock;
import java.util.Arrays;

/** The timestamped edges of several lines, merged into the order in which they came. It is reused for each scan. */
public final class MergedEdges {
    private long[] times = new long[16];
    /** Twice the number of the line, and 1 more if it became active. */
    private byte[] changes = new byte[16];

    private int size;
    private long completeUntil = Clock.NEVER;

    /** Returns how many edges it holds. */
    public int size() {
        return size;
    }

    /** Returns when an edge came. */
    public long time(int edge) {
        return times[edge];
    }

    /** Returns the number of an edge's line. */
    public int line(int edge) {
        return changes[edge] >> 1;
    }

    /** Returns whether an edge left its line active. Bounce can give the same level twice. */
    public boolean isActive(int edge) {
        return (changes[edge] & 1) != 0;
    }

    /** Returns how many edges came before this time. */
    public int countBefore(long time) {
        int count = 0;
        while (count < size && times[count] < time) {
            count++;
        }
        return count;
    }

    /** Returns the lines that were active at this time, by their next edge. A line without one is as in {@code active}. */
    public int activeAt(long time, int active) {
        int before = active;
        for (int edge = size - 1; edge >= 0 && times[edge] > time; edge--) {
            before = isActive(edge) ? before & ~(1 << line(edge)) : before | 1 << line(edge);
        }
        return before;
    }

    /** Returns the time from which edges are missing because the board's buffer was full, or {@link Clock#NEVER}. */
    public long completeUntil() {
        return completeUntil;
    }

    /** Drops the edges before this time, and forgets an overflow. */
    public void dropBefore(long time) {
        int count = countBefore(time);
        size -= count;
        System.arraycopy(times, count, times, 0, size);
        System.arraycopy(changes, count, changes, 0, size);
        completeUntil = Clock.NEVER;
    }

    void add(int line, boolean active, long time) {
        if (size == times.length) {
            long[] moreTimes = Arrays.copyOf(times, 2 * size);
            changes = Arrays.copyOf(changes, 2 * size);
            times = moreTimes;
        }
        int place = size++;
        for (; place > 0 && times[place - 1] > time; place--) {
            times[place] = times[place - 1];
            changes[place] = changes[place - 1];
        }
        times[place] = time;
        changes[place] = (byte) (2 * line + (active ? 1 : 0));
    }

    /** Notes that a line's edges are missing after the last that was added. */
    void noteOverflow(int line) {
        int last = size - 1;
        while (last >= 0 && line(last) != line) {
            last--;
        }
        completeUntil = Math.min(completeUntil, last < 0 ? 0 : times[last] + 1);
    }
}
