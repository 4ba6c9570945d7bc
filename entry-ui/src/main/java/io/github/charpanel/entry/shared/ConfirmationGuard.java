package io.github.charpanel.entry.shared;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyEvent;

/**
 * After a lost or refused key, refuses to confirm until a warning has been displayed. A warning at the time of the mistake
 * is not enough, since the next key can hide it before it is read.
 *
 * <pre>
 * any phase --- a key is lost or refused -----------&gt; PENDING
 * PENDING ----- a confirmation ({@link #refuses}) --&gt; REFUSED
 * REFUSED ----- the next frame ({@link #shown}) ----&gt; WARNED, where a new confirmation passes
 * WARNED ------ any edit ---------------------------&gt; CLEAN
 * any phase --- what the {@link Reason} asks for ---&gt; CLEAN
 * </pre>
 *
 * <p>Only the keypad decides that keys were lost. This class does no I/O and reads no clock.
 */
public final class ConfirmationGuard {
    /** A loss that is so much older than the first key of an input is no part of that input. */
    private static final long RECENT_NANOS = 2_000_000_000;
    /** Whoever types on sooner than this after a warning has not stopped to read it. */
    private static final long READING_NANOS = 1_000_000_000;

    /** Why a confirmation is refused, from the least serious to the most. */
    public enum Reason {
        /** Nothing is wrong. */
        NONE,
        /** A digit was refused. Any accepted key clears this: the person went on from what was there. */
        DIGIT,
        /** A point or a sign was refused, which changes what the next digits mean. A correction clears this. */
        POINT_OR_SIGN,
        /** A key may be missing anywhere. A new input clears this. */
        KEYS_LOST
    }

    private enum Phase {
        CLEAN,
        PENDING,
        REFUSED,
        WARNED
    }

    private final boolean masked;
    private Phase phase = Phase.CLEAN;
    private Reason reason = Reason.NONE;
    /** When {@link Phase#WARNED} began. A confirmation that was pressed earlier is no answer to the warning. */
    private long warnedAt;
    /** The input was refused for lost keys, and the next digit starts it again. */
    private boolean retyping;

    private boolean inputBegun;
    private long lostAt;
    private boolean lastKeyInDoubt;
    /** A lasting fault marks every press. Once it has caused a refusal, those marks are no new loss. */
    private boolean faultReported;

    /** The time of a loss that was also shown as it happened, before any confirmation. An edit resets it. */
    private long announcedLoss = Clock.NEVER;

    private long announcementReadAt = Clock.NEVER;

    /**
     * Guards input that the person can check, or input that is {@code masked}, such as a secret or the keys of a menu.
     * Masked input is cleared when it is refused. A lasting fault therefore refuses it only once, or a PIN could never be
     * entered.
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
            becomeClean();
        }
        inputBegun |= press;
        faultReported &= press && event.isInDoubt();
        lastKeyInDoubt = event.isInDoubt();
        return lastKeyInDoubt && noteLoss(time);
    }

    /** Takes the keypad's report that keys are being lost at the time of a confirmation. */
    public void keypadInDoubt(long time) {
        if (phase != Phase.WARNED) {
            lastKeyInDoubt = true;
            noteLoss(time);
        }
    }

    private boolean noteLoss(long time) {
        if (!faultReported) {
            lostAt = time;
            raise(Reason.KEYS_LOST);
        }
        return !faultReported;
    }

    /** Has the next confirmation refused. Returns false if a more serious reason stays in place of this one. */
    public boolean raise(Reason why) {
        boolean replaces = phase == Phase.WARNED || why.compareTo(reason) >= 0;
        reason = replaces ? why : reason;
        phase = Phase.PENDING;
        return replaces;
    }

    /** Takes a confirmation that was pressed at this time, and returns whether it is refused. The caller shows why. */
    public boolean refuses(long time) {
        if (phase == Phase.PENDING) {
            phase = Phase.REFUSED;
        }
        faultReported |= lastKeyInDoubt && reason == Reason.KEYS_LOST;
        boolean warningUnseen = phase == Phase.REFUSED || (phase == Phase.WARNED && time < warnedAt);
        // Masked input that was emptied is no answer, and must not cost a try.
        return warningUnseen || (retyping && masked);
    }

    /** Returns why a confirmation is refused. */
    public Reason reason() {
        return reason;
    }

    /** Is called when the display is up to date. */
    public void shown(long now) {
        if (phase == Phase.REFUSED) {
            phase = Phase.WARNED;
            warnedAt = now;
        }
        if (announcedLoss != Clock.NEVER) {
            announcementReadAt = Math.min(announcementReadAt, now + READING_NANOS);
        }
    }

    /** Is called when the input that was refused for lost keys has been emptied, or typing will replace it. */
    public void expectNewInput() {
        retyping = true;
    }

    /** Is called when a digit, a point or a sign was accepted. */
    public void typed() {
        edited(retyping ? Reason.KEYS_LOST : Reason.DIGIT);
    }

    /** Is called after any other edit. */
    public void corrected() {
        edited(Reason.POINT_OR_SIGN);
    }

    /** Returns what brings back a refusal that is due, if the next edit clears it and is then undone. */
    public Runnable checkpoint() {
        Reason due = phase == Phase.WARNED ? Reason.NONE : reason;
        return due == Reason.NONE ? () -> {} : () -> raise(due);
    }

    private void edited(Reason clearsUpTo) {
        endRetyping();
        // New input does not clear a loss that came after the old input was refused.
        boolean newLoss = phase == Phase.PENDING && reason == Reason.KEYS_LOST;
        if (phase == Phase.WARNED || (clearsUpTo.compareTo(reason) >= 0 && !newLoss)) {
            becomeClean();
        }
        if (lastKeyInDoubt && !masked) {
            raise(Reason.KEYS_LOST);
        }
    }

    /** Returns true, once for each loss, if a field that was ready at this time is to show the loss at once. */
    public boolean takeAnnouncement(long readyAt) {
        boolean isNew = lostAt >= readyAt - RECENT_NANOS && lostAt != announcedLoss;
        announcedLoss = isNew ? lostAt : announcedLoss;
        return isNew;
    }

    /**
     * Returns whether a digit at this time starts the input again, since the person has stopped to read the announcement.
     * The confirmation is still refused once: they may have paused without looking.
     */
    public boolean startsAgainAt(long time) {
        return time >= announcementReadAt;
    }

    /** Is called when the input was emptied. */
    public void clear() {
        becomeClean();
        endRetyping();
        inputBegun = false;
    }

    /** Starts again for another person, who has seen no warning. */
    public void restart() {
        clear();
        faultReported = false;
    }

    private void endRetyping() {
        retyping = false;
        announcedLoss = Clock.NEVER;
        announcementReadAt = Clock.NEVER;
    }

    private void becomeClean() {
        phase = Phase.CLEAN;
        reason = Reason.NONE;
    }
}
