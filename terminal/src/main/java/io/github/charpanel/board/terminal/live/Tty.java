package io.github.charpanel.board.terminal.live;

import java.time.Duration;

/** The user's terminal, taken over so that keys arrive one by one. Closing it puts it back as it was. */
public interface Tty extends AutoCloseable {
    /** What {@link #read} returns if no key has come. */
    int NO_KEY = -2;

    /** What {@link #read} returns if the terminal is gone. */
    int GONE = -1;

    /** A size in characters. */
    record Extent(int columns, int rows) {}

    /** Returns the present size. */
    Extent extent();

    /** Returns whether keys can come. */
    boolean hasKeyboard();

    /** Returns the next character from the keyboard, or {@link #NO_KEY} after this long. */
    int read(Duration timeout);

    @Override
    void close();
}
