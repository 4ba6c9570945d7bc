package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Makes the events of each key, from its press through hold and repeats to its release.
 *
 * @param <K> the type of the keys
 */
public final class KeyTracker<K> implements KeyStage<K> {
    private final Rules rules;
    private final Consumer<KeyEvent<K>> events;
    private final List<Stroke> strokes = new ArrayList<>();
    private int keysDown;
    private long lastReleaseAt;

    /** When keys are held and repeat (a period of 0 is never), and whether only the first of several counts. */
    public record Rules(long holdNanos, long repeatDelayNanos, long repeatPeriodNanos, boolean firstKeyOnly) {}

    /** Passes events to {@code events}. */
    public KeyTracker(Rules rules, Consumer<KeyEvent<K>> events) {
        this.rules = rules;
        this.events = events;
    }

    @Override
    public void press(K key, long time) {
        keysDown++;
        // A chord's member is passed on late, so the key that was down before it may be up by now.
        boolean first = keysDown == 1 && time >= lastReleaseAt;
        if (first || !rules.firstKeyOnly()) {
            strokes.add(new Stroke(key, time));
            events.accept(KeyEvent.pressed(key, time));
        }
    }

    @Override
    public void release(K key, long time) {
        keysDown--;
        lastReleaseAt = time;
        for (int i = 0; i < strokes.size(); i++) {
            if (strokes.get(i).key.equals(key)) {
                strokes.remove(i).end(time);
                return;
            }
        }
    }

    @Override
    public void ambiguous(long time) {
        events.accept(KeyEvent.ambiguous(time));
    }

    /** Lets time pass, and returns when it next matters. */
    public long advance(long now) {
        long deadline = Clock.NEVER;
        // By index, since an iterator would be allocated at every scan.
        for (int i = 0; i < strokes.size(); i++) {
            deadline = Math.min(deadline, strokes.get(i).advance(now));
        }
        return deadline;
    }

    private final class Stroke {
        private final K key;
        private final long pressedAt;
        private long holdAt;
        private long repeatAt;

        Stroke(K key, long pressedAt) {
            this.key = key;
            this.pressedAt = pressedAt;
            this.holdAt = pressedAt + rules.holdNanos();
            this.repeatAt = rules.repeatPeriodNanos() == 0 ? Clock.NEVER : pressedAt + rules.repeatDelayNanos();
        }

        long advance(long now) {
            if (now >= holdAt) {
                holdAt = Clock.NEVER;
                events.accept(KeyEvent.held(key, now, downFor(now)));
            }
            if (now >= repeatAt) {
                // Keeps the beat, but makes up for no repeats that a late scan has missed.
                long period = rules.repeatPeriodNanos();
                repeatAt = now + period - (now - repeatAt) % period;
                events.accept(KeyEvent.repeated(key, now, downFor(now)));
            }
            return Math.min(holdAt, repeatAt);
        }

        void end(long now) {
            events.accept(KeyEvent.released(key, now, downFor(now), holdAt == Clock.NEVER));
        }

        private Duration downFor(long now) {
            return Duration.ofNanos(now - pressedAt);
        }
    }
}
