package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;

/**
 * Decides whether a press is in doubt because keys were lost. Every machine stalls now and then, and a warning that is
 * mostly false is soon ignored, so it goes by evidence. Time alone counts only while a person is typing. Thread-safe.
 */
public final class KeyLoss {
    /** By then the person has seen whether a key arrived, and after a pause this long they are no longer typing. */
    private static final long RECENT_NANOS = 2_000_000_000L;

    /** A person who paused for less than this may be in the middle of an input. */
    private static final long LONGEST_PAUSE_NANOS = 10_000_000_000L;

    /** A key that counts this soon after a stall was down when it ended, so the person had begun to type. */
    private static final long AT_ONCE_NANOS = 50_000_000;

    private boolean ongoing;
    private boolean releaseInDoubt;
    private long stallNanos = Clock.NEVER;
    private long lossCountsUntil = -1;
    private long lastPress = Long.MIN_VALUE;
    private boolean lostInMidInput;

    KeyLoss() {}

    /** Sets how long the lines may be neither scanned nor watched. */
    public synchronized void setStallThreshold(long nanos) {
        stallNanos = nanos;
    }

    /** Returns whether keys may be getting lost now. */
    public synchronized boolean isOngoing() {
        return ongoing;
    }

    /** Sets whether keys may be getting lost now, so that every press is in doubt. */
    public synchronized void setOngoing(boolean ongoing) {
        this.ongoing = ongoing;
    }

    /** Takes evidence that keys were lost up to this time. The next press is in doubt, if it comes soon. */
    public synchronized void flagNextPress(long time) {
        lossCountsUntil = Math.max(lossCountsUntil, time + RECENT_NANOS);
        lostInMidInput |= time <= lastPress + LONGEST_PAUSE_NANOS;
    }

    /**
     * Returns when it is too late to mark a press for a loss in the middle of an input, or {@link Clock#NEVER}. That
     * input is wrong however long the person pauses, so the loss then needs an event of its own.
     */
    synchronized long lossEventDeadline() {
        return lostInMidInput ? lossCountsUntil + 1 : Clock.NEVER;
    }

    /** Returns when the overdue loss ended. */
    synchronized long takeLossEventTime() {
        lostInMidInput = false;
        return Math.max(0, lossCountsUntil - RECENT_NANOS);
    }

    /** Notes that the lines were neither scanned nor watched for this long, up to {@code end}. */
    public synchronized void noteStall(long nanos, long end) {
        if (nanos >= stallNanos) {
            boolean wasTyping = end - nanos <= lastPress + RECENT_NANOS;
            lossCountsUntil = Math.max(lossCountsUntil, end + (wasTyping ? RECENT_NANOS : AT_ONCE_NANOS));
        }
    }

    /** Takes evidence that a short made the key that is about to be released, or its neighbour. */
    synchronized void flagReleaseAndNextPress(long time) {
        releaseInDoubt = true;
        lossCountsUntil = Math.max(lossCountsUntil, time + RECENT_NANOS);
    }

    /** Returns whether the release that is being passed on is in doubt. */
    synchronized boolean consumeFlagForRelease() {
        boolean inDoubt = releaseInDoubt;
        releaseInDoubt = false;
        return inDoubt;
    }

    /** Returns whether a press at this time is in doubt. A loss that has ended marks only one press. */
    synchronized boolean consumeFlagForPress(long time) {
        boolean inDoubt = ongoing || time <= lossCountsUntil;
        lossCountsUntil = -1;
        lostInMidInput = false;
        lastPress = time;
        return inDoubt;
    }
}
