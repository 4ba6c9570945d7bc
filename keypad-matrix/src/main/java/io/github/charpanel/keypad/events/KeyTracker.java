package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.scan.ScanResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Makes the events of each key, from its press through hold and repeats to its release.
 *
 * @param <K> the type of the keys
 */
public final class KeyTracker<K> implements KeyStage<K> {
    private final Rules rules;
    private final Consumer<KeyEvent<K>> next;
    private final KeyLoss loss;
    private final List<Stroke> strokes = new ArrayList<>();
    private final Map<K, Long> downSince = new HashMap<>();
    private boolean ignoredOne;
    private long lastReleaseAt;

    /** When keys are held, which of them repeat and when, and whether only the first of several counts. */
    public record Rules(
            long holdNanos, Set<?> repeating, long repeatDelayNanos, long repeatPeriodNanos, boolean firstKeyOnly) {
        /** For a join, whose parts have rules of their own. */
        static final Rules NONE = new Rules(0, Set.of(), 0, 0, false);
    }

    KeyTracker(Rules rules, Consumer<KeyEvent<K>> next, KeyLoss loss) {
        this.rules = rules;
        this.next = next;
        this.loss = loss;
    }

    @Override
    public void press(K key, long time) {
        if (rules.firstKeyOnly() && !isFirst(time)) {
            ignoredOne = true;
        } else {
            if (ignoredOne) {
                // The key that blocked the others is stuck, so the person did not mean it to.
                loss.flagNextPress(time);
                ignoredOne = false;
            }
            strokes.add(new Stroke(key, time));
            next.accept(KeyEvent.pressed(key, time));
        }
        downSince.put(key, time);
    }

    private boolean isFirst(long time) {
        for (long since : downSince.values()) {
            if (time - since < ScanResult.STUCK_NANOS) {
                return false;
            }
        }
        // A chord's member is passed on late, so the key that was down before it may be up by now.
        return time >= lastReleaseAt;
    }

    @Override
    public void release(K key, long time) {
        downSince.remove(key);
        ignoredOne &= !downSince.isEmpty();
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
        next.accept(KeyEvent.ambiguous(time));
    }

    /** Makes the holds and repeats that are due, and returns when the next is. */
    long advance(long now) {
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
            this.repeatAt = rules.repeating().contains(key) ? pressedAt + rules.repeatDelayNanos() : Clock.NEVER;
        }

        long advance(long now) {
            if (now >= holdAt) {
                holdAt = Clock.NEVER;
                next.accept(KeyEvent.held(key, now, downFor(now)));
            }
            if (now >= repeatAt) {
                // Keeps the rhythm, and skips the repeats that a late step has missed.
                long period = rules.repeatPeriodNanos();
                repeatAt = now + period - (now - repeatAt) % period;
                next.accept(KeyEvent.repeated(key, now, downFor(now)));
            }
            return Math.min(holdAt, repeatAt);
        }

        void end(long now) {
            next.accept(KeyEvent.released(key, now, downFor(now), holdAt == Clock.NEVER));
        }

        private Duration downFor(long now) {
            return Duration.ofNanos(Math.max(0, now - pressedAt));
        }
    }
}
