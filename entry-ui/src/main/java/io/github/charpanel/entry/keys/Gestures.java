package io.github.charpanel.entry.keys;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Binding.Press;
import io.github.charpanel.keypad.KeyEvent;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns key events into edits. A key acts when it is pressed, unless a long press means something else: then it acts
 * once that is known. Only the newest key is followed, and only from its press. Pure: time is passed in.
 */
public final class Gestures {
    /** Counted from the long press, or from the last repeat that changed something. */
    private static final long LINGER_NANOS = 1_500_000_000;

    private static final Set<Action> REPEATING =
            Set.of(Action.BACKSPACE, Action.LEFT, Action.RIGHT, Action.PREVIOUS, Action.NEXT);

    /** Where the edits go. */
    public interface Target {
        /** Comes after all that the previous key did, and before anything that this one does. */
        void keyDown(long time);

        /** Takes a digit key that is bound to no action. */
        void type(char digit, long time);

        /** Takes the action that a key is bound to. */
        void act(Action action, long time);

        /** Returns whether the action was accepted once more. */
        boolean repeat(Action action, long time);

        /** Hears of a key that means nothing. */
        void reject();
    }

    private final Bindings bindings;
    private final Target target;
    private @Nullable Object down;
    private long pressedAt;
    private boolean undecided;
    private @Nullable Action repeating;
    private long lingersAt = Clock.NEVER;

    /** Starts with no key down. */
    public Gestures(Bindings bindings, Target target) {
        this.bindings = bindings;
        this.target = target;
    }

    /** Takes the next event, of any type. */
    public void handle(KeyEvent<?> event) {
        if (event.type() == KeyEvent.Type.PRESSED) {
            press(event.key(), event.time());
        } else if (event.hasKey() && event.key().equals(down)) {
            switch (event.type()) {
                case HELD -> hold(event.key(), event.time());
                case REPEATED -> repeat(event.time());
                case RELEASED -> release(event);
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
        Action action = down == null ? null : bindings.action(down, Press.LINGERING);
        forget();
        if (action != null) {
            target.act(action, time);
        }
    }

    /** Ignores the rest of the press that is under way. */
    public void forget() {
        down = null;
        undecided = false;
        repeating = null;
        lingersAt = Clock.NEVER;
    }

    private void press(Object key, long time) {
        if (undecided && down != null) {
            // A quick typist is on the next key before letting go of the last, and the order must hold.
            tap(down);
        }
        forget();
        target.keyDown(time);
        down = key;
        pressedAt = time;
        undecided = bindings.action(key, Press.LONG) != null;
        if (!undecided) {
            tap(key);
        }
    }

    private void tap(Object key) {
        undecided = false;
        Action action = bindings.action(key, Press.SHORT);
        Character digit = bindings.digit(key);
        if (action != null) {
            begin(action, pressedAt);
        } else if (digit != null) {
            target.type(digit, pressedAt);
        } else {
            target.reject();
        }
    }

    private void hold(Object key, long time) {
        if (bindings.action(key, Press.LINGERING) != null) {
            lingersAt = time + LINGER_NANOS;
        }
        Action action = bindings.action(key, Press.LONG);
        if (undecided && action != null) {
            undecided = false;
            // The keypad's first repeat usually comes in the same instant, and must not make it two steps.
            pressedAt = time;
            begin(action, time);
        }
    }

    private void begin(Action action, long time) {
        repeating = REPEATING.contains(action) ? action : null;
        target.act(action, time);
    }

    private void repeat(long time) {
        if (repeating != null && time > pressedAt && target.repeat(repeating, time) && lingersAt != Clock.NEVER) {
            lingersAt = time + LINGER_NANOS;
        }
    }

    private void release(KeyEvent<?> event) {
        if (undecided && event.wasHeld()) {
            // A full queue drops the notice of a long press, but never the release.
            hold(event.key(), event.time());
        } else if (undecided) {
            tap(event.key());
        }
        forget();
    }
}
