package io.github.charpanel.keypad;

/** What passes keys to a keypad's inlet: scanned lines, an input device, the program or other keypads. Thread-safe. */
interface Source {
    /** Prepares on the opening thread. From then on, {@code wake} asks for an early step, unless the keypad is passive. */
    default void start(Runnable wake) {}

    /**
     * Does what is due, and returns when to come back.
     *
     * @throws io.github.charpanel.board.DeviceException only if the board is closed
     */
    long step(long now);

    /** Returns whether a key may have come up already, whose release a later step will pass on. */
    default boolean isReleasePending() {
        return false;
    }

    /** Has the keypads that it is made of {@linkplain Runner#catchUp catch up}, and returns whether they have. */
    default boolean catchUp(long time) {
        return true;
    }

    /** Gives back what it claimed. May be repeated. */
    default void close() {}
}
