package io.github.charpanel.entry.shared;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Field;
import io.github.charpanel.entry.Outcome;
import io.github.charpanel.keypad.KeyEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A friend accessor: gives menu-ui access to package-private members of entries and fields. */
public abstract class Entries {
    private static @Nullable Entries instance;

    /** Is called when {@link Entry} is initialised, and so before any entry or field exists. */
    public static void install(Entries access) {
        instance = access;
    }

    /** Returns the one instance, which can reach the package-private members of entries and fields. */
    public static Entries get() {
        return Objects.requireNonNull(instance, "No entry exists yet");
    }

    /**
     * Starts the entry at this value, or at the nearest that it can hold. Where none is near, the entry stays as it is.
     * After a cancellation, {@link Entry#onChange} hears the value as it was given.
     */
    public abstract <T> Entry<T> startingNear(Entry<T> entry, T value);

    /** Passes the program's own texts through this function whenever they are drawn: prompts, labels, units and messages. */
    public abstract <T> Entry<T> withLabels(Entry<T> entry, UnaryOperator<String> translation);

    /**
     * Checks a value against the entry's range, step, length, options and rules.
     *
     * @throws IllegalArgumentException with the reason, if a field would refuse it
     */
    public abstract <T> void check(Entry<T> entry, T value);

    /**
     * Returns a value's one text form, which depends on no locale or language. Range, length and rules are not checked.
     *
     * @throws IllegalArgumentException if it is not among the options, or its parts would lose some of it
     * @throws IllegalStateException for a secret, and for options whose {@code toString} does not tell them apart
     */
    public abstract <T> String toText(Entry<T> entry, T value);

    /** Does the reverse of {@link #toText}, and {@linkplain #check checks} the value. It also takes {@code 7:30} or {@code +5}. */
    public abstract <T> T fromText(Entry<T> entry, String text);

    /** Like {@link Field#handle}, but leaves a knob's detent to be drawn by the next call that draws. */
    public abstract <T> Optional<Outcome<T>> offer(Field<T> field, KeyEvent<?> event);

    /** Has {@link Entry#onChange} hear the old value again, since the confirmed one was not saved. The field may be closed. */
    public abstract void retract(Field<?> field);

    /** Returns whether the field has no input to clear. */
    public abstract boolean isEmpty(Field<?> field);

    /** Returns what a short press of this key does. The field does the first of these that it can. */
    public abstract List<Action> actions(Field<?> field, Object key);
}
