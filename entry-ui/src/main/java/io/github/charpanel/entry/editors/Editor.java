package io.github.charpanel.entry.editors;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.KeyScheme;
import io.github.charpanel.entry.keys.Step;
import io.github.charpanel.lcd.Cursor;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One kind of input while it is being edited. It does no I/O and reads no clock.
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
        /** Returns an empty editor, which uses the options that go with its {@linkplain Trait traits}. */
        Editor<T> newEditor(Options options);
    }

    /** What an application can set after it has chosen the kind. */
    record Options(
            int minLength,
            int maxLength,
            boolean letters,
            @Nullable BigDecimal step,
            String unit,
            Words words) {}

    /** What sets kinds apart, for the options that they take and for the view. */
    enum Trait {
        /** Characters, which have a length and may scroll out of sight. */
        LINE,
        /** A line of digits, which may take letters. */
        CODE,
        /** A line that shows as stars. */
        MASKED,
        /** A masked code that never becomes a {@code String}. */
        SECRET,
        /** A number, a time or the like, which would read as another value if it were clipped. */
        FIGURE,
        /** A figure that may have a step and a unit. */
        NUMBER,
        /** Lines, of which one is marked. */
        LIST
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

    /** Returns whether this kind has a trait. */
    boolean is(Trait trait);

    /** Replaces the input with a value, or throws an {@link IllegalArgumentException} that calls it {@code what}. */
    void load(String what, T value);

    /** Returns a value that can be loaded and is as near as possible to this one, or else this one. */
    T nearest(T value);

    /** Returns a value as text to store, which depends on no locale or language. */
    String toText(T value);

    /** Loads stored text into an empty editor, or throws an {@link IllegalArgumentException}. */
    void parse(String text);

    /** Takes a key that types and was pressed at this time, and returns whether it was accepted. */
    default boolean type(char character, long time) {
        return false;
    }

    /** Returns why the key that was just typed was not accepted. */
    default Problem refusal() {
        return Problem.WRONG_KEY;
    }

    /** Steps to the next or the previous of whatever is being chosen, and returns whether it could. */
    boolean step(Step step);

    /** Returns what takes back a step that is done next. */
    Runnable checkpoint();

    /** Ticks or unticks the marked option in place of a confirmation, and returns whether there was one. */
    default boolean toggle() {
        return false;
    }

    /** Has the next digit replace the input, in the kinds where it makes sense. Returns whether it does. */
    default boolean replaceOnTyping() {
        return false;
    }

    /** Makes an edit other than confirm, cancel, clear and a step, and returns whether it was accepted. */
    default boolean apply(Action action) {
        return false;
    }

    /** Empties the input. */
    void clear();

    /** Returns when {@link #settle()} is due. */
    default long settlesAt() {
        return Clock.NEVER;
    }

    /** Finishes what further keys could still have changed, after a pause or for a confirmation. */
    default void settle() {}

    /** Returns whether there is nothing left to type. */
    default boolean isFull() {
        return false;
    }

    /** Returns why there is no value yet. */
    default Optional<Problem> problem() {
        return Optional.empty();
    }

    /** Returns the value, given that there is no problem. */
    T value();

    /** Returns any value as text, unless it must not be shown. */
    Optional<String> format(T value);

    /** Returns whether two values that were typed are the same. */
    default boolean isSame(T one, T other) {
        return one.equals(other);
    }

    /** Erases a secret value that will never be returned. */
    default void discard(T value) {}

    /** Erases secret input. A character that was visible is masked. */
    default void wipe() {}

    /** Returns what there is to see, apart from the text. */
    Focus focus();

    /** Returns the text of one line, as it is to be shown. */
    String line(int index);

    /** Returns what follows the line where there is room. */
    default String unit() {
        return "";
    }
}
