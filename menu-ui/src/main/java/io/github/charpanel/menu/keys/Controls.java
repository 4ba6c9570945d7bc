package io.github.charpanel.menu.keys;

import static io.github.charpanel.menu.keys.Command.BACK;
import static io.github.charpanel.menu.keys.Command.CONFIRM;
import static io.github.charpanel.menu.keys.Command.NEXT;
import static io.github.charpanel.menu.keys.Command.PREVIOUS;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.NavKey;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads commands from key events. A key acts when it is pressed, but select acts when it is released, since a long press
 * of it goes back. Only the newest key is followed, and only from its press.
 */
public final class Controls {
    private final Map<Object, Command> commands = new HashMap<>();
    private final boolean needsBackItem;
    private @Nullable Object down;

    /** Gives each of these keys its meaning, or refuses them if they cannot work a menu. */
    public Controls(Set<?> keys) {
        Map<String, Object> labelled = new HashMap<>();
        for (Object key : keys) {
            if (key instanceof NavKey navKey) {
                commands.put(key, meaning(navKey));
            } else {
                labelled.put(key.toString(), key);
            }
        }
        if (labelled.containsKey("#")) {
            bind(labelled, Map.of(PREVIOUS, "2A", NEXT, "8B", CONFIRM, "#", BACK, "*C"));
        } else if (labelled.containsKey("F")) {
            bind(labelled, Map.of(PREVIOUS, "2D", NEXT, "8F", CONFIRM, "E", BACK, "AC"));
        }
        boolean select = keys.contains(NavKey.SELECT);
        needsBackItem = select && !keys.contains(NavKey.LEFT);
        if (!commands.containsValue(CONFIRM)
                || !(commands.containsValue(NEXT) || commands.containsValue(PREVIOUS))
                || !(commands.containsValue(BACK) || select)) {
            throw new IllegalArgumentException("The keys " + keys + " cannot work a menu; it needs 2, 8, * and #,"
                    + " a hexadecimal keypad, the buttons UP, DOWN and SELECT, or a knob with a push switch");
        }
    }

    private static Command meaning(NavKey key) {
        return switch (key) {
            case UP, ANTICLOCKWISE -> PREVIOUS;
            case DOWN, CLOCKWISE -> NEXT;
            case SELECT, RIGHT -> CONFIRM;
            case LEFT, BACKSPACE, ESCAPE -> BACK;
        };
    }

    private void bind(Map<String, Object> labelled, Map<Command, String> labels) {
        for (Map.Entry<String, Object> key : labelled.entrySet()) {
            for (Map.Entry<Command, String> binding : labels.entrySet()) {
                if (key.getKey().length() == 1 && binding.getValue().contains(key.getKey())) {
                    commands.put(key.getValue(), binding.getKey());
                }
            }
        }
    }

    /** Returns whether some input has no key for going back. Nobody would guess the long press, so lists show a way. */
    public boolean needsBackItem() {
        return needsBackItem;
    }

    /** Returns what a short press of this key means, if anything. */
    public @Nullable Command meaningOf(Object key) {
        return commands.get(key);
    }

    /** Takes an event that has a key, and returns the command that it completes, if any. Only moves repeat. */
    public @Nullable Command read(KeyEvent<?> event) {
        Command command = commands.get(event.key());
        if (event.type() == KeyEvent.Type.PRESSED) {
            down = event.key();
            return isUndecided() ? null : command;
        }
        if (!event.key().equals(down)) {
            return null;
        }
        if (event.type() == KeyEvent.Type.REPEATED) {
            return command == NEXT || command == PREVIOUS ? command : null;
        }
        if (!isUndecided()) {
            return null;
        }
        forget();
        // A full queue drops the notice of a long press, but never the release.
        return event.type() == KeyEvent.Type.HELD || event.wasHeld() ? BACK : CONFIRM;
    }

    /** Returns whether select is down, and may yet turn out to be a short press. */
    public boolean isUndecided() {
        return down == NavKey.SELECT;
    }

    /** Ignores the rest of the press that is under way. */
    public void forget() {
        down = null;
    }
}
