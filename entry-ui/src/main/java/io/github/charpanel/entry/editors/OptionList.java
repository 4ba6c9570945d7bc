package io.github.charpanel.entry.editors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The options of a choice. Each has a label to show, and a name to store that is the same in every language.
 *
 * @param <T> the type of the options
 */
record OptionList<T>(List<T> values, Function<? super T, String> labelling) {
    /** The most options that an error lists. */
    private static final int LISTED = 20;

    private static final Map<String, String> SYNONYMS = Map.of("true", "on", "yes", "on", "false", "off", "no", "off");

    /** Checks and copies the options. The prompt only names the choice if it is refused. */
    static <T> OptionList<T> of(String prompt, List<? extends T> values, Function<? super T, String> labelling) {
        Limits.count("The choice", values.size(), "options", Limits.OPTIONS);
        OptionList<T> options = new OptionList<>(List.copyOf(values), labelling);
        if (options.size() == 0) {
            throw new IllegalArgumentException("The choice \"" + prompt + "\" has no options; give at least one");
        }
        options.values.forEach(options::label);
        return options;
    }

    int size() {
        return values.size();
    }

    T get(int index) {
        return values.get(index);
    }

    String label(T option) {
        String text = Objects.requireNonNull(labelling.apply(option), () -> "The label of " + option + " is null");
        return Limits.text("A label", text);
    }

    int indexOf(String what, T value) {
        int index = values.indexOf(value);
        if (index < 0) {
            throw notAnOption(
                    what + " " + value,
                    values.stream().limit(LISTED).map(this::label).toList());
        }
        return index;
    }

    /** Returns the names in order, or throws {@link IllegalStateException} if they do not tell the options apart. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (T option : values) {
            String name = nameOf(option);
            boolean isAddress = name.equals(option.getClass().getName() + "@" + Integer.toHexString(option.hashCode()));
            if (isAddress || !seen.add(name)) {
                throw new IllegalStateException(
                        "The option \"%s\" cannot be stored as \"%s\"; give each option a toString() of its own"
                                .formatted(label(option), name));
            }
            names.add(name);
        }
        return names;
    }

    /** Finds a name as a person may have written it: exactly, or else in another case. */
    int indexOfName(List<String> names, String written) {
        String name = written.strip();
        int index = names.indexOf(name);
        String wanted = get(0) instanceof Boolean ? SYNONYMS.getOrDefault(name.toLowerCase(Locale.ROOT), name) : name;
        for (int i = 0; index < 0 && i < names.size(); i++) {
            index = names.get(i).equalsIgnoreCase(wanted) ? i : -1;
        }
        if (index < 0) {
            throw notAnOption("The value " + name, names.subList(0, Math.min(size(), LISTED)));
        }
        return index;
    }

    private static String nameOf(Object option) {
        if (option instanceof Boolean on) {
            return on ? "on" : "off";
        }
        return option instanceof Enum<?> constant
                ? constant.name()
                : option.toString().strip();
    }

    private IllegalArgumentException notAnOption(String what, List<String> listed) {
        return new IllegalArgumentException(
                "%s is not one of the options %s%s".formatted(what, listed, size() > LISTED ? " and so on" : ""));
    }
}
