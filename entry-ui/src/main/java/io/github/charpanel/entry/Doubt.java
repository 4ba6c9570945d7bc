package io.github.charpanel.entry;

import io.github.charpanel.board.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Why the input may not be what the person meant. Any message can be hidden by the next key before it is read, so a
 * doubt also stands in the way of a confirmation, until one has been refused and the reason has reached the glass.
 */
final class Doubt {
    /** How much it takes to end a doubt without being told. */
    enum Depth {
        /** A digit too many: the next key that is accepted shows that the person went on from what was there. */
        ANY_EDIT,
        /** A point or a sign that was refused, which changes the meaning of the digits that follow. */
        CORRECTION,
        /** A key may be missing anywhere, so only starting again will do. */
        CLEARING
    }

    private @Nullable String reason;
    private Depth depth = Depth.ANY_EDIT;
    private boolean refused;
    private long toldAt = Clock.NEVER;

    void raise(String why, Depth needed) {
        if (reason == null || isTold() || needed.compareTo(depth) >= 0) {
            reason = why;
            depth = needed;
        }
        refused = false;
        toldAt = Clock.NEVER;
    }

    /** Hears of a change to the input. */
    void edited(Depth change) {
        if (isTold() || change.compareTo(depth) >= 0) {
            reason = null;
            refused = false;
            toldAt = Clock.NEVER;
        }
    }

    /** Returns why a confirmation that was pressed at this time must be refused, if it must. */
    @Nullable
    String objection(long time) {
        refused = reason != null;
        return time < toldAt ? reason : null;
    }

    /** Hears that the glass is up to date. */
    void shown(long now) {
        toldAt = refused ? Math.min(toldAt, now) : toldAt;
    }

    boolean isToldOfLoss() {
        return isTold() && depth == Depth.CLEARING;
    }

    private boolean isTold() {
        return toldAt != Clock.NEVER;
    }
}
