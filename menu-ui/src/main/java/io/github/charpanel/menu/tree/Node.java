package io.github.charpanel.menu.tree;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.Screen;
import io.github.charpanel.menu.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One item of a menu.
 *
 * @param label what its row says, before translation
 * @param kind what it shows and does; an item with further options keeps this very object
 * @param lock the PIN that is asked before it acts, if any
 * @param needsConfirmation whether "Sure?" is asked before it acts
 * @param shownIf the conditions without which it is hidden
 * @param enabledIf the conditions without which it cannot be used
 */
public record Node(
        String label,
        Kind kind,
        @Nullable Lock lock,
        boolean needsConfirmation,
        List<BooleanSupplier> shownIf,
        List<BooleanSupplier> enabledIf) {

    /** What an item shows and does. */
    public sealed interface Kind {}

    /**
     * A menu.
     *
     * @param items as they were declared
     * @param fromData the positions of those that are an {@link Each}
     * @param live whether its rows can come and go by themselves
     */
    public record Branch(List<Node> items, List<Integer> fromData, boolean live) implements Kind {}

    /**
     * A row for each element of some data.
     *
     * @param <T> the type of the elements
     * @param data read anew at each refresh
     * @param key identifies an element, if the program gives one
     * @param item makes an element's row
     */
    public record Each<T>(
            Supplier<? extends List<? extends T>> data,
            @Nullable Function<? super T, ?> key,
            Function<? super T, Node> item)
            implements Kind {}

    /**
     * An item that is made when it is needed.
     *
     * @param item makes it
     */
    public record Dynamic(Supplier<Node> item) implements Kind {}

    /**
     * A value to look at.
     *
     * @param getter gives the value, or null for none
     */
    public record Value(Supplier<? extends @Nullable Object> getter) implements Kind {}

    /**
     * A value to edit.
     *
     * @param <T> the type of the value
     * @param entry edits it
     * @param getter gives it, or null for none
     * @param setter takes it
     * @param live whether it is read at each refresh
     */
    public record Edit<T>(
            Entry<T> entry, Supplier<? extends @Nullable T> getter, Consumer<? super T> setter, boolean live)
            implements Kind {}

    /**
     * A value that one press switches.
     *
     * @param getter gives it
     * @param setter takes it
     * @param live whether it is read at each refresh
     */
    public record Toggle(BooleanSupplier getter, Consumer<? super Boolean> setter, boolean live) implements Kind {}

    /**
     * Something that is done at once.
     *
     * @param action does it
     */
    public record Action(Consumer<? super OpenMenu> action) implements Kind {}

    /**
     * Something that is done in the background.
     *
     * @param task does it
     */
    public record Background(Task task) implements Kind {}

    /**
     * A screen of the program's own.
     *
     * @param screen asked each time that it opens
     */
    public record Custom(Supplier<? extends Screen> screen) implements Kind {}

    /**
     * A PIN.
     *
     * @param entry asks for it
     * @param isRight checks it
     * @param storedTries gives the wrong tries that outlast a restart; always 0 unless the PIN is stored
     * @param storeTries keeps that count
     */
    public record Lock(
            Entry<Secret> entry, Predicate<? super Secret> isRight, IntSupplier storedTries, IntConsumer storeTries) {}

    /** Returns an item that is always there, and asks nothing. */
    public static Node of(String label, Kind kind) {
        return new Node(MenuLimits.text("A label", label), kind, null, false, List.of(), List.of());
    }

    /** Returns a menu of these items. */
    public static Node menu(String label, List<Node> items) {
        List<Node> copy = MenuLimits.items(label, items);
        List<Integer> fromData = new ArrayList<>();
        boolean conditions = false;
        for (int i = 0; i < copy.size(); i++) {
            conditions |= copy.get(i).hasConditions();
            if (copy.get(i).kind instanceof Each) {
                fromData.add(i);
            }
        }
        return of(label, new Branch(copy, List.copyOf(fromData), conditions || !fromData.isEmpty()));
    }

    /** Returns the label for an entry with this prompt. */
    public static String labelOf(String prompt) {
        String line = prompt.replace('\n', ' ').strip();
        return line.endsWith(":") ? line.substring(0, line.length() - 1) : line;
    }

    /** Returns what an error message calls it. */
    public String name() {
        return kind instanceof Each
                ? "Item.each(...)"
                : kind instanceof Dynamic ? "Item.dynamic(...)" : '"' + label + '"';
    }

    /** Returns whether a confirmation has an effect at once, with no page on which to think again. */
    public boolean isAction() {
        return kind instanceof Action || kind instanceof Background || kind instanceof Toggle;
    }

    /** Returns whether it can be hidden or disabled. */
    public boolean hasConditions() {
        return !shownIf.isEmpty() || !enabledIf.isEmpty();
    }

    /** Returns whether its row is read again at each refresh. */
    public boolean isLive() {
        return hasConditions()
                || kind instanceof Value
                || (kind instanceof Edit<?> edit && edit.live)
                || (kind instanceof Toggle toggle && toggle.live);
    }

    /** Returns the one row that this item stands for now, with this item's conditions. It runs the program's code. */
    public Node resolve() {
        Node node = this;
        for (int depth = 0; node.kind instanceof Dynamic dynamic && depth < MenuLimits.DEPTH; depth++) {
            node = dynamic.item.get().within(node);
        }
        if (node.kind instanceof Each || node.kind instanceof Dynamic) {
            throw new IllegalStateException(node.name() + " does not give one row here; put it into a menu");
        }
        return node;
    }

    /** Returns this item with the conditions of the one that made it as well. */
    public Node within(Node maker) {
        return maker.hasConditions()
                ? new Node(
                        label,
                        kind,
                        lock,
                        needsConfirmation,
                        both(maker.shownIf, shownIf),
                        both(maker.enabledIf, enabledIf))
                : this;
    }

    /** Returns the conditions of two lists, in order. */
    public static List<BooleanSupplier> both(List<BooleanSupplier> first, List<BooleanSupplier> second) {
        List<BooleanSupplier> all = new ArrayList<>(first);
        all.addAll(second);
        return List.copyOf(all);
    }
}
