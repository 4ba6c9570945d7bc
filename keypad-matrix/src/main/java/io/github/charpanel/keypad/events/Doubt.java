package io.github.charpanel.keypad.events;

/**
 * Whether keys may be getting lost now, or may have been since the last press. Thread-safe.
 *
 * <p>Every machine stalls now and then, and a warning at each stall would soon be ignored. So a spell of blindness counts
 * only if one of this person's taps could have fitted into it.
 */
public final class Doubt {
    private static final long SHORTEST_TAP_NANOS = 50_000_000;
    private static final long LONGEST_TAP_NANOS = 1_000_000_000;

    /** By then the person has seen whether a key arrived. */
    private static final long FORGET_NANOS = 5_000_000_000L;

    private boolean present;
    private boolean past;
    private boolean tapSeen;
    private long tapNanos = LONGEST_TAP_NANOS;
    private long blindNanos;
    private long blindEnd;

    Doubt() {}

    /** Returns whether keys may be getting lost now. */
    public synchronized boolean isPresent() {
        return present;
    }

    synchronized void setPresent(boolean present) {
        this.present = present;
    }

    synchronized void markNextPress() {
        past = true;
    }

    /** Notes that the lines were not looked at for this long, until now, of which slow lines cannot explain {@code late}. */
    synchronized void noteBlindness(long nanos, long late, long now) {
        // The first key of all may be the one that confirms, so until a tap is known the briskest must do.
        long counted = !tapSeen && late >= SHORTEST_TAP_NANOS ? Math.max(nanos, LONGEST_TAP_NANOS) : nanos;
        if (counted > blindNanos || now - blindEnd > FORGET_NANOS) {
            blindNanos = counted;
            blindEnd = now;
        }
    }

    /** Notes how long a key was down. A stall meanwhile may have made it seem longer. */
    synchronized void noteTap(long nanos, long now) {
        if (nanos > 0) {
            tapSeen = true;
            long seen = blindEnd > now - nanos ? nanos - blindNanos : nanos;
            // A long hold among short taps says little about the next.
            tapNanos = Math.max(SHORTEST_TAP_NANOS, Math.min(seen, Math.min(tapNanos * 5 / 4, LONGEST_TAP_NANOS)));
        }
    }

    /** Returns whether a press that comes now is in doubt. */
    synchronized boolean takeForPress(long now) {
        boolean blind = now - blindEnd <= FORGET_NANOS && blindNanos >= tapNanos * 3 / 5;
        boolean inDoubt = present || past || blind;
        past = false;
        blindNanos = blind ? 0 : blindNanos;
        return inDoubt;
    }
}
