package io.github.charpanel.menu.navigation;

import io.github.charpanel.entry.keys.Knob;
import io.github.charpanel.keypad.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * The movement that wakes the panel, no part of which does anything else: a whole turn of the knob, a push with the
 * detents that slip with it, or a hand on several keys.
 */
final class WakingGesture {
    /** A longer pause between two detents ends a turn. */
    private static final long TURN_GAP_NANOS = 300_000_000;

    /** A push and a detent that are closer than this are one movement. */
    private static final long SLIP_NANOS = 50_000_000;

    /** By then the person sees the display, whatever their hand is doing. */
    private long endsAt;

    private long lastAt;
    private boolean lastWasDetent;
    private @Nullable Object down;

    /** Takes any event that has a key, and returns whether it is a press that belongs to the gesture. */
    boolean takes(KeyEvent<?> event, boolean asleep) {
        long time = event.time();
        if (event.type() != KeyEvent.Type.PRESSED) {
            if (event.type() == KeyEvent.Type.RELEASED && event.key().equals(down)) {
                down = null;
                lastAt = time;
            }
            return false;
        }
        boolean detent = Knob.isDetent(event.key());
        long longestGap = detent && lastWasDetent ? TURN_GAP_NANOS : detent || lastWasDetent ? SLIP_NANOS : 0;
        if (asleep) {
            endsAt = time + ConfirmDelay.LONGEST_NANOS;
            down = null;
        } else if (time >= endsAt || (down == null && time - lastAt >= longestGap)) {
            endsAt = 0;
            return false;
        }
        lastAt = time;
        lastWasDetent = detent;
        down = detent ? down : event.key();
        return true;
    }
}
