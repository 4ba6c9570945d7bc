package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Bindings;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.lcd.Cursor;

/** Text as on an arcade machine: the character under the cursor steps through an alphabet. */
public final class SteppingEditor extends LineEditor<String> {
    private final String alphabet;

    private SteppingEditor(Line line, String alphabet) {
        super(line);
        this.alphabet = alphabet;
    }

    /** Returns this kind of field. */
    public static Kind<String> kind(String alphabet) {
        String checked = Widths.editable("the alphabet", alphabet);
        if (checked.isEmpty() || checked.chars().distinct().count() < checked.length()) {
            throw new IllegalArgumentException(
                    "The alphabet \"" + alphabet + "\" must have at least one character, and none twice");
        }
        return (min, max) -> new SteppingEditor(new Line(min, max), checked);
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        super.bindDefaults(keys);
        keys.tap(Action.PREVIOUS, '2').tap(Action.NEXT, '8');
        keys.tap(Action.LEFT, '4').tap(Action.RIGHT, '6');
    }

    @Override
    void bindTwelve(DefaultKeys keys) {
        keys.tap(Action.BACKSPACE, '*').tap(Action.CLEAR, '0');
    }

    @Override
    public void checkKeys(Bindings bindings) {
        bindings.require(Action.NEXT, Action.PREVIOUS);
        if (line.capacity() > 1 || !bindings.has(Action.CONFIRM)) {
            bindings.require(Action.RIGHT);
        }
    }

    @Override
    public void load(String value) {
        String text = Widths.editable("the initial value", value);
        if (text.chars().anyMatch(character -> alphabet.indexOf(character) < 0)) {
            throw new IllegalArgumentException(
                    "The initial value \"%s\" must have only characters of \"%s\"".formatted(value, alphabet));
        }
        line.load(text);
    }

    @Override
    public boolean type(char digit, long time) {
        return false;
    }

    @Override
    public boolean apply(Action action) {
        if (action == Action.NEXT || action == Action.PREVIOUS) {
            return step(action == Action.NEXT ? 1 : -1);
        }
        if (action == Action.BACKSPACE && line.cursor() == line.length() - 1) {
            // The character that is still being chosen is the one that was typed last.
            line.apply(Action.RIGHT);
        }
        return line.apply(action);
    }

    private boolean step(int by) {
        int at = line.cursor();
        if (at == line.length()) {
            return line.insert(alphabet.charAt(by > 0 ? 0 : alphabet.length() - 1)) && line.apply(Action.LEFT);
        }
        line.set(at, alphabet.charAt(Math.floorMod(alphabet.indexOf(line.get(at)) + by, alphabet.length())));
        return true;
    }

    @Override
    public boolean isFull() {
        return line.isFull() && line.cursor() == line.length();
    }

    @Override
    public String value() {
        return line.text();
    }

    @Override
    public Focus focus() {
        // A blinking block would hide the character that is being chosen.
        return line.focus(line.cursor(), line.cursor() < line.length() ? Cursor.UNDERLINE : Cursor.BLINK);
    }
}
