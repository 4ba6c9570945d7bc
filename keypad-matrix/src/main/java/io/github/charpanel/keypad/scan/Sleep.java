package io.github.charpanel.keypad.scan;

import io.github.charpanel.board.Clock;

/**
 * The time between scans while edges stand in for looks, and what those edges tell of keys that no scan saw. After a stall
 * of the whole program they come late, some even after the scan that the first of them caused. Thread-safe.
 */
public final class Sleep {
    /** Edges this far apart are more than the bounce of one contact. */
    public static final long TWO_MOVES_NANOS = 25_000_000;

    private Spell present = new Spell();
    /** The last one that was long enough for two moves. */
    private Spell earlier = new Spell();

    /** Takes an edge that came at this time, and returns whether the scan must be woken. */
    public synchronized boolean noteEdge(long time) {
        (time >= present.from ? present : earlier).add(time);
        return isOn();
    }

    /** Returns whether edges wake the scan. */
    public synchronized boolean isOn() {
        return present.from != Clock.NEVER;
    }

    /** Goes on sleeping, or begins to. */
    public synchronized void begin(long now) {
        if (!isOn()) {
            present.start(now);
        }
    }

    /** Ends it. The edges since the scan began were its own. */
    public synchronized void end() {
        present.start(Clock.NEVER);
    }

    /** Hears that a scan begins, and returns the time of the first edge since the last, or {@link Clock#NEVER}. */
    public synchronized long look(long now) {
        long firstEdge = present.firstEdge;
        if (isOn()) {
            if (now - present.from >= TWO_MOVES_NANOS) {
                Spell over = present;
                over.until = now;
                present = earlier;
                earlier = over;
            }
            present.start(now);
        }
        return firstEdge;
    }

    /** Returns, once, whether a contact moved twice with no scan between, so that a tap may have been lost. */
    public synchronized boolean takeMissedMove() {
        boolean missed = earlier.firstEdge <= earlier.lastEdge - TWO_MOVES_NANOS;
        if (missed) {
            earlier.start(Clock.NEVER);
        }
        return missed;
    }

    /** The time from one scan to the next. */
    private static final class Spell {
        long from = Clock.NEVER;
        long until;
        long firstEdge = Clock.NEVER;
        long lastEdge;

        void start(long time) {
            from = time;
            until = Clock.NEVER;
            firstEdge = Clock.NEVER;
            lastEdge = 0;
        }

        void add(long time) {
            if (time >= from && time <= until) {
                firstEdge = Math.min(firstEdge, time);
                lastEdge = Math.max(lastEdge, time);
            }
        }
    }
}
