package io.github.charpanel.entry;

import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Cursor;
import java.util.Optional;

/**
 * One kind of input while it is being edited. Pure: time is passed in.
 *
 * @param <T> the type of the value
 */
interface Editor<T> {
    /** Decides which keys a field gets by default. */
    enum Style {
        /** Each key types its digit. */
        DIGITS,
        /** Digits, with a sign and a point. */
        NUMBER,
        /** Each key has several letters. */
        MULTI_TAP,
        /** Keys move the cursor and change the character under it. */
        STEPPING,
        /** Keys move a mark through a list. */
        CHOICE
    }

    /**
     * What there is to see, before it is scrolled.
     *
     * @param lines how many lines there are
     * @param line the line that must be in view
     * @param column where the cursor is in it
     * @param capacity the longest that the line can get
     */
    record Focus(int lines, int line, int column, int capacity, Cursor cursor) {}

    Style style();

    /** Returns false for an action that would always be rejected, and so should not take up a key. */
    default boolean wants(Action action) {
        return true;
    }

    /** Replaces the input with a value, or throws {@link IllegalArgumentException} if it cannot hold that. */
    void load(T value);

    /** Takes a digit key that was pressed at this time, and returns whether it was accepted. */
    default boolean type(char digit, long time) {
        return false;
    }

    /** Makes an edit other than confirm, cancel and clear, and returns whether it was accepted. */
    boolean apply(Action action);

    void clear();

    /** Returns when {@link #settle()} is due. */
    default long settlesAt() {
        return Clock.NEVER;
    }

    /** Fixes a character that further taps could still have changed. */
    default void settle() {}

    /** Returns whether there is nothing left to type. */
    default boolean isFull() {
        return false;
    }

    /** Returns why there is no value yet, in words for the LCD. */
    Optional<String> problem();

    /** Returns the value, given that there is no problem. */
    T value();

    /** Lets go of a value that nobody will be handed. */
    default void discard(T value) {}

    /** Forgets whatever must not outlive the entry. What there is to see stays. */
    default void wipe() {}

    Focus focus();

    String line(int index);
}
