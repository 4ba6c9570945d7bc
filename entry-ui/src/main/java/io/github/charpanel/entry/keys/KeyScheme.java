package io.github.charpanel.entry.keys;

/** What one kind of field asks of the keys. */
public interface KeyScheme {
    /** Adds the default keys of this kind to those that every field has. */
    void bindDefaults(DefaultKeys keys);

    /** Returns whether the keys {@code A} to {@code D} type, as digits do. */
    default boolean takesLetters() {
        return false;
    }

    /** Returns whether a key that is kept down steps on, even on a keypad that sends no repeats. */
    default boolean isLongList() {
        return false;
    }

    /** Refuses bindings with which this kind could not be filled in. Most kinds need digits, or keys that step. */
    default void checkKeys(Bindings bindings) {
        bindings.requireDigitsOrSteps();
    }
}
