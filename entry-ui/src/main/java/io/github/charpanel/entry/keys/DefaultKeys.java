package io.github.charpanel.entry.keys;

import static io.github.charpanel.entry.Action.BACKSPACE;
import static io.github.charpanel.entry.Action.CANCEL;
import static io.github.charpanel.entry.Action.CLEAR;
import static io.github.charpanel.entry.Action.CONFIRM;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Binding.Press;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The bindings that a field has until it is given others. Those that every field has follow from the labels of the
 * keypad, and a {@link KeyScheme} adds the rest. A label that the keypad lacks is passed over.
 */
public final class DefaultKeys {
    private final Map<Character, Object> keysByLabel;
    private final List<Binding> bindings = new ArrayList<>();
    /** The labels of the two keys of sixteen that are left for whatever the field needs most. */
    private String spare = "";

    private DefaultKeys(Map<Character, Object> keysByLabel) {
        this.keysByLabel = keysByLabel;
    }

    static List<Binding> of(KeyScheme scheme, Map<Character, Object> keysByLabel) {
        DefaultKeys keys = new DefaultKeys(keysByLabel);
        keys.bindCommon();
        scheme.bindDefaults(keys);
        if (keys.isTwelve() && keys.bindings.stream().noneMatch(binding -> binding.action() == CANCEL)) {
            keys.add(CANCEL, '*', Press.LINGERING);
        }
        return keys.bindings;
    }

    /**
     * Returns whether the keypad has {@code *} and {@code #} but no row of letters. There every field confirms with
     * {@code #}, and cancels when {@code *} is kept down unless its scheme has another way.
     */
    public boolean isTwelve() {
        return has("*#") && !has("ABCD");
    }

    /** Binds a short press. */
    public DefaultKeys tap(Action action, char label) {
        return add(action, label, Press.SHORT);
    }

    /** Binds a long press. */
    public DefaultKeys hold(Action action, char label) {
        return add(action, label, Press.LONG);
    }

    /** Binds the first of the two keys that a keypad of sixteen has to spare. */
    public DefaultKeys firstSpare(Action action) {
        return spare.isEmpty() ? this : tap(action, spare.charAt(0));
    }

    /** Binds the second of them. */
    public DefaultKeys secondSpare(Action action) {
        return spare.isEmpty() ? this : tap(action, spare.charAt(1));
    }

    private void bindCommon() {
        if (has("*#ABCD")) {
            tap(CONFIRM, '#').tap(CLEAR, '*').tap(CANCEL, 'C').tap(BACKSPACE, 'D');
            spare = "AB";
        } else if (isTwelve()) {
            // Nothing shares #, so that it confirms at once and however long it is held.
            tap(CONFIRM, '#');
        } else if (has("ABCDEF")) {
            tap(CONFIRM, 'E').tap(CLEAR, 'C').tap(CANCEL, 'A').tap(BACKSPACE, 'B');
            spare = "DF";
        }
    }

    private boolean has(String labels) {
        return labels.chars().allMatch(label -> keysByLabel.containsKey((char) label));
    }

    private DefaultKeys add(Action action, char label, Press press) {
        Object key = keysByLabel.get(label);
        if (key != null) {
            bindings.add(new Binding(action, key, press));
        }
        return this;
    }
}
