package io.github.charpanel.examples.panel;

import java.time.Duration;

/** The user's terminal, taken over so that keys arrive one by one. Closing it puts it back as it was. */
public interface Tty extends AutoCloseable {
    /** What {@link #read} returns if no key came in time. */
    int NO_KEY = -2;

    /** What {@link #read} returns if the terminal is gone. */
    int GONE = -1;

    /** Returns the width in characters. */
    int columns();

    /** Returns the height in lines. */
    int rows();

    /** Waits at most this long for a character from the keyboard. */
    int read(Duration timeout);

    @Override
    void close();
}
