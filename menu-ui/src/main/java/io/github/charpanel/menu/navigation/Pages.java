package io.github.charpanel.menu.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The pages that are open, from home upward, and the alert that covers them all. It tells each when it is in front. */
final class Pages {
    private final List<Page> stack = new ArrayList<>();
    private @Nullable Page alert;
    private @Nullable Page uncovered;

    Page front() {
        return alert != null ? alert : top();
    }

    Page top() {
        return stack.get(stack.size() - 1);
    }

    Page base() {
        return stack.get(0);
    }

    int depth() {
        return stack.size();
    }

    boolean contains(Page page) {
        return stack.contains(page);
    }

    /** Returns the open menus, the outermost first. */
    List<ListPage> lists() {
        List<ListPage> lists = new ArrayList<>();
        for (Page page : stack) {
            if (page instanceof ListPage list) {
                lists.add(list);
            }
        }
        return lists;
    }

    void push(Page page) {
        stack.add(page);
    }

    void setAlert(@Nullable Page page) {
        alert = page;
    }

    /** Closes one page, wherever it is. */
    void remove(Page page) {
        stack.remove(page);
        page.close();
        if (page.equals(uncovered)) {
            uncovered = null;
        }
    }

    /** Closes those of the pages above this one that are not to be kept, and returns whether there were any. */
    boolean removeAbove(@Nullable Page base, Predicate<Page> keep) {
        int before = stack.size();
        for (Page page : List.copyOf(stack.subList(stack.indexOf(base) + 1, before))) {
            if (!keep.test(page)) {
                remove(page);
            }
        }
        return stack.size() < before;
    }

    void replaceBase(Page page) {
        remove(stack.get(0));
        stack.add(0, page);
    }

    /** Tells the pages of a change in front, and returns whether there was one. */
    boolean face() {
        Page front = front();
        Page before = uncovered;
        if (front.equals(before)) {
            return false;
        }
        uncovered = front;
        if (before != null) {
            before.cover(true);
        }
        front.cover(false);
        return true;
    }
}
