package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Bindings;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.lcd.Cursor;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A list with one option marked. Stepping goes round at both ends.
 *
 * @param <T> the type of the options
 */
public final class ChoiceEditor<T> implements Editor<T> {
    private final List<T> options;
    private final List<String> labels;
    private int initial;
    private int marked;

    private ChoiceEditor(List<T> options, List<String> labels) {
        this.options = options;
        this.labels = labels;
    }

    /** Returns this kind of field. The prompt only names the choice if it is refused. */
    public static <T> Kind<T> kind(String prompt, List<? extends T> options, Function<? super T, String> label) {
        List<T> copy = List.copyOf(options);
        if (copy.isEmpty()) {
            throw new IllegalArgumentException("The choice \"" + prompt + "\" has no options; give at least one");
        }
        List<String> labels = copy.stream()
                .map(option -> Objects.requireNonNull(label.apply(option), () -> "The label of " + option + " is null"))
                .toList();
        return (min, max) -> new ChoiceEditor<>(copy, labels);
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        keys.firstSpare(Action.PREVIOUS).secondSpare(Action.NEXT);
        keys.tap(Action.PREVIOUS, '2').tap(Action.NEXT, '8');
        if (keys.isTwelve()) {
            keys.tap(Action.CLEAR, '0').tap(Action.CANCEL, '*');
        }
    }

    @Override
    public void checkKeys(Bindings bindings) {
        bindings.require(Action.NEXT, Action.PREVIOUS);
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
