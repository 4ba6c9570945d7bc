package io.github.charpanel.entry.shared;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyEvent;

/**
 * Decides what a confirmation does when the input may not be what the person meant. It is refused until the reason has
 * been on the display, since the next key can hide any earlier message before it is read.
 *
 * <p>Only the keypad decides that keys were lost. Pure: time is passed in.
 */
public final class ConfirmationGuard {
    /** A loss that is so much older than the first key of an input is no part of that input. */
    public static final long RECENT_NANOS = 2_000_000_000;

    /** Why a confirmation is refused. Each takes more to put right than the one before. */
    public enum Reason {
        /** Nothing is wrong. */
        NONE,
        /** A digit was refused. Any key that is accepted shows that the person went on from what was there. */
        DIGIT,
        /** A point or a sign was refused, which changes what the next digits mean. It takes a correction. */
        POINT_OR_SIGN,
        /** A key may be missing anywhere. It takes a new input. */
        KEYS_LOST
    }

    private final boolean oncePerFault;
    private Reason reason = Reason.NONE;
    private boolean refused;
    private long shownAt = Clock.NEVER;
    private long lostAt;
    private boolean inputBegun;
    private boolean lastInDoubt;
    /** A lasting fault marks every press, also the one that confirms in spite of the warning. */
    private boolean faultReported;

    /** With {@code oncePerFault}, input that is typed after the warning is not refused for the same lasting fault. */
    public ConfirmationGuard(boolean oncePerFault) {
        this.oncePerFault = oncePerFault;
    }

    /** Takes every event before it acts, and returns whether it reports a new loss. */
    public boolean note(KeyEvent<?> event, long time) {
        boolean press = event.type() == KeyEvent.Type.PRESSED;
        if (event.hasKey() && !press) {
            return false;
        }
        if (press && !inputBegun && reason == Reason.KEYS_LOST && time - lostAt > RECENT_NANOS) {
            clear();
        }
        inputBegun |= press;
        faultReported &= press && event.isInDoubt();
        return noteDoubt(event.isInDoubt(), time);
    }

    /** Takes the keypad's word that keys are being lost at the time of a confirmation. */
    public void keypadInDoubt(long time) {
        if (shownAt == Clock.NEVER) {
            noteDoubt(true, time);
        }
    }

    private boolean noteDoubt(boolean inDoubt, long time) {
        lastInDoubt = inDoubt;
        boolean isNew = inDoubt && !faultReported;
        if (isNew) {
            lostAt = time;
            raise(Reason.KEYS_LOST);
        }
        return isNew;
    }

    /** Has the next confirmation refused. Returns false if a more serious reason stays in place of this one. */
    public boolean raise(Reason why) {
        boolean replaces = shownAt != Clock.NEVER || why.compareTo(reason) >= 0;
        reason = replaces ? why : reason;
        refused = false;
        shownAt = Clock.NEVER;
        return replaces;
    }

    /** Hears of a key that changed the input, in a way that puts right the reasons up to this one. */
    public void edited(Reason mended) {
        // New input does not mend a loss that came after the old input was refused.
        boolean covers = mended.compareTo(reason) >= 0 && (refused || reason != Reason.KEYS_LOST);
        if (covers || shownAt != Clock.NEVER) {
            withdraw();
        }
        if (lastInDoubt && !oncePerFault) {
            raise(Reason.KEYS_LOST);
        }
    }

    /** Returns whether a confirmation that was pressed at this time is refused. The caller then shows the reason. */
    public boolean refuses(long time) {
        refused = reason != Reason.NONE;
        faultReported |= lastInDoubt && reason == Reason.KEYS_LOST;
        return refused && time < shownAt;
    }

    /** Returns why a confirmation is refused. */
    public Reason reason() {
        return reason;
    }

    /** Hears that the display is up to date. */
    public void shown(long now) {
        shownAt = refused ? Math.min(shownAt, now) : shownAt;
    }

    /** Hears that the input was emptied. */
    public void clear() {
        withdraw();
        inputBegun = false;
    }

    /** Starts again for another person, who has seen no warning. */
    public void restart() {
        clear();
        faultReported = false;
    }

    private void withdraw() {
        reason = Reason.NONE;
        refused = false;
        shownAt = Clock.NEVER;
    }
}
