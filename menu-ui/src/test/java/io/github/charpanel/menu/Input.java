package io.github.charpanel.menu;

/** What a panel is fitted with. */
enum Input {
    TWELVE_KEYS("28#*", "123", "456", "789", "*0#"),
    FOUR_BY_FOUR("AB#C", "123A", "456B", "789C", "*0#D"),
    HEXADECIMAL("DFEA", "0123", "4567", "89AB", "CDEF"),
    THREE_BUTTONS("udsS"),
    FIVE_BUTTONS("udsl"),
    KNOB("-+sS"),
    KEYS_AND_KNOB("-+s*", "123", "456", "789", "*0#");

    /** The keys for previous, next, confirm and back, as {@link Bench#type} spells them. */
    final String commands;

    final String[] labels;

    Input(String commands, String... labels) {
        this.commands = commands;
        this.labels = labels;
    }

    boolean hasKnob() {
        return commands.contains("+");
    }

    boolean hasButtons() {
        return commands.contains("u");
    }
}
