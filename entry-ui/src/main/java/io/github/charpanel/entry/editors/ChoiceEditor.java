package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Bindings;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.entry.keys.Stride;
import io.github.charpanel.lcd.Cursor;
import java.util.ArrayList;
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
    /** The most options that an error lists. */
    private static final int NAMED = 20;

    private final List<T> options;
    private final List<String> labels;
    private final Function<? super T, String> label;
    private int initial;
    private int marked;

    private ChoiceEditor(List<T> options, List<String> labels, Function<? super T, String> label) {
        this.options = options;
        this.labels = labels;
        this.label = label;
    }

    /** Returns this kind of field. The prompt only names the choice if it is refused. */
    public static <T> Kind<T> kind(String prompt, List<? extends T> options, Function<? super T, String> label) {
        Limits.count("The choice", options.size(), "options", Limits.OPTIONS);
        List<T> copy = List.copyOf(options);
        if (copy.isEmpty()) {
            throw new IllegalArgumentException("The choice \"" + prompt + "\" has no options; give at least one");
        }
        List<String> labels = new ArrayList<>();
        for (T option : copy) {
            String text = Objects.requireNonNull(label.apply(option), () -> "The label of " + option + " is null");
            labels.add(Limits.text("A label", text));
        }
        return unused -> new ChoiceEditor<>(copy, labels, label);
    }

    /** Returns a choice between off and on. */
    public static Kind<Boolean> onOff() {
        return options -> kind(
                        "",
                        List.of(false, true),
                        (Boolean on) -> options.words().say(on ? "On" : "Off"))
                .newEditor(options);
    }

    @Override
    public boolean is(Trait trait) {
        return trait == Trait.LIST;
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        keys.firstSpare(Action.PREVIOUS).secondSpare(Action.NEXT);
        keys.tap(Action.PREVIOUS, '2').tap(Action.NEXT, '8').stepWith(Action.PREVIOUS);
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
            throw new IllegalArgumentException("The initial value %s is not one of the options %s%s"
                    .formatted(
                            value,
                            labels.subList(0, Math.min(labels.size(), NAMED)),
                            labels.size() > NAMED ? " and so on" : ""));
        }
        marked = initial;
    }

    @Override
    public boolean step(Stride stride) {
        marked = stride.round(marked, options.size());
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
    public Optional<String> format(T value) {
        return Optional.of(label.apply(value));
    }

    @Override
    public Focus focus() {
        return new Focus(options.size(), marked, 0, Integer.MAX_VALUE, Cursor.HIDDEN);
    }

    @Override
    public String line(int index) {
        return labels.get(index);
    }
}
