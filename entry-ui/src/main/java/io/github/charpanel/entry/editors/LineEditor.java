package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.lcd.Cursor;
import java.util.Optional;

/**
 * An editor of one {@link Line}. Unless a subclass says otherwise, each digit key inserts its digit.
 *
 * @param <T> the type of the value
 */
abstract class LineEditor<T> implements Editor<T> {
    final Line line;

    LineEditor(Line line) {
        this.line = line;
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        keys.firstSpare(Action.LEFT).secondSpare(Action.RIGHT);
        if (keys.isTwelve()) {
            bindTwelve(keys);
        }
    }

    /** Adds the keys for a keypad that has none to spare. */
    void bindTwelve(DefaultKeys keys) {
        keys.tap(Action.CLEAR, '*');
    }

    @Override
    public boolean hasLength() {
        return true;
    }

    @Override
    public boolean type(char digit, long time) {
        return line.insert(digit);
    }

    @Override
    public boolean apply(Action action) {
        return line.apply(action);
    }

    @Override
    public void clear() {
        line.clear();
    }

    @Override
    public boolean isFull() {
        return line.isFull();
    }

    @Override
    public Optional<String> problem() {
        return line.problem();
    }

    @Override
    public Focus focus() {
        return line.focus(line.cursor(), Cursor.BLINK);
    }

    @Override
    public String line(int index) {
        return line.text();
    }
}
