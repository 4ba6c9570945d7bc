package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.navigation.Picture.Row;
import io.github.charpanel.menu.tree.Limits;
import io.github.charpanel.menu.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The items of one menu as the program has them now, each made and asked only when it is needed. The place after the
 * last element is the way back, which is also all that an empty menu shows.
 *
 * @param <T> the type of the elements
 */
final class Items<T> {
    /** An item that is shown, or with no node the way back. A broken one is one whose code threw. */
    record Slot(int index, @Nullable Node node, String label, boolean enabled, boolean broken) {
        boolean isUsable() {
            return enabled && !broken;
        }
    }

    private final Navigation navigation;
    private final String label;
    private final Node.Branch<T> branch;
    private final boolean backItem;
    private List<T> elements = List.of();
    private boolean unreadable;

    Items(Navigation navigation, String label, Node.Branch<T> branch, boolean backItem) {
        this.navigation = navigation;
        this.label = label;
        this.branch = branch;
        this.backItem = backItem;
        reload(0);
    }

    boolean isLive() {
        return branch.live();
    }

    /** Reads the data, and returns where the element at this index has gone: -1 if it is gone altogether. */
    int reload(int index) {
        List<T> old = elements;
        List<T> read = navigation.read(
                label, () -> Limits.<T>items(label, branch.data().get()));
        unreadable = read == null;
        elements = Objects.requireNonNullElse(read, List.of());
        if (index >= old.size()) {
            return old.isEmpty() ? 0 : elements.size();
        }
        Integer found = navigation.read(label, () -> find(old.get(index), index, old.size()));
        return Objects.requireNonNullElse(found, -1);
    }

    private int find(T element, int index, int oldSize) {
        if (index < elements.size() && elements.get(index).equals(element)) {
            return index;
        }
        int found = elements.indexOf(element);
        // An element that carries a reading is another value each time, and stays in its place.
        return found < 0 && elements.size() == oldSize ? index : found;
    }

    /** Returns the item at this index or, if that is hidden, the next or else the one before. */
    Slot nearest(int index) {
        int from = Math.min(index, elements.size());
        Slot slot = beside(from - 1, 1);
        if (slot == null) {
            slot = beside(from, -1);
        }
        return slot != null ? slot : wayBack(unreadable ? "Error" : "Empty");
    }

    /** Returns the next item that is shown, in the direction 1 or -1. */
    @Nullable
    Slot beside(int index, int direction) {
        for (int i = index + direction; i >= 0 && i <= elements.size(); i += direction) {
            Slot slot = i < elements.size() ? slot(i) : backItem && !unreadable ? wayBack("Back") : null;
            if (slot != null) {
                return slot;
            }
        }
        return null;
    }

    /** Returns up to so many of the items that follow in a direction, the nearest first. */
    List<Slot> run(int index, int direction, int most) {
        List<Slot> run = new ArrayList<>();
        Slot slot = beside(index, direction);
        while (slot != null) {
            run.add(slot);
            slot = run.size() < most ? beside(slot.index, direction) : null;
        }
        return run;
    }

    private Slot wayBack(String english) {
        return new Slot(elements.size(), null, "←" + navigation.word(english), true, false);
    }

    private @Nullable Slot slot(int index) {
        Node node = navigation.read(label, () -> branch.item().apply(elements.get(index)));
        if (node == null) {
            Node stand = Node.of("?", new Node.Reading(() -> null));
            return new Slot(index, stand, stand.label(), true, true);
        }
        Boolean shown = navigation.read(node.label(), () -> hold(node.shownIf()));
        if (shown != null && !shown) {
            return null;
        }
        Boolean enabled = navigation.read(node.label(), () -> hold(node.enabledIf()));
        return new Slot(index, node, node.label(), enabled == null || enabled, shown == null || enabled == null);
    }

    private static boolean hold(List<BooleanSupplier> conditions) {
        for (BooleanSupplier condition : conditions) {
            if (!condition.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    Row row(Slot slot) {
        Supplier<String> text = () -> Limits.text("The value of \"" + slot.label + "\"", valueOf(slot.node));
        String value = slot.broken ? null : navigation.read(slot.label, text);
        return new Row(
                slot.enabled ? slot.label : "(" + slot.label + ")",
                value != null ? value : navigation.word("Error"),
                false);
    }

    private String valueOf(@Nullable Node node) {
        Node.Kind kind = node == null ? null : node.kind();
        if (kind instanceof Node.Reading reading) {
            return Objects.toString(reading.getter().get(), "");
        }
        if (kind instanceof Node.Setting<?> setting) {
            return valueOf(setting);
        }
        return kind instanceof Node.Branch ? "→" : "";
    }

    private <V> String valueOf(Node.Setting<V> setting) {
        V value = setting.entry().isSecret() ? null : setting.getter().get();
        return value == null
                ? ""
                : navigation.translated(setting.entry()).format(value).orElse("");
    }
}
