package io.github.charpanel.keypad;

/** Where a keypad's keys come from, which decides the builder options that apply to it. */
enum InputKind {
    MATRIX("this matrix"),
    BUTTONS("these buttons"),
    KNOB("this knob"),
    INPUT_DEVICE("an input device"),
    FEED("a keypad that the program feeds");

    private final String description;

    InputKind(String description) {
        this.description = description;
    }

    boolean isScanned() {
        return this != INPUT_DEVICE && this != FEED;
    }

    @Override
    public String toString() {
        return description;
    }
}
