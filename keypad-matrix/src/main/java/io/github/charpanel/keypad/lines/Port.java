package io.github.charpanel.keypad.lines;

/** The pins of one expander chip, as the bits of an int. Each is driven low or is an input. */
interface Port {
    /** Drives these bits low, and lets go of the others. After a fault it sets the chip up anew. */
    void drive(int bits);

    /** Returns the bits that are low, driven or not. It fails if the chip has lost its settings. */
    int read();

    /** Lets go of every bit and gives the chip back. */
    void close();
}
