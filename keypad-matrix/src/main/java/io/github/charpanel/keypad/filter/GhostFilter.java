package io.github.charpanel.keypad.filter;

import io.github.charpanel.keypad.scan.ScanResult;

/**
 * Tells which contacts may be ghost keys. A key that makes a ghost key may bounce open just as it is read, so the filter
 * judges all that was seen lately: within the debounce time, and in the previous scan however long ago that was.
 */
final class GhostFilter {
    private final boolean isolated;
    private final long memoryNanos;
    private final long[][] lastSeen;
    private final Crossings present;
    private final Crossings recent;

    /** Where contacts are {@code isolated}, by diodes or by having a line each, it suspects none. */
    GhostFilter(int rows, int columns, boolean isolated, long memoryNanos) {
        this.isolated = isolated;
        this.memoryNanos = memoryNanos;
        this.lastSeen = new long[rows][columns];
        this.present = new Crossings(rows);
        this.recent = new Crossings(rows);
    }

    void update(ScanResult result, long now) {
        if (isolated) {
            return;
        }
        for (int row = 0; row < lastSeen.length; row++) {
            int seen = result.seen(row);
            int remembered = seen | present.get(row);
            for (int rest = seen | recent.get(row); rest != 0; rest &= rest - 1) {
                int column = Integer.numberOfTrailingZeros(rest);
                if ((seen & (1 << column)) != 0) {
                    lastSeen[row][column] = now;
                } else if (now - lastSeen[row][column] <= memoryNanos) {
                    remembered |= 1 << column;
                }
            }
            present.set(row, seen);
            recent.set(row, remembered);
        }
        present.analyse();
        recent.analyse();
    }

    /** Returns the columns of a row that must not be reported yet. */
    int suspects(int row) {
        return recent.suspects(row);
    }

    /** Returns the columns of a row that the last scan alone makes suspect. */
    int presentSuspects(int row) {
        return present.suspects(row);
    }

    /** Returns the columns of a row that a single scan proves real. */
    int provenReal(int row) {
        return isolated ? -1 : recent.alone(row);
    }

    /** Returns whether it remembers a contact that is gone, so that its verdict may change with time alone. */
    boolean hasExpiringContacts() {
        return !recent.isSameAs(present);
    }
}
