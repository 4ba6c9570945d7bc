package io.github.charpanel.entry;

import io.github.charpanel.lcd.Cursor;
import java.util.List;
import java.util.Optional;

/**
 * A list with one option marked. Stepping goes round at both ends.
 *
 * @param <T> the type of the options
 */
final class ChoiceEditor<T> implements Editor<T> {
    private final List<T> options;
    private final List<String> labels;
    private int initial;
    private int marked;

    ChoiceEditor(List<T> options, List<String> labels) {
        this.options = options;
        this.labels = labels;
    }

    @Override
    public Style style() {
        return Style.CHOICE;
    }

    @Override
    public void load(T value) {
        initial = options.indexOf(value);
        if (initial < 0) {
            throw new IllegalArgumentException("The initial value " + value + " is not one of the options " + labels);
        }
        marked = initial;
    }

    @Override
    public boolean apply(Action action) {
        if (action != Action.NEXT && action != Action.PREVIOUS) {
            return false;
        }
        marked = Math.floorMod(marked + (action == Action.NEXT ? 1 : -1), options.size());
        return true;
    }

    @Override
    public void clear() {
        marked = initial;
    }

    @Override
    public Optional<String> problem() {
        return Optional.empty();
    }

    @Override
    public T value() {
        return options.get(marked);
    }

    @Override
    public Focus focus() {
        return new Focus(options.size(), marked, 0, Integer.MAX_VALUE, Cursor.HIDDEN);
    }

    @Override
    public String line(int index) {
        return (index == marked ? ">" : " ") + labels.get(index);
    }
}
