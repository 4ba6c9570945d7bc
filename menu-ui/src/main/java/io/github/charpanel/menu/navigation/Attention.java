package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;
import static io.github.charpanel.menu.tree.Options.later;

import java.util.function.LongSupplier;

/**
 * Whether anyone is at the panel, and whether they can have seen what it shows. Only presses count, so that a stuck key
 * holds off nothing.
 */
final class Attention {
    /** A key that comes sooner than this after a surprise was on its way before it. */
    static final long REACTION_NANOS = 700_000_000;

    /** A run of keys is on its way as a whole, but one that chatters must not keep the panel deaf. */
    static final long LONGEST_RUN_NANOS = 2_000_000_000;

    private final long idleNanos;
    private final LongSupplier sleepNanos;
    /** When the idle time began, or never once it is over. */
    private long idleFrom = NEVER;

    private long sleepFrom = NEVER;
    private boolean asleep;
    private boolean restartWhenDrawn = true;
    private boolean surpriseUndrawn;
    private long awareAt;
    private long awareAtLatest;

    Attention(long idleNanos, LongSupplier sleepNanos) {
        this.idleNanos = idleNanos;
        this.sleepNanos = sleepNanos;
    }

    /** Notes a press, which wakes the panel. */
    void press(long time) {
        if (time < awareAt) {
            awareAt = Math.max(awareAt, Math.min(time + REACTION_NANOS, awareAtLatest));
        }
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

    /** Lights the panel with nobody's help, which leaves the idle time running. */
    void light(long now) {
        asleep = false;
        sleepFrom = restartWhenDrawn ? NEVER : now;
    }

    /** Sees to it that the idle time will come, without putting it off. */
    void expectIdle(long now) {
        if (idleFrom == NEVER && !restartWhenDrawn) {
            idleFrom = now;
        }
    }

    /** Notes that the display changes in a way that the person did not ask for. */
    void surprise() {
        surpriseUndrawn = true;
    }

    /** Returns whether a key at this time can be an answer to what the display shows. */
    boolean isAware(long time) {
        return !surpriseUndrawn && time >= awareAt;
    }

    void drawn(long now, boolean visible) {
        if (restartWhenDrawn) {
            restartWhenDrawn = false;
            idleFrom = now;
            sleepFrom = now;
        }
        if (surpriseUndrawn && visible) {
            surpriseUndrawn = false;
            awareAt = now + REACTION_NANOS;
            awareAtLatest = now + LONGEST_RUN_NANOS;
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
