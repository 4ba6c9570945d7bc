package io.github.charpanel.keypad;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The options given to a builder that suit only some kinds of input. None is ignored in silence. */
final class GivenOptions {
    private final Map<String, Predicate<KeypadBuilder<?>>> given = new LinkedHashMap<>();

    /** While settings go to several builders at once, those builders. */
    private List<? extends KeypadBuilder<?>> group = List.of();

    private boolean wasInGroup;

    /** Notes an option. One that is given to a group needs to suit only one of its members. */
    void note(String option, Predicate<KeypadBuilder<?>> suits) {
        if (!suitsGroup(suits)) {
            given.put(option, suits);
        }
    }

    boolean suitsGroup(Predicate<KeypadBuilder<?>> suits) {
        return group.stream().anyMatch(suits);
    }

    void within(List<? extends KeypadBuilder<?>> builders, Runnable settings) {
        group = builders;
        wasInGroup = true;
        try {
            settings.run();
        } finally {
            group = List.of();
        }
    }

    /**
     * Refuses an option that does not suit. It only warns for scanned lines, whose programs have always been allowed such
     * options, and in a group, since a program with a wiring file cannot know which inputs it will get.
     */
    void check(KeypadBuilder<?> builder, InputKind kind) {
        given.forEach((option, suits) -> {
            if (!suits.test(builder)) {
                String problem = option + "() does not apply to " + kind + "; leave it out";
                if (!kind.isScanned() && !wasInGroup) {
                    throw new IllegalArgumentException(problem);
                }
                System.getLogger("io.github.charpanel").log(System.Logger.Level.WARNING, problem);
            }
        });
    }
}
