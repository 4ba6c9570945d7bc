package io.github.charpanel.keypad.events;

/**
 * A stage on the way from keys to events. After the {@link Inlet}, a key is never pressed twice without a release between.
 *
 * @param <K> the type of the keys
 */
public interface KeyStage<K> {
    /** A key has gone down. */
    void press(K key, long time);

    /** A key has come up. */
    void release(K key, long time);

    /** Keys were lost, or are being held back because they may be ghost keys. */
    void ambiguous(long time);
}
