package io.github.charpanel.menu.navigation;

/**
 * Drops a second confirmation that was pressed while the program was still busy with the first. If any other key came
 * between the two, the person is typing ahead, and both count.
 */
final class DuplicateConfirmFilter {
    /** Nobody presses again for lack of a response in less time. */
    private static final long SLOW_RESPONSE_NANOS = 500_000_000;

    private int otherKeys;
    private long lastConfirmationAt;
    /** A confirmation from before this time was pressed while the person waited, or was on its way as the wait ended. */
    private long waitEnd;

    private long latestWaitEnd;
    private boolean dropping;

    /** Notes that an action or a setter ran between these times. If it was slow, even a quick second press is a duplicate. */
    void actionFinished(long start, long end) {
        dropping |= end - start >= SLOW_RESPONSE_NANOS;
        menuWasBlocked(start, end);
    }

    /** Notes that a key took this long to serve, or a new page to draw. If that was slow, a confirmation that follows a pause is a duplicate. */
    void menuWasBlocked(long start, long end) {
        if (end - start >= SLOW_RESPONSE_NANOS) {
            waitEnd = end;
            latestWaitEnd = end + ConfirmDelay.LONGEST_NANOS;
        }
    }

    void otherKey() {
        otherKeys++;
    }

    /** Takes back a detent that only slipped. */
    void undoOtherKey() {
        otherKeys--;
    }

    /** Records a confirmation with the time of its press, and returns whether it is a duplicate. */
    boolean recordAndCheck(long time) {
        boolean waiting = otherKeys == 0 && time < waitEnd;
        dropping = waiting && (dropping || time - lastConfirmationAt >= SLOW_RESPONSE_NANOS);
        if (dropping) {
            waitEnd = Math.max(waitEnd, Math.min(time + ConfirmDelay.REACTION_NANOS, latestWaitEnd));
        } else if (!waiting) {
            waitEnd = 0;
        }
        otherKeys = 0;
        lastConfirmationAt = time;
        return dropping;
    }
}
