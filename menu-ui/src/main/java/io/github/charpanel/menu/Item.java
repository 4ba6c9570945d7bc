package io.github.charpanel.menu;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.menu.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One row of a {@link Menu}.
 *
 * <pre>{@code
 * Item.menu("Service",
 *         Item.value("Water", () -> boiler.water() + "°C"),
 *         Item.setting(Entry.onOff("Pump"), boiler::pump, boiler::pump),
 *         Item.action("Reset", boiler::reset).confirmed())
 *     .lockedBy("0420")
 * }</pre>
 *
 * <p>Your code runs on the thread that runs the menu, except for a {@link #task}. Getters and conditions are asked
 * often, so keep them quick. Whatever throws is {@linkplain Menu#onError reported} and shown, and the menu goes on.
 *
 * <p>A label or a value has at most 1,000 characters and a menu at most 100,000 items, and menus open 100 deep.
 * Immutable and thread-safe: each option returns a new item.
 */
public final class Item {
    private static final int LONGEST_PIN = 32;

    private final Node node;

    private Item(Node node) {
        this.node = node;
    }

    private static Item of(String label, Node.Kind kind) {
        return new Item(Node.of(Objects.requireNonNull(label, "label"), kind));
    }

    /** Returns a sub-menu. */
    public static Item menu(String label, Item... items) {
        return new Item(branch(label, items));
    }

    static Node branch(String label, Item... items) {
        Objects.requireNonNull(label, "label");
        List<Node> nodes = new ArrayList<>();
        for (Item item : items) {
            nodes.add(Objects.requireNonNull(item, "An item is null").node);
        }
        return Node.menu(label, nodes);
    }

    /**
     * Returns a sub-menu with an item for each element of some data, such as files or sensors. While it is open, the data
     * is read at each {@linkplain Menu#refreshEvery refresh} and after each action, and the mark stays with its element.
     * Items are made only for the rows in view, and made again at each drawing.
     *
     * <p>If another thread changes the data, give a copy or a concurrent list.
     */
    public static <T> Item list(
            String label, Supplier<? extends List<? extends T>> data, Function<? super T, Item> item) {
        Objects.requireNonNull(data, "data");
        Objects.requireNonNull(item, "item");
        return of(label, new Node.Branch<T>(data, element -> item.apply(element).node, true));
    }

    /**
     * Returns a value that cannot be edited, shown by its {@code toString}, or as nothing if it is null. It is read at
     * each {@linkplain Menu#refreshEvery refresh} while it is in view.
     */
    public static Item value(String label, Supplier<? extends @Nullable Object> getter) {
        return of(label, new Node.Reading(Objects.requireNonNull(getter, "getter")));
    }

    /**
     * Returns a value that this entry edits. The label is the prompt, without a colon at its end. The setter runs only
     * for a value that was confirmed.
     *
     * <p>The getter is asked at each drawing, but brings none about: call {@link OpenMenu#refresh()} if the value changes
     * from elsewhere. If it gives null or a value that the entry cannot hold, the edit starts without one.
     */
    public static <T> Item setting(Entry<T> entry, Supplier<? extends @Nullable T> getter, Consumer<? super T> setter) {
        Objects.requireNonNull(getter, "getter");
        Objects.requireNonNull(setter, "setter");
        String label = entry.prompt().replace('\n', ' ').strip();
        return of(
                label.endsWith(":") ? label.substring(0, label.length() - 1) : label,
                new Node.Setting<>(entry, getter, setter));
    }

    /** Returns a setting that shows no value, such as a new PIN. A {@link Secret} is wiped when the setter returns. */
    public static <T> Item setting(Entry<T> entry, Consumer<? super T> setter) {
        return setting(entry, () -> null, setter);
    }

    /**
     * Returns an action. The menu waits for it, so it may draw on the LCD and read the keypad; meanwhile no alert can
     * show. For anything slow, use {@link #task}.
     */
    public static Item action(String label, Runnable action) {
        return of(label, new Node.Quick(Objects.requireNonNull(action, "action")));
    }

    /**
     * Returns a slow action, which shows its progress and can be cancelled. One runs at a time. The idle time does not
     * stop it, though the menus beneath it close and lock.
     */
    public static Item task(String label, Task task) {
        return of(label, new Node.Slow(Objects.requireNonNull(task, "task")));
    }

    /**
     * Asks "Sure?" first, starting at "No".
     *
     * @throws IllegalStateException unless this is an action or a task
     */
    public Item confirmed() {
        if (!node.isAction()) {
            throw new IllegalStateException("Only an action or a task can ask \"Sure?\", not \"" + node.label() + "\"");
        }
        return with(new Node.Sure(), node.shownIf(), node.enabledIf());
    }

    /**
     * Asks for this PIN, of 1 to 32 digits, before the sub-menu opens. It then stays unlocked until the person is back at
     * home. Keys that were typed before the question showed do not count. See {@link Menu#lockout}.
     *
     * @throws IllegalStateException unless this is a sub-menu or a list
     */
    public Item lockedBy(String pin) {
        boolean digits = !pin.isEmpty() && pin.length() <= LONGEST_PIN;
        for (int i = 0; digits && i < pin.length(); i++) {
            digits = pin.charAt(i) >= '0' && pin.charAt(i) <= '9';
        }
        if (!digits) {
            throw new IllegalArgumentException("The PIN of \"" + node.label() + "\" must be 1 to 32 digits");
        }
        return lockedBy(Entry.secret("PIN"), typed -> typed.matches(pin));
    }

    /**
     * Like {@link #lockedBy(String)} with a question and a check of your own, for a PIN that can change, is stored as a
     * hash or has letters. The secret is wiped when the check returns.
     */
    public Item lockedBy(Entry<Secret> question, Predicate<? super Secret> isRight) {
        Objects.requireNonNull(question, "question");
        Objects.requireNonNull(isRight, "isRight");
        if (!(node.kind() instanceof Node.Branch)) {
            throw new IllegalStateException("Only a sub-menu can be locked; put \"" + node.label() + "\" into one");
        }
        return with(new Node.Lock(question, isRight), node.shownIf(), node.enabledIf());
    }

    /**
     * Hides the item unless this condition holds, and any earlier one. When it stops holding, whatever was opened from
     * the item closes, and an edit is dropped.
     */
    public Item shownIf(BooleanSupplier condition) {
        return with(node.gate(), plus(node.shownIf(), condition), node.enabledIf());
    }

    /** Like {@link #shownIf}, but the item stays in view, in brackets. */
    public Item enabledIf(BooleanSupplier condition) {
        return with(node.gate(), node.shownIf(), plus(node.enabledIf(), condition));
    }

    private Item with(Node.@Nullable Gate gate, List<BooleanSupplier> shownIf, List<BooleanSupplier> enabledIf) {
        return new Item(new Node(node.label(), node.kind(), gate, shownIf, enabledIf));
    }

    private static List<BooleanSupplier> plus(List<BooleanSupplier> conditions, BooleanSupplier condition) {
        List<BooleanSupplier> all = new ArrayList<>(conditions);
        all.add(Objects.requireNonNull(condition, "condition"));
        return List.copyOf(all);
    }
}
