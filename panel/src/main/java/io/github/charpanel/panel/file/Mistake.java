package io.github.charpanel.panel.file;

import java.util.Optional;
import java.util.function.Function;

/** Values of a wiring that do not fit together. */
public final class Mistake extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String problem;
    private final String[] names;

    /**
     * Makes one whose message is the problem without its backquotes.
     *
     * @param problem has each setting in backquotes, as in {@code add `rw = N`}
     * @param names those whose lines a person should look at, the likeliest first
     */
    public Mistake(String problem, String... names) {
        super(problem.replace("`", ""));
        this.problem = problem;
        this.names = names.clone();
    }

    /** Returns the problem with its backquotes, for a caller that writes settings in another way. */
    public String problem() {
        return problem;
    }

    /** Returns an error that begins with the file and line of the first name that has one, or else this mistake. */
    public IllegalArgumentException located(Function<String, Optional<String>> placeOf) {
        for (String name : names) {
            Optional<String> place = placeOf.apply(name);
            if (place.isPresent()) {
                return new IllegalArgumentException(place.get() + ": " + getMessage(), this);
            }
        }
        return this;
    }
}
