package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.navigation.Rows.Row;
import io.github.charpanel.menu.tree.MenuLimits;
import io.github.charpanel.menu.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The way from the outermost menu to an item. It is walked row by row as a person would, so that every lock and condition
 * on it holds.
 *
 * @param steps for each menu, a test for the row to take
 */
record Route(List<BiPredicate<Contents, Row>> steps) {
    static Route of(List<Object> path) {
        return new Route(path.stream().map(Route::named).toList());
    }

    /** Returns the way to an item, whatever options it has been given since, or null if it is not in the menu. */
    static @Nullable Route to(Node target, Node outermost) {
        List<BiPredicate<Contents, Row>> steps = new ArrayList<>();
        return search(target, outermost, false, steps) ? new Route(steps) : null;
    }

    /** Opens an item from a hidden list of its own, which follows its conditions. One that is open already starts again. */
    static void openOutsideMenu(Navigation navigation, Node item) {
        Pages pages = navigation.pages;
        pages.closeHidden(list -> list.isMarked((contents, row) -> isSame(contents.declared(row.index()), item)));
        if (pages.lists().size() < MenuLimits.DEPTH) {
            ListPage holder = new ListPage(navigation, null, Node.menu("", List.of(item)), false);
            pages.pushHidden(holder);
            holder.activate(() -> {});
        }
    }

    /** A menu that a dynamic item makes has new items each time, which are known only by their labels. */
    private static boolean search(Node target, Node menu, boolean remade, List<BiPredicate<Contents, Row>> steps) {
        if (!(menu.kind() instanceof Node.Branch branch) || steps.size() == MenuLimits.DEPTH) {
            return false;
        }
        for (Node declared : branch.items()) {
            boolean dynamic = declared.kind() instanceof Node.Dynamic;
            Node item = dynamic ? declared.resolve() : declared;
            steps.add(
                    remade ? named(item.label()) : (contents, row) -> isSame(contents.declared(row.index()), declared));
            if (isSame(declared, target) || isSame(item, target) || search(target, item, remade || dynamic, steps)) {
                return true;
            }
            steps.remove(steps.size() - 1);
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // Two items that do the same are still two.
    private static boolean isSame(Node one, Node other) {
        return one.kind() == other.kind();
    }

    private static BiPredicate<Contents, Row> named(Object name) {
        return (contents, row) -> name.equals(row.label()) || contents.isElement(row.index(), name);
    }

    /** Walks from the outermost menu. The menus on the way that are open already stay so, and ask for no PIN again. */
    void walk(Navigation navigation) {
        Pages pages = navigation.pages;
        ListPage from = pages.outermostList();
        if (from == null) {
            pages.closeAbove(1);
            from = navigation.openOutermost();
        }
        int step = 0;
        for (ListPage list : pages.lists()) {
            if (from.equals(list.parent) && step < steps.size() - 1 && from.isMarked(steps.get(step))) {
                from = list;
                step++;
            }
        }
        pages.closeAbove(from);
        walk(pages, from, step);
    }

    private void walk(Pages pages, ListPage list, int step) {
        boolean last = step == steps.size() - 1;
        if (!list.mark(steps.get(step)) || !(last || list.item().kind() instanceof Node.Branch)) {
            list.note("Not now");
            return;
        }
        list.activate(() -> {
            if (!last && pages.top() instanceof ListPage opened && list.equals(opened.parent)) {
                walk(pages, opened, step + 1);
            }
        });
    }
}
