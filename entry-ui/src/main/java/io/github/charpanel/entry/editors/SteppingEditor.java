package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Bindings;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.lcd.Cursor;
import java.util.Locale;

/** Text in which the character under the cursor steps through an alphabet. */
public final class SteppingEditor extends StringEditor {
    private SteppingEditor(Options options, String alphabet) {
        super(options, alphabet);
    }

    /** Returns this kind of field. */
    public static Kind<String> kind(String alphabet) {
        String checked = Widths.editable("the alphabet", alphabet);
        if (checked.isEmpty() || checked.chars().distinct().count() < checked.length()) {
            throw new IllegalArgumentException(
                    "The alphabet \"" + alphabet + "\" must have at least one character, and none twice");
        }
        return options -> new SteppingEditor(options, checked);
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
    public void load(String what, String value) {
        String text = Widths.editable(what.toLowerCase(Locale.ROOT), value);
        if (!isInAlphabet(text)) {
            throw new IllegalArgumentException(
                    "%s \"%s\" must have only characters of \"%s\"".formatted(what, value, alphabet));
        }
        line.load(what, text);
    }

    @Override
    public boolean type(char digit, long time) {
        return false;
    }

    @Override
    public Problem refusal() {
        return Problem.WRONG_KEY;
    }

    @Override
    public boolean apply(Action action) {
        if (action == Action.BACKSPACE && line.cursor() == line.length() - 1) {
            // A cursor on the last character marks that as the one being chosen, stepped or not.
            super.apply(Action.RIGHT);
        }
        return super.apply(action);
    }

    @Override
    public boolean isFull() {
        return line.isFull() && line.cursor() == line.length();
    }

    @Override
    public Focus focus() {
        // A blinking block would hide the character that is being chosen.
        return line.focus(line.cursor(), line.cursor() < line.length() ? Cursor.UNDERLINE : Cursor.BLINK);
    }
}
