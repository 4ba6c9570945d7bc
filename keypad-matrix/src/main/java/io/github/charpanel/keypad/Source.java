package io.github.charpanel.keypad;

/** Where a keypad's events come from: lines that are scanned, or other keypads. Thread-safe. */
interface Source {
    /** Returns whether it works only within {@link #step()}. */
    boolean isPassive();

    /** Does a passive source's work if that is due, and returns when to come back. */
    long step();

    boolean isInDoubt();

    boolean isOpen();

    /** Gives everything back and closes the outlets. No caller returns before that is done. */
    void close();
}
