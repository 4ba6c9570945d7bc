package io.github.charpanel.menu.tree;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.menu.Task;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One item of a menu.
 *
 * @param label what its row says
 * @param kind what it shows and does
 * @param gate what stands between a confirmation and its effect
 * @param shownIf the conditions without which it is hidden
 * @param enabledIf the conditions without which it cannot be used
 */
public record Node(
        String label, Kind kind, @Nullable Gate gate, List<BooleanSupplier> shownIf, List<BooleanSupplier> enabledIf) {

    /** What an item shows and does. */
    public sealed interface Kind {}

    /**
     * A menu, with an item for each element of its data.
     *
     * @param <T> the type of the elements
     * @param data read anew at each refresh
     * @param item asked only for the elements that are in view
     * @param live whether its items can change by themselves
     */
    public record Branch<T>(Supplier<? extends List<? extends T>> data, Function<? super T, Node> item, boolean live)
            implements Kind {}

    /**
     * A value to look at.
     *
     * @param getter gives the value, or null for none
     */
    public record Reading(Supplier<? extends @Nullable Object> getter) implements Kind {}

    /**
     * A value to edit.
     *
     * @param <T> the type of the value
     * @param entry edits it
     * @param getter gives it, or null for none
     * @param setter takes it
     */
    public record Setting<T>(Entry<T> entry, Supplier<? extends @Nullable T> getter, Consumer<? super T> setter)
            implements Kind {}

    /**
     * Something that is done at once.
     *
     * @param action does it
     */
    public record Quick(Runnable action) implements Kind {}

    /**
     * Something that is done in the background.
     *
     * @param task does it
     */
    public record Slow(Task task) implements Kind {}

    /** What is asked before an item acts. */
    public sealed interface Gate {}

    /** The question "Sure?". */
    public record Sure() implements Gate {}

    /**
     * A PIN.
     *
     * @param entry asks for it
     * @param isRight judges it
     */
    public record Lock(Entry<Secret> entry, Predicate<? super Secret> isRight) implements Gate {}

    /** Returns an item that is always there, and asks nothing. */
    public static Node of(String label, Kind kind) {
        return new Node(Limits.text("A label", label), kind, null, List.of(), List.of());
    }

    /** Returns a menu of these very items. */
    public static Node menu(String label, List<Node> items) {
        List<Node> copy = Limits.items(label, items);
        boolean live = false;
        for (Node item : copy) {
            live |= !item.shownIf.isEmpty() || !item.enabledIf.isEmpty();
        }
        return of(label, new Branch<Node>(() -> copy, item -> item, live));
    }

    /** Returns whether this is an action, quick or slow. */
    public boolean isAction() {
        return kind instanceof Quick || kind instanceof Slow;
    }
}
