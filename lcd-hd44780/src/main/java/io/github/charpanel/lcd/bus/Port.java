package io.github.charpanel.lcd.bus;

/** The pins of one expander chip, as the bits of an int. All of them change together. */
interface Port {
    /** Claims the chip unless that is done, sets it up from any state, and gives its pins these levels. */
    void connect(int levels);

    /** Sends or queues the pins' next levels. */
    void put(int levels);

    /** Returns the least time from one queued state to the next, or 0 if each is sent at once. */
    long stateNanos();

    /** Sends what is queued. */
    void flush();

    /** Makes these pins inputs, and those of an earlier call outputs again. They must be put high as well. */
    void listenOn(int pins);

    /** Sends what is queued and samples the pins. */
    int read();

    boolean isClaimed();

    void close();
}
