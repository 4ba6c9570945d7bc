package io.github.charpanel.board.simulator.bus;

/** A chip on an I2C bus. */
public interface I2cTarget {
    /** Begins a transaction, and returns whether the chip acknowledges it. */
    boolean start(boolean read);

    /** Takes a byte from the bus. */
    void write(int value, long now);

    /** Returns the next byte for the bus. */
    int read(long now);

    /** Says when a transaction has its last acknowledge bit, when it ends, and whether all its bytes got through. */
    default void stop(long lastAcknowledge, long end, boolean whole) {}
}
