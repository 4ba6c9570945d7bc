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

/** What the menu module may do with an entry or a field, beyond their public API. */
public final class Entries {
    /** Reaches the package-private members. Each method is described at the static one of the same name. */
    public interface Access {
        /** See {@link Entries#startingNear}. */
        <T> Entry<T> startingNear(Entry<T> entry, T value);

        /** See {@link Entries#withLabels}. */
        <T> Entry<T> withLabels(Entry<T> entry, UnaryOperator<String> translation);

        /** See {@link Entries#check}. */
        <T> void check(Entry<T> entry, T value);

        /** See {@link Entries#toText}. */
        <T> String toText(Entry<T> entry, T value);

        /** See {@link Entries#fromText}. */
        <T> T fromText(Entry<T> entry, String text);

        /** See {@link Entries#offer}. */
        <T> Optional<Outcome<T>> offer(Field<T> field, KeyEvent<?> event);

        /** See {@link Entries#isEmpty}. */
        boolean isEmpty(Field<?> field);

        /** See {@link Entries#actions}. */
        List<Action> actions(Field<?> field, Object key);
    }

    private static @Nullable Access access;

    private Entries() {}

    /** Is called when {@link Entry} is initialised, and so before any entry or field exists. */
    public static void install(Access granted) {
        access = granted;
    }

    /**
     * Starts the entry at this value, or at the nearest that it can hold. Where none is near, the entry stays as it is.
     * After a cancellation, {@link Entry#onChange} hears the value as it was given.
     */
    public static <T> Entry<T> startingNear(Entry<T> entry, T value) {
        return access().startingNear(entry, value);
    }

    /** Passes the program's own texts through this function whenever they are drawn: prompts, labels, units and messages. */
    public static <T> Entry<T> withLabels(Entry<T> entry, UnaryOperator<String> translation) {
        return access().withLabels(entry, translation);
    }

    /**
     * Checks a value against the entry's range, step, length, options and rules.
     *
     * @throws IllegalArgumentException with the reason, if a field would refuse it
     */
    public static <T> void check(Entry<T> entry, T value) {
        access().check(entry, value);
    }

    /**
     * Returns a value's one text form, which depends on no locale or language. Range, length and rules are not checked.
     *
     * @throws IllegalArgumentException if it is not among the options, or its parts would lose some of it
     * @throws IllegalStateException for a secret, and for options whose {@code toString} does not tell them apart
     */
    public static <T> String toText(Entry<T> entry, T value) {
        return access().toText(entry, value);
    }

    /** Does the reverse of {@link #toText}, and {@linkplain #check checks} the value. It also takes {@code 7:30} or {@code +5}. */
    public static <T> T fromText(Entry<T> entry, String text) {
        return access().fromText(entry, text);
    }

    /** Like {@link Field#handle}, but leaves a knob's detent to be drawn by the next call that draws. */
    public static <T> Optional<Outcome<T>> offer(Field<T> field, KeyEvent<?> event) {
        return access().offer(field, event);
    }

    /** Returns whether the field has no input to clear. */
    public static boolean isEmpty(Field<?> field) {
        return access().isEmpty(field);
    }

    /** Returns what a short press of this key does. The field does the first of these that it can. */
    public static List<Action> actions(Field<?> field, Object key) {
        return access().actions(field, key);
    }

    private static Access access() {
        return Objects.requireNonNull(access, "entry");
    }
}
