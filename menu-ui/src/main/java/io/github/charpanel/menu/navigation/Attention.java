package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;
import static io.github.charpanel.menu.tree.Options.later;

import io.github.charpanel.menu.tree.Options;

/**
 * Whether anyone is at the panel, and whether they can have seen what it shows. Only presses count, so that a stuck key
 * holds off nothing.
 */
final class Attention {
    /** A key that comes sooner than this after a surprise was on its way before it. */
    static final long REACTION_NANOS = 700_000_000;

    /** A run of keys is on its way as a whole, but one that chatters must not keep the panel deaf. */
    private static final long LONGEST_RUN_NANOS = 2_000_000_000;

    private final Options options;
    private long idleAt;
    private long sleepAt;
    private boolean asleep;
    private boolean restartWhenDrawn = true;
    private boolean surpriseUndrawn;
    private long awareAt;
    private long awareAtLatest;

    Attention(Options options) {
        this.options = options;
        pause();
    }

    /** Notes a press, and returns whether it did no more than wake the panel. */
    boolean press(long time) {
        boolean woke = asleep;
        if (time < awareAt) {
            awareAt = Math.max(awareAt, Math.min(time + REACTION_NANOS, awareAtLatest));
        }
        asleep = false;
        if (!restartWhenDrawn) {
            // A key may be older than the last restart, if it waited in the queue.
            idleAt = laterOf(idleAt, later(time, options.idle));
            sleepAt = laterOf(sleepAt, later(time, options.sleep));
        }
        return woke;
    }

    private static long laterOf(long pending, long time) {
        return pending == NEVER ? time : Math.max(pending, time);
    }

    /** Starts both times anew at the next drawing: the time that the program takes is not the person's. */
    void pause() {
        restartWhenDrawn = true;
        asleep = false;
        idleAt = NEVER;
        sleepAt = NEVER;
    }

    /** Lights the panel with nobody's help, which leaves the idle time running. */
    void light(long now) {
        asleep = false;
        sleepAt = later(now, options.sleep);
    }

    /** Sees to it that the idle time will come, without putting it off. */
    void expectIdle(long now) {
        if (idleAt == NEVER && !restartWhenDrawn) {
            idleAt = later(now, options.idle);
        }
    }

    /** Notes that the glass changes in a way that the person did not ask for. */
    void surprise() {
        surpriseUndrawn = true;
    }

    /** Returns whether a key at this time can be an answer to what the glass shows. */
    boolean isAware(long time) {
        return !surpriseUndrawn && time >= awareAt;
    }

    void drawn(long now, boolean visible) {
        if (restartWhenDrawn) {
            restartWhenDrawn = false;
            idleAt = later(now, options.idle);
            sleepAt = later(now, options.sleep);
        }
        if (surpriseUndrawn && visible) {
            surpriseUndrawn = false;
            awareAt = now + REACTION_NANOS;
            awareAtLatest = now + LONGEST_RUN_NANOS;
        }
    }

    /** Lets time pass, and returns whether the idle time has just come. */
    boolean advance(long now, boolean maySleep) {
        if (now >= sleepAt) {
            asleep = maySleep;
            sleepAt = NEVER;
        }
        boolean idle = now >= idleAt;
        if (idle) {
            idleAt = NEVER;
        }
        return idle;
    }

    boolean isAsleep() {
        return asleep;
    }

    long deadline() {
        return Math.min(idleAt, sleepAt);
    }
}
