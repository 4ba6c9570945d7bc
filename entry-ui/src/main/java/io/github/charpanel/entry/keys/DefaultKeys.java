package io.github.charpanel.entry.keys;

import static io.github.charpanel.entry.Action.BACKSPACE;
import static io.github.charpanel.entry.Action.CANCEL;
import static io.github.charpanel.entry.Action.CLEAR;
import static io.github.charpanel.entry.Action.CONFIRM;
import static io.github.charpanel.entry.Action.NEXT;
import static io.github.charpanel.entry.Action.PREVIOUS;
import static io.github.charpanel.entry.Action.RIGHT;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Binding.Press;
import io.github.charpanel.keypad.NavKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The bindings that a field has until it is given others. Those that every field has follow from the labels of the
 * keypad, and a {@link KeyScheme} adds the rest. A key that the keypad lacks is passed over. A key that is bound
 * twice tries its actions in that order.
 */
public final class DefaultKeys {
    private final Set<?> keys;
    private final Map<Character, Object> keysByLabel;
    private final List<Binding> bindings = new ArrayList<>();
    /** The labels of the two keys of sixteen that are left for whatever the field needs most. */
    private String spare = "";

    private DefaultKeys(Set<?> keys, Map<Character, Object> keysByLabel) {
        this.keys = keys;
        this.keysByLabel = new HashMap<>(keysByLabel);
    }

    static List<Binding> of(KeyScheme scheme, Set<?> all, Map<Character, Object> keysByLabel) {
        DefaultKeys keys = new DefaultKeys(all, keysByLabel);
        if (scheme.takesLetters()) {
            keys.reserveLettersForTyping();
        }
        keys.bindCommon();
        scheme.bindDefaults(keys);
        if (keys.isTwelveKeyPad() && !keys.cancels()) {
            keys.add(CANCEL, '*', Press.VERY_LONG);
        }
        keys.bindFallbacks();
        return keys.bindings;
    }

    static List<Binding> ofMenu(Set<?> all, Map<Character, Object> keysByLabel) {
        DefaultKeys keys = new DefaultKeys(all, keysByLabel);
        if (keys.has("#")) {
            keys.bindMenu('#', "AB", "*C");
        } else if (keys.has("F")) {
            keys.bindMenu('E', "DF", "AC");
        }
        keys.stepWith(PREVIOUS).button(CONFIRM, NavKey.RIGHT, Press.SHORT).button(CONFIRM, NavKey.SELECT, Press.SHORT);
        keys.button(CANCEL, NavKey.SELECT, Press.LONG).button(CLEAR, NavKey.SELECT, Press.VERY_LONG);
        for (NavKey back : List.of(NavKey.LEFT, NavKey.BACKSPACE, NavKey.ESCAPE)) {
            keys.button(CANCEL, back, Press.SHORT).button(CLEAR, back, Press.VERY_LONG);
        }
        return keys.bindings;
    }

    private void bindMenu(char confirm, String pair, String back) {
        spare = pair;
        tap(CONFIRM, confirm)
                .tap(PREVIOUS, '2')
                .tap(NEXT, '8')
                .firstSpare(PREVIOUS)
                .secondSpare(NEXT);
        for (int i = 0; i < back.length(); i++) {
            char label = back.charAt(i);
            tap(CANCEL, label).add(CLEAR, label, Press.VERY_LONG);
        }
    }

    /**
     * Returns whether the keypad has {@code *} and {@code #} but no row of letters. There every field confirms with
     * {@code #}, and cancels when {@code *} is kept down unless its scheme has another way.
     */
    public boolean isTwelveKeyPad() {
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

    /** Has the up button do this and the down button the opposite. A knob always turns clockwise for the next. */
    public DefaultKeys stepWith(Action up) {
        button(up, NavKey.UP, Press.SHORT).button(up == NEXT ? PREVIOUS : NEXT, NavKey.DOWN, Press.SHORT);
        return button(NEXT, NavKey.CLOCKWISE, Press.SHORT).button(PREVIOUS, NavKey.ANTICLOCKWISE, Press.SHORT);
    }

    /** Select moves right, and confirms at the end. Left and a long select do these actions, or else cancel. */
    public DefaultKeys moveWith(Action left, Action longSelect) {
        button(RIGHT, NavKey.SELECT, Press.SHORT).button(RIGHT, NavKey.RIGHT, Press.SHORT);
        return button(left, NavKey.LEFT, Press.SHORT).button(longSelect, NavKey.SELECT, Press.LONG);
    }

    /** Has a backspace key go back, in a field that has nothing to delete. */
    public DefaultKeys cancelWithBackspace() {
        return button(CANCEL, NavKey.BACKSPACE, Press.SHORT);
    }

    /** Returns whether there is a right button, to undo a move to the left. */
    public boolean hasRightButton() {
        return keys.contains(NavKey.RIGHT);
    }

    /** With A to D typing, sixteen keys work as twelve do. A hexadecimal keypad has E for # and F for *. */
    private void reserveLettersForTyping() {
        if (has("ABCDEF") && !has("*#")) {
            keysByLabel.put('#', keysByLabel.get('E'));
            keysByLabel.put('*', keysByLabel.get('F'));
        }
        keysByLabel.keySet().removeAll(List.of('A', 'B', 'C', 'D'));
    }

    /** What select, left and escape do once the field has no other use for them. Clearing follows a confirmation. */
    private void bindFallbacks() {
        button(CONFIRM, NavKey.SELECT, Press.SHORT).button(CANCEL, NavKey.SELECT, Press.VERY_LONG);
        button(CANCEL, NavKey.SELECT, Press.LONG).button(CLEAR, NavKey.SELECT, Press.LONG);
        button(CANCEL, NavKey.LEFT, Press.SHORT).button(CLEAR, NavKey.LEFT, Press.SHORT);
        button(CANCEL, NavKey.ESCAPE, Press.SHORT).button(CLEAR, NavKey.ESCAPE, Press.SHORT);
    }

    private boolean cancels() {
        for (Binding binding : bindings) {
            if (binding.action() == CANCEL) {
                return true;
            }
        }
        return false;
    }

    private DefaultKeys button(Action action, NavKey key, Press press) {
        if (keys.contains(key)) {
            bindings.add(new Binding(action, key, press));
        }
        return this;
    }

    private void bindCommon() {
        button(BACKSPACE, NavKey.BACKSPACE, Press.SHORT);
        if (has("*#ABCD")) {
            tap(CONFIRM, '#').tap(CLEAR, '*').tap(CANCEL, 'C').tap(BACKSPACE, 'D');
            spare = "AB";
        } else if (isTwelveKeyPad()) {
            // Nothing shares #, so that it confirms at once and however long it is held.
            tap(CONFIRM, '#');
        } else if (has("ABCDEF")) {
            tap(CONFIRM, 'E').tap(CLEAR, 'C').tap(CANCEL, 'A').tap(BACKSPACE, 'B');
            spare = "DF";
        }
    }

    private boolean has(String labels) {
        for (int i = 0; i < labels.length(); i++) {
            if (!keysByLabel.containsKey(labels.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private DefaultKeys add(Action action, char label, Press press) {
        Object key = keysByLabel.get(label);
        if (key != null) {
            bindings.add(new Binding(action, key, press));
        }
        return this;
    }
}
