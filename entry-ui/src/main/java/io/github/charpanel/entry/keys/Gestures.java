package io.github.charpanel.entry.keys;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Binding.Press;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.NavKey;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns key events into edits. A key acts when it is pressed, unless a long press means something else: then it acts
 * once that is known. Only the newest key is followed, and only from its press. Pure: time is passed in.
 */
public final class Gestures {
    /** Counted from the long press, or from the last repeat that changed something. */
    private static final long LINGER_NANOS = 1_500_000_000;
    /** A key that repeats for longer is taken to be stuck. It would hold off the time-out for ever. */
    private static final long REPEAT_NANOS = 15_000_000_000L;

    private static final int REPEATS_PER_PACE = 10;

    private static final Set<Action> REPEATING =
            Set.of(Action.BACKSPACE, Action.LEFT, Action.RIGHT, Action.PREVIOUS, Action.NEXT);

    /** Where the edits go. */
    public interface Target {
        /** Comes after all that the previous key did, and before anything that this one does. */
        void keyDown(long time);

        /** Takes a key that types and is bound to no action. */
        void type(char character, long time);

        /** Does an action if it can, and returns whether it could. */
        boolean attempt(Action action, int pace, long time);

        /** Hears of a key that could do nothing: not this action, or it has none. */
        void reject(@Nullable Action action);
    }

    private final Bindings bindings;
    private final Target target;
    private final Knob knob = new Knob();
    private @Nullable Object down;
    private long pressedAt;
    private int pace;
    private boolean undecided;
    private @Nullable Action repeating;
    private int repeats;
    private long lingersAt = Clock.NEVER;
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
        } else if (event.hasKey() && event.key().equals(down)) {
            switch (event.type()) {
                case HELD -> hold(event.key(), time);
                case REPEATED -> repeat(time);
                case RELEASED -> release(event, time);
                default -> {}
            }
        }
    }

    /** Returns whether a key is down that may yet turn out to be a short press. */
    public boolean isUndecided() {
        return undecided;
    }

    /** Returns when {@link #linger()} is due. */
    public long lingersAt() {
        return lingersAt;
    }

    /** Does what the key that is down means when it is kept down. */
    public void linger() {
        long time = lingersAt;
        List<Action> actions = down == null ? List.of() : bindings.actions(down, Press.LINGERING);
        letGo();
        act(actions, time);
    }

    /** Ignores the rest of the press that is under way. */
    public void letGo() {
        down = null;
        undecided = false;
        repeating = null;
        lingersAt = Clock.NEVER;
    }

    /** Also forgets what the last key did. */
    public void forget() {
        letGo();
        deleting = null;
    }

    private void press(Object key, long time) {
        if (undecided && down != null) {
            // A quick typist is on the next key before letting go of the last, and the order must hold.
            tap(down);
        }
        letGo();
        target.keyDown(time);
        down = key;
        pressedAt = time;
        pace = knob.pace(key, time);
        repeats = 0;
        undecided = !bindings.actions(key, Press.LONG).isEmpty();
        if (!undecided) {
            tap(key);
        }
    }

    private void tap(Object key) {
        undecided = false;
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
        deleting = done == Action.BACKSPACE || (goesOn && done == null) ? key : null;
    }

    private void hold(Object key, long time) {
        if (!bindings.actions(key, Press.LINGERING).isEmpty()) {
            lingersAt = time + LINGER_NANOS;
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

    private void repeat(long time) {
        if (repeating == null || time <= pressedAt || time - pressedAt > REPEAT_NANOS) {
            return;
        }
        // A repeat that finds nothing to do is silent, and does not hold off the time-out.
        if (target.attempt(repeating, ++repeats / REPEATS_PER_PACE, time)) {
            target.keyDown(time);
            lingersAt = lingersAt == Clock.NEVER ? Clock.NEVER : time + LINGER_NANOS;
        }
    }

    private void release(KeyEvent<?> event, long time) {
        if (undecided && event.wasHeld()) {
            // A full queue drops the notice of a long press, but never the release.
            hold(event.key(), time);
        } else if (undecided) {
            tap(event.key());
        }
        letGo();
    }
}
