package io.github.charpanel.menu.navigation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The pages that are open, from home upward, and the three that can cover them: a task, a notice and an alert. */
final class Pages {
    /** A page, and the list whose marked item it belongs to. A hidden one only stands for an item outside the menu. */
    private record Open(Page page, @Nullable ListPage from, boolean hidden) {}

    @Nullable
    MessagePage alert;

    @Nullable
    NoticePage notice;

    @Nullable
    TaskPage task;

    private final List<Open> stack = new ArrayList<>();

    /** Returns the page that has the display and the keys. A notice does not interrupt typing. */
    Page front() {
        if (alert != null) {
            return alert;
        }
        Page page = task != null ? task : top();
        return notice == null || page instanceof FieldPage ? page : notice;
    }

    Page top() {
        return stack.get(stack.size() - 1).page;
    }

    int depth() {
        return stack.size();
    }

    boolean contains(Page page) {
        return indexOf(open -> open.page.equals(page)) >= 0;
    }

    /** Returns the open menus, the outermost first. */
    List<ListPage> lists() {
        List<ListPage> lists = new ArrayList<>();
        for (Open open : stack) {
            if (open.page instanceof ListPage list) {
                lists.add(list);
            }
        }
        return lists;
    }

    /** Returns the outermost menu, if it is open. */
    @Nullable
    ListPage outermostList() {
        int index = indexOf(open -> open.page instanceof ListPage && open.from == null && !open.hidden);
        return index < 0 ? null : (ListPage) stack.get(index).page;
    }

    void push(Page page, @Nullable ListPage from) {
        stack.add(new Open(page, from, false));
    }

    /** Adds a list that is never drawn, and that {@link #dropHidden} closes once nothing is open above it. */
    void pushHidden(ListPage list) {
        stack.add(new Open(list, null, true));
    }

    /** Closes the first hidden list that passes a test, and all above it. */
    void closeHidden(Predicate<ListPage> test) {
        int index = indexOf(open -> open.hidden && test.test((ListPage) open.page));
        closeAbove(index < 0 ? depth() : index);
    }

    boolean isTopHidden() {
        return stack.get(stack.size() - 1).hidden;
    }

    void dropHidden() {
        while (isTopHidden()) {
            stack.remove(stack.size() - 1);
        }
    }

    /** Closes every page, and starts again with this one. */
    void replaceAll(Page home) {
        closeAbove(0);
        push(home, null);
    }

    /** Closes the pages above so many. */
    void closeAbove(int depth) {
        while (stack.size() > depth) {
            stack.remove(stack.size() - 1).page.onClose();
        }
    }

    /** Closes the pages above this one. */
    void closeAbove(Page page) {
        closeAbove(indexOf(open -> open.page.equals(page)) + 1);
    }

    /** Closes one page, if it is open. */
    void close(Page page) {
        if (stack.removeIf(open -> open.page.equals(page))) {
            page.onClose();
        }
    }

    /** Closes whatever was opened from an item that can no longer be used, and returns whether there was any. */
    boolean check() {
        return closeOrphans(ListPage::check);
    }

    /** Like {@link #check}, and reads all data first. */
    boolean reload() {
        return reload(null, Cause.ELSEWHERE);
    }

    /** Like {@link #reload()}, after the marked item of a list has run the program's code. */
    boolean reload(@Nullable ListPage from, Cause cause) {
        return closeOrphans(list -> list.reload(from != null && from.isWithin(list) ? cause : Cause.ELSEWHERE));
    }

    private boolean closeOrphans(Predicate<ListPage> keepsItsItem) {
        for (ListPage list : lists()) {
            int first = keepsItsItem.test(list) ? -1 : indexOf(open -> list.equals(open.from));
            if (first >= 0) {
                // A message has yet to be read, whatever became of its cause.
                for (int i = stack.size() - 1; i >= first; i--) {
                    if (!(stack.get(i).page instanceof MessagePage)) {
                        stack.remove(i).page.onClose();
                    }
                }
                return true;
            }
        }
        return false;
    }

    /** Returns whether something is open from an item that can go away by itself. */
    boolean dependOnLiveItem() {
        return indexOf(open -> open.from != null && open.from.isMarkLive()) >= 0;
    }

    private int indexOf(Predicate<Open> test) {
        for (int i = 0; i < stack.size(); i++) {
            if (test.test(stack.get(i))) {
                return i;
            }
        }
        return -1;
    }
}
