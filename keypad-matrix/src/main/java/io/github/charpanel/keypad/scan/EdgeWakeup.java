package io.github.charpanel.keypad.scan;

import io.github.charpanel.board.Clock;

/** Wakes the scan at an edge, but only between scans, since a scan makes edges of its own. Thread-safe. */
public final class EdgeWakeup {
    private long armedSince = Clock.NEVER;
    private long firstEdge = Clock.NEVER;
    private long lastEdge;

    /** Takes an edge that came at this time, and returns whether the scan must be woken. */
    public synchronized boolean noteEdge(long time) {
        if (time >= armedSince) {
            firstEdge = Math.min(firstEdge, time);
            lastEdge = Math.max(lastEdge, time);
        }
        return isArmed();
    }

    /** Returns whether edges wake the scan. */
    public synchronized boolean isArmed() {
        return armedSince != Clock.NEVER;
    }

    /** Forgets the edges so far, and heeds those from this time on: none if it is {@link Clock#NEVER}. */
    public synchronized void armFrom(long time) {
        armedSince = time;
        firstEdge = Clock.NEVER;
        lastEdge = 0;
    }

    /** Returns when the first edge came, or {@link Clock#NEVER}. */
    public synchronized long firstEdge() {
        return firstEdge;
    }

    /** Returns when the last edge came, or 0. */
    public synchronized long lastEdge() {
        return lastEdge;
    }
}
