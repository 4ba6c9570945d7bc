package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.keypad.KeyEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The one point at which presses, releases and losses enter a keypad, before chords, hold, repeat and the queue. It
 * never waits and runs no application code. Thread-safe.
 *
 * <p>Times may lie in the past. Holds and repeats come only from {@link #advance}, so a source that delivers late calls
 * that with each event's time before the event, and with the present only after the last.
 *
 * @param <K> the type of the keys
 */
public final class Inlet<K> implements KeyStage<K> {
    private final Outlets<K> outlets;
    private final KeyLoss loss = new KeyLoss();
    /** Its own, and those of all keypads that are joined into it, at any depth. */
    private final List<KeyLoss> losses = new ArrayList<>(List.of(loss));

    private final KeyTracker<K> tracker;
    private final Chords<K> chords;
    private final Set<K> down = new LinkedHashSet<>();
    /** The joined part on which each key is down. */
    private final Map<K, Inlet<?>> owners = new HashMap<>();

    private boolean closed;

    /** Makes events by these rules, and passes them to the outlets. */
    public Inlet(KeyTracker.Rules rules, Map<Set<K>, K> chords, long chordNanos, Outlets<K> outlets) {
        this.outlets = outlets;
        this.tracker = new KeyTracker<>(rules, this::publish, loss);
        this.chords = new Chords<>(chords, chordNanos, tracker);
    }

    /** Makes an inlet that takes over what the parts have queued and all that follows, and closes with the last. */
    public static <K> Inlet<K> joining(Clock clock, List<Inlet<? extends K>> parts) {
        boolean passive = parts.stream().anyMatch(part -> part.outlets.isPassive());
        int capacity = parts.stream().mapToInt(part -> part.outlets.capacity()).sum();
        Outlets<K> outlets = new Outlets<>(clock, passive, Math.min(capacity, Outlets.MOST_EVENTS), fault -> {});
        Inlet<K> joined = new Inlet<>(KeyTracker.Rules.NONE, Map.of(), 0, outlets);
        parts.forEach(part -> joined.losses.addAll(part.losses));
        Runnable closeWithLast = () -> {
            if (parts.stream().allMatch(part -> part.outlets.isClosed())) {
                joined.close(clock.now());
            }
        };
        parts.forEach(part -> part.outlets.forwardTo(event -> joined.forward(part, event), closeWithLast));
        closeWithLast.run();
        return joined;
    }

    /** Ignores a key that is down already. */
    @Override
    public synchronized void press(K key, long time) {
        if (!closed && down.add(key)) {
            chords.press(key, time);
        }
    }

    /** Ignores a key that is not down. */
    @Override
    public synchronized void release(K key, long time) {
        if (down.remove(key)) {
            chords.release(key, time);
        }
    }

    /** Presses and releases a key with no time between. If it is down, it comes up first. */
    public synchronized void tap(K key, long time) {
        release(key, time);
        press(key, time);
        release(key, time);
    }

    @Override
    public synchronized void ambiguous(long time) {
        if (!closed) {
            chords.ambiguous(time);
        }
    }

    /** Makes the chords, holds and repeats that are due, and returns when the next is. */
    public synchronized long advance(long now) {
        return Math.min(chords.advance(now), tracker.advance(now));
    }

    /** Like {@link #advance} without holds and repeats, for when a key may be up already. */
    public synchronized long advanceChords(long now) {
        return chords.advance(now);
    }

    /** Returns where this keypad's source notes its losses. */
    public KeyLoss loss() {
        return loss;
    }

    /** Returns whether this keypad, or any part of it, may be losing keys now. */
    public boolean isInDoubt() {
        for (KeyLoss each : losses) {
            if (each.isOngoing()) {
                return true;
            }
        }
        return false;
    }

    /** Passes a fault to the handler. */
    public void report(DeviceException fault) {
        outlets.report(fault);
    }

    /** Returns where the events go. */
    public Outlets<K> outlets() {
        return outlets;
    }

    /** Releases every key, takes no more and closes the outlets. */
    public void close(long time) {
        synchronized (this) {
            closed = true;
            List.copyOf(down).forEach(key -> release(key, time));
        }
        outlets.close();
    }

    /** Takes a joined part's event. Its holds and repeats are timed already, by that part's rules and debouncing. */
    @SuppressWarnings("unchecked") // An event only hands its key out.
    private synchronized void forward(Inlet<?> part, KeyEvent<? extends K> event) {
        if (event.type() == KeyEvent.Type.PRESSED) {
            // The later press takes the key over, so that a key that is stuck on one part works on another.
            if (owners.put(event.key(), part) != null) {
                outlets.endPress(event.key(), event.time());
            }
        } else if (event.hasKey() && !part.equals(owners.get(event.key()))) {
            return;
        } else if (event.type() == KeyEvent.Type.RELEASED) {
            owners.remove(event.key());
        }
        publish((KeyEvent<K>) event);
        outlets.sortNewest();
    }

    private void publish(KeyEvent<K> event) {
        boolean inDoubt = false;
        if (event.type() == KeyEvent.Type.PRESSED) {
            // Every part is asked, since a key on one may confirm what was typed on another.
            for (KeyLoss each : losses) {
                inDoubt |= each.consumeFlagForPress(event.time());
            }
        } else if (event.type() == KeyEvent.Type.RELEASED) {
            inDoubt = loss.consumeFlagForRelease();
        }
        outlets.publish(inDoubt ? event.withDoubt() : event);
    }
}
