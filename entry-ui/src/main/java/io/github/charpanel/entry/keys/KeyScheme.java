package io.github.charpanel.entry.keys;

/** What one kind of field asks of the keys. */
public interface KeyScheme {
    /** Adds the default keys of this kind to those that every field has. */
    void bindDefaults(DefaultKeys keys);

    /** Refuses bindings with which this kind could not be filled in. Most kinds need digits. */
    default void checkKeys(Bindings bindings) {
        bindings.requireDigits();
    }
}
