package io.github.charpanel.entry.editors;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.KeyScheme;
import io.github.charpanel.lcd.Cursor;
import java.util.Optional;

/**
 * One kind of input while it is being edited. Pure: time is passed in.
 *
 * @param <T> the type of the value
 */
public interface Editor<T> extends KeyScheme {
    /**
     * A kind of field, with its arguments checked.
     *
     * @param <T> the type of the value
     */
    interface Kind<T> {
        /** Returns an empty editor, which heeds these limits if it {@linkplain Editor#hasLength has a length}. */
        Editor<T> newEditor(int minLength, int maxLength);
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

    /** Returns whether limits on the length mean anything here. */
    default boolean hasLength() {
        return false;
    }

    /** Replaces the input with a value, or throws {@link IllegalArgumentException} if it cannot hold that. */
    void load(T value);

    /** Takes a digit key that was pressed at this time, and returns whether it was accepted. */
    default boolean type(char digit, long time) {
        return false;
    }

    /** Makes an edit other than confirm, cancel and clear, and returns whether it was accepted. */
    boolean apply(Action action);

    /** Empties the input. */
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

    /** Returns what there is to see, apart from the text. */
    Focus focus();

    /** Returns the text of one line, as it is to be shown. */
    String line(int index);
}
