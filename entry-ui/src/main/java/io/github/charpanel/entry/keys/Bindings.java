package io.github.charpanel.entry.keys;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Binding.Press;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What each key of one keypad means in one field: the defaults, overlaid with what the application asked for. Where keys
 * are few, a default key has several actions, and does the first that the field can take.
 */
public final class Bindings {
    /** Whether a step repeats while its key is down, even on a keypad that sends no repeats. */
    final boolean repeatsByItself;

    final boolean isMenu;

    private final Set<?> keys;
    private final List<Binding> bindings = new ArrayList<>();
    private final Map<Object, Character> characters = new HashMap<>();

    /** Drops the default keys of the {@code rebound} actions, and refuses a {@code wanted} key that the keypad lacks. */
    public Bindings(Set<?> keys, KeyScheme scheme, Set<Action> rebound, List<Binding> wanted) {
        this.keys = keys;
        this.repeatsByItself = scheme.isLongList();
        this.isMenu = false;
        Map<Character, Object> keysByLabel = byLabel(keys);
        for (char label : (scheme.takesLetters() ? "0123456789ABCD" : "0123456789").toCharArray()) {
            if (keysByLabel.containsKey(label)) {
                characters.put(keysByLabel.get(label), label);
            }
        }
        for (Binding binding : DefaultKeys.of(scheme, keys, keysByLabel)) {
            if (!rebound.contains(binding.action())) {
                bindings.add(binding);
            }
        }
        for (Binding binding : wanted) {
            add(binding);
        }
    }

    private Bindings(Set<?> keys) {
        this.keys = keys;
        this.repeatsByItself = true;
        this.isMenu = true;
        bindings.addAll(DefaultKeys.ofMenu(keys, byLabel(keys)));
    }

    /** Returns the keys of a menu: previous, next, confirm, cancel for going back, and clear for going home. */
    public static Bindings forMenu(Set<?> keys) {
        return new Bindings(keys);
    }

    /** Returns whether any key does this action. */
    public boolean has(Action action) {
        for (Binding binding : bindings) {
            if (binding.action() == action) {
                return true;
            }
        }
        return false;
    }

    /** Refuses the field unless a key does one of these actions. */
    public void require(Action... anyOf) {
        for (Action action : anyOf) {
            if (has(action)) {
                return;
            }
        }
        throw new IllegalArgumentException("No key does %s; bind one of %s to it".formatted(anyOf[0], keys));
    }

    void requireDigitsOrSteps() {
        if (characters.isEmpty() && !has(Action.NEXT) && !has(Action.PREVIOUS)) {
            throw new IllegalArgumentException(
                    "The keypad has no digits, only " + keys + "; give it NavKey keys, or bind NEXT to step instead");
        }
    }

    /** Returns what this kind of press does, in the order in which it is tried. */
    public List<Action> actions(Object key, Press press) {
        List<Action> actions = new ArrayList<>();
        for (Binding binding : bindings) {
            if (binding.isFor(key, press)) {
                actions.add(binding.action());
            }
        }
        return actions;
    }

    @Nullable
    Character character(Object key) {
        return characters.get(key);
    }

    private static Map<Character, Object> byLabel(Set<?> keys) {
        Map<Character, Object> keysByLabel = new HashMap<>();
        for (Object key : keys) {
            String label = key.toString();
            if (label.length() == 1) {
                keysByLabel.putIfAbsent(label.charAt(0), key);
            }
        }
        return keysByLabel;
    }

    private void add(Binding binding) {
        Object key = binding.key();
        if (!keys.contains(key)) {
            throw new IllegalArgumentException("%s is bound to %s, which the keypad lacks; it has %s"
                    .formatted(binding.action(), describe(key), keys));
        }
        bindings.removeIf(old -> old.isFor(key, binding.press()));
        bindings.add(binding);
        if (binding.action() != Action.CLEAR && binding.action() != Action.BACKSPACE) {
            // Only a key that takes input away may go on to cancel.
            bindings.removeIf(old -> old.isFor(key, Press.VERY_LONG));
        }
    }

    /** Tells {@code "A"} from {@code 'A'}, which would otherwise look like a key that is there. */
    private String describe(Object key) {
        return keys.stream()
                .filter(other -> other.toString().equals(key.toString()))
                .findFirst()
                .map(lookAlike -> "the %s %s (not the %s)"
                        .formatted(
                                key.getClass().getSimpleName(),
                                key,
                                lookAlike.getClass().getSimpleName()))
                .orElse(key.toString());
    }
}
