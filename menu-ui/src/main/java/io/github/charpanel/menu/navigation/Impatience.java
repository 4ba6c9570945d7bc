package io.github.charpanel.menu.navigation;

/**
 * Tells a confirmation that is only repeated, because the program has not answered yet, from one that is typed ahead.
 * Any other key between two confirmations shows that the person is typing ahead.
 */
final class Impatience {
    /** Nobody grows impatient in less time. */
    private static final long PATIENCE_NANOS = 500_000_000;

    private int otherKeys;
    private long lastConfirmationAt;
    /** A confirmation from before this time was pressed while the person waited, or was on its way as the wait ended. */
    private long waitEnd;

    private long latestWaitEnd;
    private boolean impatient;

    /** Notes that an action or a setter ran between these times. If it was slow, even a quick second press is a repeat. */
    void acted(long start, long end) {
        impatient |= end - start >= PATIENCE_NANOS;
        waited(start, end);
    }

    /** Notes that a key took this long to serve, or a new page to draw. If that was slow, a confirmation that follows a pause is a repeat. */
    void waited(long start, long end) {
        if (end - start >= PATIENCE_NANOS) {
            waitEnd = end;
            latestWaitEnd = end + Attention.LONGEST_RUN_NANOS;
        }
    }

    void otherKey() {
        otherKeys++;
    }

    /** Takes back a detent that only slipped. */
    void undoOtherKey() {
        otherKeys--;
    }

    /** Takes every confirmation, with the time of its press. */
    boolean isRepeat(long time) {
        boolean waiting = otherKeys == 0 && time < waitEnd;
        impatient = waiting && (impatient || time - lastConfirmationAt >= PATIENCE_NANOS);
        if (impatient) {
            waitEnd = Math.max(waitEnd, Math.min(time + Attention.REACTION_NANOS, latestWaitEnd));
        } else if (!waiting) {
            waitEnd = 0;
        }
        otherKeys = 0;
        lastConfirmationAt = time;
        return impatient;
    }
}
