package io.github.charpanel.entry.shared;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the events that wait in a keypad's queue. */
public final class EventDrain {
    /** Events can come faster than they are handled, as repeats do behind a slow hook. The caller must still get to draw. */
    private static final long LONGEST_NANOS = 100_000_000;

    /** An event this old may be the first of several that the keypad is still delivering. */
    private static final long LATE_NANOS = 50_000_000;

    private EventDrain() {}

    /**
     * Passes on an event that was just read, if any, and then those that wait, for as long as {@code take} returns true.
     *
     * @param deadline when the caller's next timer is due. If that has passed, late events are awaited first, so that they
     *     are handled before the timer.
     * @return the time up to which all events have been passed on, or none if some may be left
     * @throws io.github.charpanel.keypad.KeypadClosedException if the keypad is closed and no event is left
     */
    public static OptionalLong drain(
            Keypad<?> keypad, @Nullable KeyEvent<?> first, long deadline, Predicate<KeyEvent<?>> take) {
        long end = keypad.clock().now() + LONGEST_NANOS;
        long catchUpFrom = deadline;
        KeyEvent<?> event = first;
        while (true) {
            if (event != null) {
                if (!take.test(event) || event.time() > end) {
                    return OptionalLong.empty();
                }
                catchUpFrom = Math.min(catchUpFrom, event.time() + LATE_NANOS);
            }
            // Read before the queue, so that no time-out overtakes a key that came just in time.
            long now = keypad.clock().now();
            event = keypad.poll().orElse(null);
            if (event == null && now >= catchUpFrom) {
                if (!keypad.catchUp()) {
                    return OptionalLong.empty();
                }
                event = keypad.poll().orElse(null);
            }
            if (event == null) {
                return OptionalLong.of(now);
            }
        }
    }
}
