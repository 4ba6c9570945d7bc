package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.tree.MenuLimits;
import io.github.charpanel.menu.tree.Node;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Navigation from the program's code. The calls wait in the inbox, and are made on the menu's thread. */
public final class Requests {
    private final Navigation navigation;
    private final Node outermost;
    private final Inbox inbox;
    /** Pages that closed because an action removed their item. That many calls of back are skipped, or it would go back twice. */
    private int closedByProgram;

    Requests(Navigation navigation, Node outermost, Inbox inbox) {
        this.navigation = navigation;
        this.outermost = outermost;
        this.inbox = inbox;
    }

    /** Makes the calls that wait, unless an action is running, and returns whether there were any. */
    boolean serve() {
        int served = 0;
        // An action may ask for itself again. The rest then waits for the next step, so that keys get their turn.
        for (; served < MenuLimits.REQUESTS && !navigation.actions.isRunning(); served++) {
            Consumer<Requests> request = inbox.takeRequest();
            if (request == null) {
                break;
            }
            navigation.runAndShowErrors(() -> request.accept(this));
        }
        closedByProgram = 0;
        return served > 0;
    }

    /** Reads anew what the program's code may have changed, which ran for the marked item of this list, if any. */
    void reloadAfter(@Nullable ListPage list, Cause cause) {
        int depth = navigation.pages.depth();
        navigation.pages.reload(list, cause);
        closedByProgram += depth - navigation.pages.depth();
    }

    /** Closes the top page. */
    public void back() {
        if (closedByProgram > 0) {
            closedByProgram--;
        } else {
            navigation.leave();
        }
    }

    /** Closes every page and every lock. */
    public void home() {
        navigation.goHome();
    }

    /** Opens the item that these labels or elements lead to. */
    public void open(List<Object> path) {
        prepareToOpen();
        Route.of(path).walk(navigation);
    }

    /** Opens an item by way of its menus, or over the present page if it is in none. */
    public void open(Node item) {
        prepareToOpen();
        Route route = Route.to(item, outermost);
        if (route != null) {
            route.walk(navigation);
        } else {
            Route.openOutsideMenu(navigation, item);
        }
    }

    private void prepareToOpen() {
        closedByProgram = 0;
        navigation.wakeForProgram();
        navigation.pages.reload();
    }
}
