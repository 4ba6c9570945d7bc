package io.github.charpanel.keypad;

/** Tells a scan that was held up from one that is merely slow: slow lines and slow loops are slow every time. */
final class Punctuality {
    /** A scan was held up if it ended this much later than twice what is usual. */
    static final long STALL_NANOS = 2_000_000;

    private static final int REMEMBERED = 4;

    // Kept apart, or a slow bus's quick scans of an idle keypad would make every scan for a key seem held up.
    private final long[] idleScans = new long[REMEMBERED];
    private final long[] fullScans = new long[REMEMBERED];

    /** Takes the time from when a scan was wanted to its end, and returns how much of that was a stall. */
    long stallIn(long delay, boolean idle) {
        long usual = 0;
        for (int i = 0; i < REMEMBERED; i++) {
            usual = Math.max(usual, Math.max(idleScans[i], idle ? 0 : fullScans[i]));
        }
        long[] recent = idle ? idleScans : fullScans;
        System.arraycopy(recent, 0, recent, 1, REMEMBERED - 1);
        recent[0] = delay;
        return delay > 2 * usual + STALL_NANOS ? delay - usual : 0;
    }
}
