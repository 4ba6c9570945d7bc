package io.github.charpanel.entry.editors;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * Any number of options, each with a box to tick. A last line confirms them.
 *
 * @param <T> the type of the options
 */
public final class SetEditor<T> extends ListEditor<T, Set<T>> {
    /** So many options in a row are summed up by the first and the last. */
    private static final int SHORTEST_RANGE = 3;

    private final BitSet initial = new BitSet();
    private final BitSet chosen = new BitSet();

    private SetEditor(OptionList<T> options, Words words) {
        super(options, words, options.size() + 1);
    }

    /** Returns this kind of field. The prompt only names the choice if it is refused. */
    public static <T> Kind<Set<T>> kind(String prompt, List<? extends T> values, Function<? super T, String> label) {
        OptionList<T> list = OptionList.of(prompt, values, label);
        if (Set.copyOf(list.values()).size() < list.size()) {
            throw new IllegalArgumentException("The choice \"" + prompt + "\" has an option twice; give each once");
        }
        return options -> new SetEditor<>(list, options.words());
    }

    @Override
    public void load(String what, Set<T> value) {
        initial.clear();
        value.forEach(option -> initial.set(options.indexOf(what, option)));
        clear();
    }

    @Override
    public Set<T> nearest(Set<T> value) {
        return setOf(indicesOf(value));
    }

    @Override
    public void parse(String text) {
        List<String> names = escapedNames();
        StringBuilder name = new StringBuilder();
        boolean escaped = false;
        for (char character : (text + " ,").toCharArray()) {
            if (character != ',' || escaped) {
                name.append(character);
            } else if (!name.toString().isBlank()) {
                chosen.set(options.indexOfName(names, name.toString()));
                name.setLength(0);
            }
            escaped = character == '\\' && !escaped;
        }
    }

    @Override
    public String toText(Set<T> value) {
        List<String> names = escapedNames();
        return String.join(
                ", ",
                value.stream()
                        .map(option -> options.indexOf("The value", option))
                        .sorted()
                        .map(names::get)
                        .toList());
    }

    private List<String> escapedNames() {
        List<String> names = options.names();
        if (names.contains("")) {
            throw new IllegalStateException("An option whose toString() is blank cannot be stored in a set");
        }
        return names.stream()
                .map(name -> name.replace("\\", "\\\\").replace(",", "\\,"))
                .toList();
    }

    @Override
    public boolean toggle() {
        boolean onOption = marked < options.size();
        if (onOption) {
            chosen.flip(marked);
        }
        return onOption;
    }

    @Override
    public void clear() {
        chosen.clear();
        chosen.or(initial);
        marked = 0;
    }

    @Override
    public Set<T> value() {
        return setOf(chosen);
    }

    @Override
    public Optional<String> format(Set<T> value) {
        BitSet indices = indicesOf(value);
        if (indices.isEmpty() || indices.cardinality() == options.size()) {
            return Optional.of(words.say(indices.isEmpty() ? "None" : "All"));
        }
        StringJoiner summary = new StringJoiner(",");
        int first = indices.nextSetBit(0);
        while (first >= 0) {
            int end = indices.nextClearBit(first);
            boolean isRange = end - first >= SHORTEST_RANGE;
            summary.add(isRange ? label(first) + "-" + label(end - 1) : label(first));
            first = indices.nextSetBit(isRange ? end : first + 1);
        }
        return Optional.of(summary.toString());
    }

    @Override
    public String line(int index) {
        return index == options.size() ? words.say("Done") : (chosen.get(index) ? "[x] " : "[ ] ") + label(index);
    }

    private BitSet indicesOf(Set<T> value) {
        BitSet indices = new BitSet();
        for (int i = 0; i < options.size(); i++) {
            indices.set(i, value.contains(options.get(i)));
        }
        return indices;
    }

    private Set<T> setOf(BitSet indices) {
        Set<T> set = new LinkedHashSet<>();
        indices.stream().forEach(index -> set.add(options.get(index)));
        return Collections.unmodifiableSet(set);
    }
}
