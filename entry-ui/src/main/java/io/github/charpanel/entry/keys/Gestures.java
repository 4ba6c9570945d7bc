package io.github.charpanel.entry.keys;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Binding.Press;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.keypad.scan.ScanResult;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns key events into digits and actions. A key acts when it is pressed, unless a long press means something else: then it acts
 * once that is known. Only the newest key is followed, and only from its press. It does no I/O and reads no clock.
 */
public final class Gestures {
    /** Counted from the long press, or from the last repeat that changed something. */
    private static final long VERY_LONG_NANOS = 1_500_000_000;
    /** A false key that a short circuit causes is released within this time after the real one. */
    private static final long TOGETHER_NANOS = 15_000_000;

    private static final long REPEAT_PERIOD_NANOS = 100_000_000;
    private static final int REPEATS_PER_PACE = 10;

    private static final Set<Action> REPEATING =
            Set.of(Action.BACKSPACE, Action.LEFT, Action.RIGHT, Action.PREVIOUS, Action.NEXT);

    /** Where the digits and actions go. */
    public interface Target {
        /** Comes after all that the previous key did, and before anything that this one does. */
        void keyDown(long time);

        /** Takes a key that types and is bound to no action. */
        default void type(char character, long time) {}

        /** Does an action if it can, and returns whether it could. */
        boolean attempt(Action action, int pace, long time);

        /** Is called for a key that could do nothing: not this action, or it has none. */
        default void reject(@Nullable Action action) {}

        /** Takes back the step that was just done, since the knob slipped as it was pushed. */
        void undoStep();

        /** Returns whether any key that types may confirm the input. */
        default boolean confirmsWhenFull() {
            return false;
        }

        /** Returns whether the release of this key is sure to come. A press that a program made up may have none. */
        default boolean willSeeRelease(Object key) {
            return true;
        }
    }

    private final Bindings bindings;
    private final Target target;
    private final Knob knob = new Knob();
    private @Nullable Object down;
    private long pressedAt;
    private int pace;
    private boolean held;
    private boolean undecided;
    private @Nullable Action repeating;
    private int repeats;
    private long veryLongAt = Clock.NEVER;
    /** When to repeat, on a keypad that sends no repeats. */
    private long repeatsAt = Clock.NEVER;
    /** Whether the last key did a step. */
    private boolean stepped;
    /**
     * The key that was still down when a confirmation was pressed. That may be quick typing, or a short circuit. The
     * keypad can tell only as the two come up, so the confirmation waits until then.
     */
    private @Nullable Object overlapped;

    private long overlapEndsAt = Clock.NEVER;
    /** The key whose last tap deleted. It goes on deleting, whatever it would rather do, until another is used. */
    private @Nullable Object deleting;

    /** Starts with no key down. */
    public Gestures(Bindings bindings, Target target) {
        this.bindings = bindings;
        this.target = target;
    }

    /** Takes the next event, of any type, as having come at this time. */
    public void handle(KeyEvent<?> event, long time) {
        if (event.type() == KeyEvent.Type.PRESSED) {
            press(event.key(), time);
            return;
        }
        if (event.type() == KeyEvent.Type.RELEASED && event.key() == NavKey.SELECT) {
            knob.pushEnded(time);
        }
        if (down == null || !event.hasKey()) {
            return;
        }
        boolean released = event.type() == KeyEvent.Type.RELEASED;
        if (!event.key().equals(down)) {
            overlapEndsAt = released && event.key().equals(overlapped) ? time + TOGETHER_NANOS : overlapEndsAt;
        } else if (released) {
            release(event, time);
        } else if (event.type() == KeyEvent.Type.HELD && overlapped == null) {
            hold(event.key(), time);
        } else if (event.type() == KeyEvent.Type.REPEATED) {
            repeatsAt = Clock.NEVER;
            repeat(time);
        }
    }

    /** Returns whether a key is down that may yet turn out to be a short press. */
    public boolean isUndecided() {
        return undecided;
    }

    /** Returns whether the action that is being attempted is a repeat. */
    public boolean isRepeating() {
        return repeats > 0 && repeating != null;
    }

    /** Returns when {@link #advance} is due. */
    public long deadline() {
        return Math.min(overlapEndsAt, Math.min(veryLongAt, repeatsAt));
    }

    /** Does what the key that is down means after being kept down until now. Repeats that were missed are skipped. */
    public void advance(long now) {
        if (down != null && overlapEndsAt != Clock.NEVER && overlapEndsAt <= now) {
            tap(down);
        } else if (veryLongAt != Clock.NEVER && veryLongAt <= now) {
            long time = veryLongAt;
            List<Action> actions = down == null ? List.of() : bindings.actions(down, Press.VERY_LONG);
            letGo();
            act(actions, time);
        } else if (repeatsAt != Clock.NEVER && repeatsAt <= now) {
            repeatsAt = now + REPEAT_PERIOD_NANOS;
            if (!repeat(now)) {
                repeatsAt = Clock.NEVER;
            }
        }
    }

    /** Ignores the rest of the press that is under way, unless the key is kept down well past a long press. */
    public void keepOnlyLongest() {
        clearUndecided();
        repeating = null;
        repeatsAt = Clock.NEVER;
        stepped = false;
    }

    /** Ignores the rest of the press that is under way. */
    public void letGo() {
        keepOnlyLongest();
        down = null;
        veryLongAt = Clock.NEVER;
    }

    /** Also forgets what the last key did. */
    public void reset() {
        letGo();
        deleting = null;
    }

    private void press(Object key, long time) {
        if (Knob.isDetent(key)) {
            knob.withoutSlip(key, time, down == NavKey.SELECT).forEach(detent -> begin(detent, time));
            return;
        }
        if (key == NavKey.SELECT && stepped && knob.slippedBefore(time)) {
            target.undoStep();
        }
        begin(key, time);
    }

    private void begin(Object key, long time) {
        if (undecided && down != null) {
            // A quick typist is on the next key before letting go of the last, and the order must hold.
            tap(down);
        }
        Object before = held ? null : down;
        held = false;
        letGo();
        target.keyDown(time);
        down = key;
        pressedAt = time;
        pace = knob.pace(key, time);
        repeats = 0;
        undecided = !bindings.actions(key, Press.LONG).isEmpty();
        if (!undecided && before != null && isConfirmWhileOtherKeyDown(before, key)) {
            overlapped = before;
            undecided = true;
        } else if (!undecided) {
            tap(key);
        }
    }

    private boolean isConfirmWhileOtherKeyDown(Object before, Object key) {
        return !(before instanceof NavKey)
                && (target.confirmsWhenFull()
                        || bindings.actions(key, Press.SHORT).contains(Action.CONFIRM))
                && target.willSeeRelease(before);
    }

    private void clearUndecided() {
        undecided = false;
        overlapped = null;
        overlapEndsAt = Clock.NEVER;
    }

    private void tap(Object key) {
        clearUndecided();
        List<Action> actions = bindings.actions(key, Press.SHORT);
        Character character = bindings.character(key);
        if (actions.isEmpty() && character != null) {
            deleting = null;
            target.type(character, pressedAt);
            return;
        }
        boolean goesOn = key.equals(deleting);
        int first = goesOn ? actions.indexOf(Action.BACKSPACE) : 0;
        Action done = act(actions.subList(first, actions.size()), pressedAt);
        stepped = done == Action.NEXT || done == Action.PREVIOUS;
        deleting = done == Action.BACKSPACE || (goesOn && done == null) ? key : null;
    }

    private void hold(Object key, long time) {
        held = true;
        if (!bindings.actions(key, Press.VERY_LONG).isEmpty()) {
            veryLongAt = time + VERY_LONG_NANOS;
        }
        if (bindings.repeatsByItself && repeating != null) {
            repeatsAt = time + REPEAT_PERIOD_NANOS;
        }
        if (undecided) {
            undecided = false;
            deleting = null;
            // The keypad's first repeat usually comes in the same instant, and must not make it two steps.
            pressedAt = time;
            act(bindings.actions(key, Press.LONG), time);
        }
    }

    /** Does the first of these actions that can be done, and returns it. */
    private @Nullable Action act(List<Action> actions, long time) {
        Action last = null;
        for (Action action : actions) {
            // A long select must take back one thing, not all that it can before the finger lifts.
            repeating = REPEATING.contains(action) && down != NavKey.SELECT ? action : null;
            if (target.attempt(action, pace, time)) {
                return action;
            }
            last = action;
        }
        target.reject(last);
        return null;
    }

    private boolean repeat(long time) {
        // In a field, a stuck key would otherwise hold off the time-out for ever.
        boolean stuck = time - pressedAt > ScanResult.STUCK_NANOS && !bindings.isMenu;
        if (repeating == null || time <= pressedAt || stuck) {
            return false;
        }
        // A repeat that finds nothing to do is silent, and does not hold off the time-out.
        boolean done = target.attempt(repeating, ++repeats / REPEATS_PER_PACE, time);
        if (done) {
            target.keyDown(time);
            veryLongAt = veryLongAt == Clock.NEVER ? Clock.NEVER : time + VERY_LONG_NANOS;
        }
        return done;
    }

    private void release(KeyEvent<?> event, long time) {
        if (overlapped != null && event.isInDoubt()) {
            // A short circuit caused this key, so it is ignored.
            clearUndecided();
        } else if (overlapped == null && undecided && event.wasHeld()) {
            // A full queue drops the notice of a long press, but never the release.
            hold(event.key(), time);
        } else if (undecided) {
            tap(event.key());
        }
        // A detent is released at once, and may yet turn out to be a slip.
        boolean undoable = stepped;
        letGo();
        stepped = undoable;
    }
}
