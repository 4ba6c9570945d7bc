package io.github.charpanel.menu.navigation;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ways to find an element of a list again once the list has changed. Each returns its new index, or {@link #GONE}. */
final class Matching {
    static final int GONE = -1;

    private Matching() {}

    /** Finds an equal element. The second of several equal ones stays the second, or else is the last that is left. */
    static int equal(List<?> before, int index, List<?> after) {
        if (isInPlace(before, index, after)) {
            return index;
        }
        Object element = before.get(index);
        int earlier = Collections.frequency(before.subList(0, index), element);
        int found = GONE;
        for (int i = 0; i < after.size() && earlier >= 0; i++) {
            if (Objects.equals(after.get(i), element)) {
                found = i;
                earlier--;
            }
        }
        return found;
    }

    /** Returns whether the list has fewer of the element than it had, even if an equal one is left. */
    static boolean wasRemoved(List<?> before, int index, List<?> after) {
        Object element = before.get(index);
        return !isInPlace(before, index, after)
                && Collections.frequency(after, element) < Collections.frequency(before, element);
    }

    /**
     * Finds what an element was replaced with: the only one that is new. Where several are, something else has changed
     * the list too, and a position proves nothing.
     */
    static int replacement(List<?> before, int index, List<?> after, Cause cause) {
        Map<Object, Integer> unclaimed = new HashMap<>();
        before.forEach(element -> unclaimed.merge(element, 1, Integer::sum));
        List<Object> added = new ArrayList<>();
        for (Object element : after) {
            if (unclaimed.merge(element, -1, Integer::sum) < 0) {
                added.add(element);
            }
        }
        if (added.size() != 1 || cause == Cause.OWN_CONFIRMED_ACTION) {
            return GONE;
        }
        if (after.size() == before.size() && added.contains(after.get(index))) {
            return index;
        }
        return cause == Cause.OWN_SETTER ? after.indexOf(added.get(0)) : GONE;
    }

    /** Finds an element that has no equal beside it, neither before nor after the change. */
    static int unique(List<?> before, int index, List<?> after) {
        Object element = before.get(index);
        int found = element == null ? GONE : after.indexOf(element);
        boolean alone = found != GONE && found == after.lastIndexOf(element);
        return alone && Collections.frequency(before, element) == 1 ? found : GONE;
    }

    /** Returns a view of one feature of each element, which is worked out only for those that are looked at. */
    static <T> List<?> features(List<T> elements, Function<? super T, ? extends @Nullable Object> feature) {
        return new AbstractList<@Nullable Object>() {
            @Override
            public @Nullable Object get(int index) {
                return feature.apply(elements.get(index));
            }

            @Override
            public int size() {
                return elements.size();
            }
        };
    }

    private static boolean isInPlace(List<?> before, int index, List<?> after) {
        return after.size() == before.size() && Objects.equals(after.get(index), before.get(index));
    }
}
