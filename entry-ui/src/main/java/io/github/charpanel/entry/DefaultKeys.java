package io.github.charpanel.entry;

import static io.github.charpanel.entry.Action.BACKSPACE;
import static io.github.charpanel.entry.Action.CANCEL;
import static io.github.charpanel.entry.Action.CASE;
import static io.github.charpanel.entry.Action.CLEAR;
import static io.github.charpanel.entry.Action.CONFIRM;
import static io.github.charpanel.entry.Action.LEFT;
import static io.github.charpanel.entry.Action.NEXT;
import static io.github.charpanel.entry.Action.POINT;
import static io.github.charpanel.entry.Action.PREVIOUS;
import static io.github.charpanel.entry.Action.RIGHT;
import static io.github.charpanel.entry.Action.SIGN;

import io.github.charpanel.entry.Binding.Press;
import io.github.charpanel.entry.Editor.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The bindings that a field has until it is given others. They follow from the labels that the keypad has. */
final class DefaultKeys {
    private final Editor<?> editor;
    private final Map<Character, Object> keysByLabel;
    private final List<Binding> bindings = new ArrayList<>();

    private DefaultKeys(Editor<?> editor, Map<Character, Object> keysByLabel) {
        this.editor = editor;
        this.keysByLabel = keysByLabel;
    }

    static List<Binding> of(Editor<?> editor, Map<Character, Object> keysByLabel) {
        DefaultKeys defaults = new DefaultKeys(editor, keysByLabel);
        defaults.bindAll();
        return defaults.bindings;
    }

    private void bindAll() {
        if (has("*#ABCD")) {
            tap(CONFIRM, '#').tap(CLEAR, '*').tap(CANCEL, 'C').tap(BACKSPACE, 'D');
            sparePair('A', 'B');
        } else if (has("*#")) {
            twelveKeys();
        } else if (has("ABCDEF")) {
            tap(CONFIRM, 'E').tap(CLEAR, 'C').tap(CANCEL, 'A').tap(BACKSPACE, 'B');
            sparePair('D', 'F');
        }
        switch (editor.style()) {
            case NUMBER -> tap(POINT, '.').tap(SIGN, '-');
            case MULTI_TAP -> hold(CASE, '0');
            case STEPPING -> tap(PREVIOUS, '2').tap(NEXT, '8').tap(LEFT, '4').tap(RIGHT, '6');
            case CHOICE -> tap(PREVIOUS, '2').tap(NEXT, '8');
            case DIGITS -> {}
        }
    }

    /** Gives the last two keys of sixteen whatever the field needs most. */
    private void sparePair(char first, char second) {
        switch (editor.style()) {
            case NUMBER -> tap(SIGN, first).tap(POINT, second);
            case CHOICE -> tap(PREVIOUS, first).tap(NEXT, second);
            default -> tap(LEFT, first).tap(RIGHT, second);
        }
    }

    /** Nothing shares {@code #}, so that it confirms at once and however long it is held. */
    private void twelveKeys() {
        tap(CONFIRM, '#');
        switch (editor.style()) {
            case DIGITS -> tap(CLEAR, '*');
            case NUMBER ->
                tap(editor.wants(POINT) ? POINT : BACKSPACE, '*')
                        .hold(CLEAR, '*')
                        .hold(SIGN, '0');
            case MULTI_TAP ->
                tap(BACKSPACE, '*').hold(LEFT, '4').hold(CLEAR, '5').hold(RIGHT, '6');
            case STEPPING -> tap(BACKSPACE, '*').tap(CLEAR, '0');
            case CHOICE -> tap(CLEAR, '0');
        }
        add(CANCEL, '*', editor.style() == Style.CHOICE ? Press.SHORT : Press.LINGERING);
    }

    private boolean has(String labels) {
        return labels.chars().allMatch(label -> keysByLabel.containsKey((char) label));
    }

    private DefaultKeys tap(Action action, char label) {
        return add(action, label, Press.SHORT);
    }

    private DefaultKeys hold(Action action, char label) {
        return add(action, label, Press.LONG);
    }

    private DefaultKeys add(Action action, char label, Press press) {
        Object key = keysByLabel.get(label);
        if (key != null && editor.wants(action)) {
            bindings.add(new Binding(action, key, press));
        }
        return this;
    }
}
