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

    final Node node;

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

    /** Returns a sub-menu of nothing but {@link #each(Supplier, Function) each(data, item)}. */
    public static <T> Item list(
            String label, Supplier<? extends List<? extends T>> data, Function<? super T, Item> item) {
        return menu(label, each(data, item));
    }

    /**
     * Returns a row for each element of some data, such as files or sensors, to stand in a menu beside any other items.
     * While that is open, the data is read at each {@linkplain Menu#refreshEvery refresh}, and before and after each
     * action. Items are made for the rows in view, and made again at each drawing.
     *
     * <p>The selection, and whatever is open, stays with its element. An element is still the same if it is equal, was
     * just replaced through its own item, or is the only one with that label. When it is gone, what was opened from it
     * closes; a task that has started runs on. Give a {@linkplain #each(Supplier, Function, Function) key} where you can:
     * without one, an action that is not {@link #confirmed} and deletes its element may look like a replacement.
     *
     * <p>If another thread changes the data, give a copy or a concurrent list.
     */
    public static <T> Item each(Supplier<? extends List<? extends T>> data, Function<? super T, Item> item) {
        return rows(data, null, item);
    }

    /** Like {@link #each(Supplier, Function)}, where an element is the same if, and only if, its key is equal. */
    public static <T> Item each(
            Supplier<? extends List<? extends T>> data, Function<? super T, ?> key, Function<? super T, Item> item) {
        return rows(data, Objects.requireNonNull(key, "key"), item);
    }

    private static <T> Item rows(
            Supplier<? extends List<? extends T>> data,
            @Nullable Function<? super T, ?> key,
            Function<? super T, Item> item) {
        Objects.requireNonNull(data, "data");
        Objects.requireNonNull(item, "item");
        return of("", new Node.Each<T>(data, key, element -> item.apply(element).node));
    }

    /**
     * Returns an item that is made anew whenever it is drawn or used, so that its label or its entry can depend on other
     * settings. If one of those changes from elsewhere, call {@link OpenMenu#refresh()}. When its label changes, an
     * edit of it closes, and so does the question or the PIN before an action.
     *
     * <pre>{@code
     * Item.dynamic(() -> Item.setting(Entry.number("Night", 5, day.get()), night::get, night::set))
     * }</pre>
     */
    public static Item dynamic(Supplier<Item> item) {
        Objects.requireNonNull(item, "item");
        return of("", new Node.Dynamic(() -> item.get().node));
    }

    /**
     * Returns a value that cannot be edited, shown by its {@code toString}, or as nothing if it is null. It is read at
     * each {@linkplain Menu#refreshEvery refresh} while it is in view.
     */
    public static Item value(String label, Supplier<? extends @Nullable Object> getter) {
        return of(label, new Node.Value(Objects.requireNonNull(getter, "getter")));
    }

    /**
     * Returns a value that this entry edits. The label is the prompt, without a colon at its end. The setter runs only
     * for a value that was confirmed.
     *
     * <p>The getter is asked at each drawing, but brings none about: call {@link OpenMenu#refresh()} if the value changes
     * from elsewhere. If it gives a value that the entry cannot hold, the edit starts at the nearest that it can.
     */
    public static <T> Item setting(Entry<T> entry, Supplier<? extends @Nullable T> getter, Consumer<? super T> setter) {
        Objects.requireNonNull(getter, "getter");
        Objects.requireNonNull(setter, "setter");
        return of(Node.labelOf(entry.prompt()), new Node.Edit<>(entry, getter, setter, false));
    }

    /** Returns a setting that shows no value, such as a new PIN. A {@link Secret} is wiped when the setter returns. */
    public static <T> Item setting(Entry<T> entry, Consumer<? super T> setter) {
        return setting(entry, () -> null, setter);
    }

    /** Returns the row of a stored setting. It is read at each refresh, since any thread may set it. */
    public static <T> Item setting(Setting<T> setting) {
        Entry<T> entry = setting.entry();
        return of(Node.labelOf(entry.prompt()), new Node.Edit<>(entry, setting::get, setting::set, true));
    }

    /** Like {@link #setting(Setting)}, as a {@linkplain #toggle(String, BooleanSupplier, Consumer) toggle}. */
    public static Item toggle(Setting<Boolean> setting) {
        return of(Node.labelOf(setting.entry().prompt()), new Node.Toggle(setting::get, setting::set, true));
    }

    /** Returns a value that shows as {@code On} or {@code Off}, and that one confirmation switches. */
    public static Item toggle(String label, BooleanSupplier getter, Consumer<? super Boolean> setter) {
        Objects.requireNonNull(getter, "getter");
        Objects.requireNonNull(setter, "setter");
        return of(label, new Node.Toggle(getter, setter, false));
    }

    /**
     * Returns an action. The menu waits for it, with {@code ...} in its row, and ignores confirmations that would run it
     * again meanwhile. For anything slow use {@link #task}, and for a page of your own {@link #screen}.
     *
     * <p>An action may draw on the LCD and read the keypad. A field that it opens with {@link Entry#read} or {@link
     * Entry#ask} is served like any setting: alerts cover it, and it times out at the menu's idle time. While the action
     * does anything else, an alert is drawn over it, and can be dismissed once the action has returned.
     */
    public static Item action(String label, Runnable action) {
        Objects.requireNonNull(action, "action");
        return actionWithMenu(label, menu -> action.run());
    }

    /** Like {@link #action}, for an action that goes on to open an item, go home or show a notice. */
    public static Item actionWithMenu(String label, Consumer<? super OpenMenu> action) {
        return of(label, new Node.Action(Objects.requireNonNull(action, "action")));
    }

    /** Returns an item that opens a screen of your own. The supplier is asked each time that it opens. */
    public static Item screen(String label, Supplier<? extends Screen> screen) {
        return of(label, new Node.Custom(Objects.requireNonNull(screen, "screen")));
    }

    /**
     * Returns a slow action, which shows its progress and can be cancelled. One runs at a time. The backlight stays on
     * meanwhile. The idle time does not stop it, though the menus beneath it close and lock.
     */
    public static Item task(String label, Task task) {
        return of(label, new Node.Background(Objects.requireNonNull(task, "task")));
    }

    /**
     * Asks "Sure?" first, starting at "No".
     *
     * @throws IllegalStateException unless this is an action, a task or a toggle
     */
    public Item confirmed() {
        if (!node.isAction()) {
            throw new IllegalStateException("Only an action, a task or a toggle can ask \"Sure?\", not " + node.name());
        }
        return withQuestions(node.lock(), true);
    }

    /**
     * Asks for this PIN, of 1 to 32 digits, before the item opens or acts. A sub-menu then stays unlocked until the
     * person is back at home, and any other item asks each time. Keys that were typed before the question showed do not
     * count. See {@link Menu#lockout}.
     *
     * @throws IllegalStateException for a {@link #value}, {@link #each} or {@link #dynamic}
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
     * Like {@link #lockedBy(String)}, for a PIN that is kept in the {@link Settings}. Its wrong tries are kept too, so
     * that a restart gives no more of them: a lockout then runs again in full.
     */
    public Item lockedBy(StoredPin pin) {
        return lockedBy(new Node.Lock(Entry.secret("PIN"), pin::matches, pin::wrongTries, pin::wrongTries));
    }

    /**
     * Like {@link #lockedBy(String)} with a question and a check of your own, for a PIN that can change, is stored as a
     * hash or has letters. The secret is wiped when the check returns.
     */
    public Item lockedBy(Entry<Secret> question, Predicate<? super Secret> isRight) {
        Objects.requireNonNull(question, "question");
        Objects.requireNonNull(isRight, "isRight");
        return lockedBy(new Node.Lock(question, isRight, () -> 0, tries -> {}));
    }

    private Item lockedBy(Node.Lock lock) {
        Node.Kind kind = node.kind();
        if (kind instanceof Node.Value || kind instanceof Node.Each || kind instanceof Node.Dynamic) {
            throw new IllegalStateException(node.name() + " cannot be locked; put it into a locked sub-menu");
        }
        return withQuestions(lock, node.needsConfirmation());
    }

    /**
     * Hides the item unless this condition holds, and any earlier one. When it stops holding, whatever was opened from
     * the item closes, and an edit is dropped.
     */
    public Item shownIf(BooleanSupplier condition) {
        return withConditions(Node.both(node.shownIf(), List.of(condition)), node.enabledIf());
    }

    /** Like {@link #shownIf}, but the item stays in view, in brackets. */
    public Item enabledIf(BooleanSupplier condition) {
        return withConditions(node.shownIf(), Node.both(node.enabledIf(), List.of(condition)));
    }

    private Item withQuestions(Node.@Nullable Lock lock, boolean confirmed) {
        return new Item(new Node(node.label(), node.kind(), lock, confirmed, node.shownIf(), node.enabledIf()));
    }

    private Item withConditions(List<BooleanSupplier> shownIf, List<BooleanSupplier> enabledIf) {
        return new Item(new Node(node.label(), node.kind(), node.lock(), node.needsConfirmation(), shownIf, enabledIf));
    }
}
