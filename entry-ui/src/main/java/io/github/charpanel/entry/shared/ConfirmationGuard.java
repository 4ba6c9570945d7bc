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
    private static final long RECENT_NANOS = 2_000_000_000;
    /** Whoever types on sooner than this after a warning has not stopped to read it. */
    private static final long READING_NANOS = 1_000_000_000;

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

    private final boolean masked;
    private Reason reason = Reason.NONE;
    private boolean refused;
    private long shownAt = Clock.NEVER;
    /** The input was refused for lost keys, and the next digit starts it again. */
    private boolean retyping;
    /** The time of a loss that was shown as it happened, until the next edit. */
    private long announcedLoss = Clock.NEVER;

    private long announcementReadAt = Clock.NEVER;
    private long lostAt;
    private boolean inputBegun;
    private boolean lastInDoubt;
    /** A lasting fault marks every press, also the one that confirms in spite of the warning. */
    private boolean faultReported;

    /**
     * Guards input that the person can check, or input that is {@code masked}, such as a secret or the keys of a menu. That
     * is dropped when it is refused, so it is refused only once for a lasting fault, or it could never be given.
     */
    public ConfirmationGuard(boolean masked) {
        this.masked = masked;
    }

    /** Takes every event before it acts, and returns whether it reports a new loss. */
    public boolean note(KeyEvent<?> event, long time) {
        boolean press = event.type() == KeyEvent.Type.PRESSED;
        if (!press && !event.isInDoubt()) {
            return false;
        }
        if (press && !inputBegun && reason == Reason.KEYS_LOST && time - lostAt > RECENT_NANOS) {
            withdraw();
        }
        inputBegun |= press;
        faultReported &= press && event.isInDoubt();
        return noteDoubt(event.isInDoubt(), time);
    }

    /** Returns whether the newest loss is to be shown at once, in a field that was ready at this time. */
    public boolean announces(long readyAt) {
        boolean isNews = lostAt >= readyAt - RECENT_NANOS && lostAt != announcedLoss;
        announcedLoss = isNews ? lostAt : announcedLoss;
        return isNews;
    }

    /**
     * Returns whether a digit at this time starts the input again, since the person has stopped to read of a loss. The
     * confirmation is still refused once: they may have paused without looking.
     */
    public boolean startsAgainAt(long time) {
        return time >= announcementReadAt;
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

    /** Hears of a digit, a point or a sign that was accepted. */
    public void typed() {
        edited(retyping ? Reason.KEYS_LOST : Reason.DIGIT);
    }

    /** Hears of any other edit. */
    public void corrected() {
        edited(Reason.POINT_OR_SIGN);
    }

    /** Hears that the input which was refused for lost keys has been emptied, or that typing will replace it. */
    public void expectNewInput() {
        retyping = true;
    }

    /** Takes an edit that puts right the reasons up to this one. */
    private void edited(Reason mended) {
        endWarning();
        // New input does not mend a loss that came after the old input was refused.
        boolean covers = mended.compareTo(reason) >= 0 && (refused || reason != Reason.KEYS_LOST);
        if (covers || shownAt != Clock.NEVER) {
            withdraw();
        }
        if (lastInDoubt && !masked) {
            raise(Reason.KEYS_LOST);
        }
    }

    /** Returns whether a confirmation that was pressed at this time is refused. The caller then shows the reason. */
    public boolean refuses(long time) {
        refused = reason != Reason.NONE;
        faultReported |= lastInDoubt && reason == Reason.KEYS_LOST;
        // Masked input that was emptied is no answer, and must not cost a try.
        return (refused && time < shownAt) || (retyping && masked);
    }

    /** Returns why a confirmation is refused. */
    public Reason reason() {
        return reason;
    }

    /** Hears that the display is up to date. */
    public void shown(long now) {
        shownAt = refused ? Math.min(shownAt, now) : shownAt;
        if (announcedLoss != Clock.NEVER) {
            announcementReadAt = Math.min(announcementReadAt, now + READING_NANOS);
        }
    }

    /** Hears that the input was emptied. */
    public void clear() {
        withdraw();
        endWarning();
        inputBegun = false;
    }

    /** Starts again for another person, who has seen no warning. */
    public void restart() {
        clear();
        faultReported = false;
    }

    private void endWarning() {
        retyping = false;
        announcedLoss = Clock.NEVER;
        announcementReadAt = Clock.NEVER;
    }

    private void withdraw() {
        reason = Reason.NONE;
        refused = false;
        shownAt = Clock.NEVER;
    }
}
