package io.github.charpanel.keypad;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options given to a builder that suit only some keypads. None is ignored in silence. */
final class GivenOptions {
    private final Map<String, Need> given = new LinkedHashMap<>();

    /** While settings go to several builders at once, those builders. */
    private List<? extends KeypadBuilder<?>> group = List.of();

    private boolean wasInGroup;

    /** What a keypad must have for an option to apply. */
    enum Need {
        LINES,
        MATRIX,
        KNOB,
        DEVICES,
        KNOB_OR_DEVICES,
        EXPANDER_OR_DEVICES,
        DEBOUNCED_KEYS,
        KEYS_THAT_STAY_DOWN,
        CHORDS,
        POLLING
    }

    /** Notes an option. One that is given to a group needs to suit only one of its members. */
    void note(String option, Need need) {
        // A program sets hold and repeat for whatever inputs a wiring file gives it, and a bare knob is no mistake of
        // its own.
        boolean generic = need == Need.KEYS_THAT_STAY_DOWN && !group.isEmpty();
        if (!generic && !groupHas(need)) {
            given.put(option, need);
        }
    }

    boolean groupHas(Need need) {
        for (KeypadBuilder<?> builder : group) {
            if (builder.has(need)) {
                return true;
            }
        }
        return false;
    }

    void enterGroup(List<? extends KeypadBuilder<?>> builders) {
        group = builders;
        wasInGroup = true;
    }

    void leaveGroup() {
        group = List.of();
    }

    /**
     * Refuses an option that does not suit. It only warns for scanned lines, whose programs have always been allowed such
     * options, and in a group, since a program with a wiring file cannot know which inputs it will get.
     */
    void check(KeypadBuilder<?> builder, InputKind kind) {
        for (Map.Entry<String, Need> option : given.entrySet()) {
            if (!builder.has(option.getValue())) {
                String problem = option.getKey() + "() does not apply to " + kind + "; leave it out";
                if (!kind.isScanned() && !wasInGroup) {
                    throw new IllegalArgumentException(problem);
                }
                System.getLogger("io.github.charpanel").log(System.Logger.Level.WARNING, problem);
            }
        }
    }
}
