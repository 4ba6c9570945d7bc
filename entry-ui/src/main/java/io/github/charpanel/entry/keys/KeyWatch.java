package io.github.charpanel.entry.keys;

import io.github.charpanel.keypad.KeyEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether keys may be going unseen: the keypad says so, or a key stays down while others are used. A stuck key
 * cannot be pressed again, and nothing tells of the attempt.
 */
public final class KeyWatch {
    /** Longer than the key that opened a field overlaps the next. */
    private static final long OVERLAP_NANOS = 500_000_000;

    /** Two contacts that open within this time of each other, bounce included, were one finger's. */
    private static final long TOGETHER_NANOS = 10_000_000;

    /** Nobody keeps a digit down for so long. */
    private static final long STUCK_NANOS = 2_000_000_000;

    /** What the keypad says of the present, however far its events have been read. */
    public record Present(BooleanSupplier inDoubt, Supplier<Set<?>> down) {}

    private final Present present;
    private final Bindings bindings;
    /** In the order of their presses. */
    private final List<Object> down = new ArrayList<>();

    private final Set<Object> held = new HashSet<>();
    /** Down since before the watch began, so that no event may ever tell of them. */
    private final Set<Object> inherited = new HashSet<>();

    /** Digits that were down when the field started. A stuck one is freed by a press, which then types nothing. */
    private final Set<Object> unexplained = new HashSet<>();

    private long startedAt;
    private @Nullable Object newest;
    private long newestAt;
    private long overlapEndedAt = Long.MIN_VALUE;

    /** Heeds only the keys that mean something under these bindings, since a switch may well stay on. */
    public KeyWatch(Present present, Bindings bindings) {
        this.present = present;
        this.bindings = bindings;
    }

    /** Begins with a new input. */
    public void start(long now) {
        resume(now);
        unexplained.clear();
        for (Object key : inherited) {
            if (bindings.character(key) != null) {
                unexplained.add(key);
            }
        }
    }

    /** Goes on after events have been missed. */
    public void resume(long now) {
        down.clear();
        held.clear();
        inherited.clear();
        inherited.addAll(present.down().get());
        startedAt = now;
        newestAt = now;
    }

    /**
     * Takes the next event, of any type, and returns whether it shows that a key was lost or invented. Quick typing
     * overlaps, but lets go in order. A key that comes and goes within another's press was brushed, or shorted to it.
     *
     * @param queued whether it comes from the keypad's queue; a press from elsewhere may never have a release
     */
    public boolean handle(KeyEvent<?> event, long time, boolean queued) {
        if (event.type() == KeyEvent.Type.PRESSED) {
            newest = event.key();
            newestAt = time;
            inherited.remove(newest);
            overlapEndedAt = Long.MIN_VALUE;
            down.remove(newest);
            if (bindings.uses(newest)
                    && !Knob.isDetent(newest)
                    && (queued || present.down().get().contains(newest))) {
                down.add(newest);
            }
            boolean pressedAgain = unexplained.remove(newest);
            // A key whose press was discarded has no release either.
            boolean vanished = time >= startedAt
                    && !unexplained.isEmpty()
                    && unexplained.retainAll(present.down().get());
            return vanished || (pressedAgain && time > startedAt);
        } else if (event.type() == KeyEvent.Type.HELD) {
            held.add(event.key());
        } else if (event.type() == KeyEvent.Type.RELEASED) {
            held.remove(event.key());
            boolean freed = unexplained.remove(event.key()) && event.downFor().toNanos() >= STUCK_NANOS;
            return release(event.key(), time) || freed;
        }
        return false;
    }

    private boolean release(Object key, long time) {
        int order = down.indexOf(key);
        if (!down.remove(key)) {
            return false;
        }
        boolean together = overlapEndedAt >= time - TOGETHER_NANOS;
        overlapEndedAt = down.isEmpty() ? Long.MIN_VALUE : time;
        return order > 0 || together;
    }

    /**
     * Returns whether the newest key went down while another was, which still is. A quick typist does that, and so does a
     * short that forms under a key; only the way they let go tells them apart.
     */
    public boolean isOverlapping() {
        return down.size() > 1 && down.contains(newest);
    }

    /** Returns when it will be known whether the newest key was a finger's, if no event comes first. */
    public long overlapJudgedAt() {
        return isOverlapping() ? newestAt + OVERLAP_NANOS : Math.max(newestAt, overlapEndedAt + TOGETHER_NANOS + 1);
    }

    /** Returns whether a key may be missed as things are. A confirmation is the last chance, and allows for no overlap. */
    public boolean mayMissKeys(boolean confirming) {
        if (!inherited.isEmpty()) {
            inherited.retainAll(present.down().get());
        }
        boolean outstayed = newestAt - startedAt >= (confirming ? 0 : OVERLAP_NANOS);
        return present.inDoubt().getAsBoolean() || anyInUse(held) || (outstayed && anyInUse(inherited));
    }

    private boolean anyInUse(Set<Object> keys) {
        for (Object key : keys) {
            if (!key.equals(newest) && bindings.uses(key)) {
                return true;
            }
        }
        return false;
    }
}
