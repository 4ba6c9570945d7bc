package io.github.charpanel.board.simulator;

/** A chip on an I2C bus. */
interface I2cTarget {
    /** Begins a transaction, and returns whether the chip acknowledges it. */
    boolean start(boolean read);

    void write(int value, long now);

    int read(long now);
}
