package io.github.charpanel.entry.editors;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One of several options.
 *
 * @param <T> the type of the options
 */
public final class ChoiceEditor<T> extends ListEditor<T, T> {
    private int initial;

    private ChoiceEditor(OptionList<T> options, Words words) {
        super(options, words, options.size());
    }

    /** Returns this kind of field. The prompt only names the choice if it is refused. */
    public static <T> Kind<T> kind(String prompt, List<? extends T> values, Function<? super T, String> label) {
        OptionList<T> list = OptionList.of(prompt, values, label);
        return options -> new ChoiceEditor<>(list, options.words());
    }

    /** Returns a choice between off and on, whose labels are the field's own words. */
    public static Kind<Boolean> onOff() {
        return options -> new ChoiceEditor<>(
                new OptionList<Boolean>(
                        List.of(false, true), on -> options.words().say(on ? "On" : "Off")),
                Words.ENGLISH);
    }

    @Override
    public void load(String what, T value) {
        initial = options.indexOf(what, value);
        marked = initial;
    }

    /** Among options that have an order, such as baud rates, returns the next below the value, or else the lowest. */
    @Override
    @SuppressWarnings("unchecked") // All have the value's class, which is Comparable.
    public T nearest(T value) {
        List<T> all = options.values();
        if (!(value instanceof Comparable)
                || all.contains(value)
                || !all.stream().allMatch(value.getClass()::isInstance)) {
            return value;
        }
        Comparator<T> order = (one, other) -> ((Comparable<T>) one).compareTo(other);
        return all.stream()
                .filter(option -> order.compare(option, value) <= 0)
                .max(order)
                .or(() -> all.stream().min(order))
                .orElseThrow();
    }

    @Override
    public void parse(String text) {
        marked = options.indexOfName(options.names(), text);
    }

    @Override
    public String toText(T value) {
        return options.names().get(options.indexOf("The value", value));
    }

    @Override
    public void clear() {
        marked = initial;
    }

    @Override
    public T value() {
        return options.get(marked);
    }

    @Override
    public Optional<String> format(T value) {
        return Optional.of(words.label(options.label(value)));
    }

    @Override
    public String line(int index) {
        return label(index);
    }
}
