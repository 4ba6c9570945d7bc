package io.github.charpanel.entry;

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
    public Style style() {
        return Style.DIGITS;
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
