package io.github.charpanel.entry;

/** One meaning of one key. */
record Binding(Action action, Object key, Press press) {
    /** How long the key is down. */
    enum Press {
        SHORT,
        LONG,
        /** Well past a long press, and besides what the key has done by then. */
        LINGERING
    }
}
