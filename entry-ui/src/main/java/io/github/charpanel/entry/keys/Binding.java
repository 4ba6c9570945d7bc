package io.github.charpanel.entry.keys;

import io.github.charpanel.entry.Action;

/** One meaning of one key. */
public record Binding(Action action, Object key, Press press) {
    /** How long the key is down. */
    public enum Press {
        /** Any press, or one released before the hold time if the key also has a long meaning. */
        SHORT,
        /** Down for the keypad's hold time. */
        LONG,
        /** Well past a long press, and besides what the key has done by then. */
        VERY_LONG
    }

    boolean isFor(Object pressed, Press how) {
        return press == how && key.equals(pressed);
    }
}
