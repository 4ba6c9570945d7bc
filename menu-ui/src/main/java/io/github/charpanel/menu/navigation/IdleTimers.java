package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;
import static io.github.charpanel.menu.tree.Options.later;

import java.util.function.LongSupplier;

/** The idle time and the sleep time. Only presses restart them, so that a stuck key delays neither. */
final class IdleTimers {
    private final long idleNanos;
    private final LongSupplier sleepNanos;
    /** When the idle time began, or never once it is over. */
    private long idleFrom = NEVER;

    private long sleepFrom = NEVER;
    private boolean asleep;
    private boolean restartWhenDrawn = true;

    IdleTimers(long idleNanos, LongSupplier sleepNanos) {
        this.idleNanos = idleNanos;
        this.sleepNanos = sleepNanos;
    }

    /** Notes a press, which wakes the panel. */
    void press(long time) {
        asleep = false;
        if (!restartWhenDrawn) {
            // A key may be older than the last restart, if it waited in the queue.
            idleFrom = idleFrom == NEVER ? time : Math.max(idleFrom, time);
            sleepFrom = Math.max(sleepFrom, time);
        }
    }

    /** Starts both times anew at the next drawing: the time that the program takes is not the person's. */
    void restart() {
        restartWhenDrawn = true;
        asleep = false;
        idleFrom = NEVER;
        sleepFrom = NEVER;
    }

    /** Lights the panel without a key, and leaves the idle time running. */
    void light(long now) {
        asleep = false;
        sleepFrom = restartWhenDrawn ? NEVER : now;
    }

    /** Starts the idle time, unless it is running already. */
    void expectIdle(long now) {
        if (idleFrom == NEVER && !restartWhenDrawn) {
            idleFrom = now;
        }
    }

    void drawn(long now) {
        if (restartWhenDrawn) {
            restartWhenDrawn = false;
            idleFrom = now;
            sleepFrom = now;
        }
    }

    /** Lets time pass, and returns whether the idle time has just come. */
    boolean advance(long now, boolean maySleep) {
        asleep |= now >= sleepAt(maySleep);
        boolean idle = now >= later(idleFrom, idleNanos);
        if (idle) {
            idleFrom = NEVER;
        }
        return idle;
    }

    boolean isAsleep() {
        return asleep;
    }

    long deadline(boolean maySleep) {
        return Math.min(later(idleFrom, idleNanos), sleepAt(maySleep));
    }

    private long sleepAt(boolean maySleep) {
        return maySleep && !asleep ? later(sleepFrom, sleepNanos.getAsLong()) : NEVER;
    }
}
