package io.github.charpanel.menu.navigation;

import static io.github.charpanel.menu.navigation.Matching.GONE;

import io.github.charpanel.menu.tree.MenuLimits;
import io.github.charpanel.menu.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One reading of a menu's data: its fixed items and its lists' elements, numbered as one sequence of rows. */
final class Contents {
    /** Where a row comes from: the position of a declared item, and the element if that item is a list. */
    private record Place(int position, int element) {}

    /** The elements of one list. One that could not be read has none, and may take a row to say so. */
    private record Elements<T>(Node.Each<T> each, List<T> all, boolean unreadable, int rows) {
        Node item(int index) {
            return each.item().apply(all.get(index));
        }

        List<?> identities() {
            Function<? super T, ?> key = each.key();
            return key == null ? all : Matching.features(all, key);
        }

        List<?> labels() {
            return Matching.features(all, element -> {
                try {
                    return each.item().apply(element).resolve().label();
                } catch (RuntimeException noItem) {
                    // The program may be unable to describe an element that it has dropped.
                    return null;
                }
            });
        }
    }

    final Node.Branch branch;
    /** By the position of their item, in order. */
    private final Map<Integer, Elements<?>> lists = new LinkedHashMap<>();

    Contents(Program program, String label, Node.Branch branch) {
        this.branch = branch;
        for (int position : branch.fromData()) {
            lists.put(position, read(program, label, (Node.Each<?>)
                    declaredAt(position).kind()));
        }
    }

    private <T> Elements<T> read(Program program, String label, Node.Each<T> each) {
        List<T> all =
                program.read(label, () -> MenuLimits.<T>items(label, each.data().get()));
        return all != null
                ? new Elements<>(each, all, false, all.size())
                : new Elements<>(each, List.of(), true, branch.items().size() == 1 ? 0 : 1);
    }

    int size() {
        return firstRowOf(branch.items().size());
    }

    /** Returns whether there are no rows because the data could not be read. */
    boolean isUnreadable() {
        return size() == 0 && lists.values().stream().anyMatch(Elements::unreadable);
    }

    /** Returns the item that was declared for a row, which may stand for many. */
    Node declared(int row) {
        return declaredAt(placeOf(row).position);
    }

    /** Returns whether a row is that of this element, or of the element with this key. */
    boolean isElement(int row, Object elementOrKey) {
        Place place = placeOf(row);
        Elements<?> list = lists.get(place.position);
        return list != null
                && !list.unreadable
                && (elementOrKey.equals(list.all.get(place.element))
                        || elementOrKey.equals(list.identities().get(place.element)));
    }

    /** Returns a value that tells a row from the others, and stays equal when its element moves. It runs the program's code. */
    Object identity(int row, String label) {
        Place place = placeOf(row);
        Elements<?> list = lists.get(place.position);
        if (list == null) {
            return List.of(place.position, label);
        }
        return list.each.key() != null
                ? Arrays.asList(place.position, list.identities().get(place.element))
                : List.of(
                        place.position,
                        label,
                        Collections.frequency(list.labels().subList(0, place.element), label));
    }

    /** Makes a row's item, or returns null for a list that could not be read. It runs the program's code. */
    @Nullable
    Node item(int row) {
        Place place = placeOf(row);
        Node declared = declaredAt(place.position);
        Elements<?> list = lists.get(place.position);
        if (list == null) {
            return declared.resolve();
        }
        return list.unreadable
                ? null
                : list.item(place.element).within(declared).resolve();
    }

    /** Returns where a row of an earlier reading is now, or {@link Matching#GONE}. It runs the program's code. */
    int find(Contents before, int row, Cause cause) {
        Place place = before.placeOf(row);
        int position = findDeclared(before.branch.items(), place.position, cause);
        Elements<?> old = before.lists.get(place.position);
        Elements<?> now = lists.get(position);
        if (old == null || now == null) {
            return position != GONE && old == null && now == null ? firstRowOf(position) : GONE;
        }
        int element = old.unreadable ? GONE : findElement(old, place.element, now, cause);
        return element == GONE ? GONE : firstRowOf(position) + element;
    }

    /** A menu that belongs to an element is made anew with it, so its items are known only by their labels. */
    private int findDeclared(List<Node> before, int position, Cause cause) {
        List<?> old = Matching.features(before, Node::label);
        List<?> now = Matching.features(branch.items(), Node::label);
        int found = Matching.equal(old, position, now);
        return found == GONE && cause != Cause.ELSEWHERE && now.size() == old.size() ? position : found;
    }

    /**
     * With a key, finds the element that has the same key. Without one, tries in order: an equal element (or, if the
     * item's own code removed it, its single replacement), and then the same two steps with labels, which must be unique.
     */
    private static int findElement(Elements<?> old, int index, Elements<?> now, Cause cause) {
        List<?> before = old.identities();
        List<?> after = now.identities();
        if (now.each.key() != null) {
            return Matching.equal(before, index, after);
        }
        boolean own = cause != Cause.ELSEWHERE;
        int found = own && Matching.wasRemoved(before, index, after)
                ? Matching.replacement(before, index, after, cause)
                : Matching.equal(before, index, after);
        if (found != GONE) {
            return found;
        }
        // Elements with readings in them, or without equals, are all new at each reading. Their labels are not.
        List<?> oldLabels = new ArrayList<>(old.labels());
        List<?> labels = new ArrayList<>(now.labels());
        return own && Matching.wasRemoved(oldLabels, index, labels)
                ? Matching.replacement(oldLabels, index, labels, cause)
                : Matching.unique(oldLabels, index, labels);
    }

    private Node declaredAt(int position) {
        return branch.items().get(position);
    }

    private int firstRowOf(int position) {
        int row = position;
        for (Map.Entry<Integer, Elements<?>> list : lists.entrySet()) {
            row += list.getKey() < position ? list.getValue().rows - 1 : 0;
        }
        return row;
    }

    private Place placeOf(int row) {
        int position = row;
        for (Map.Entry<Integer, Elements<?>> list : lists.entrySet()) {
            int element = position - list.getKey();
            if (element < 0) {
                break;
            }
            if (element < list.getValue().rows) {
                return new Place(list.getKey(), element);
            }
            position -= list.getValue().rows - 1;
        }
        return new Place(Objects.checkIndex(position, branch.items().size()), 0);
    }
}
