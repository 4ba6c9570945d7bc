package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;

import org.jspecify.annotations.Nullable;

/** Runs the program's actions, setters and PIN checks, which may take any time and may ask for fields of their own. */
final class Actions {
    private final Navigation navigation;
    /** Since when the action that is running has left the keys unread, or never if none is. */
    private long unreadSince = NEVER;

    private boolean behindLock;

    Actions(Navigation navigation) {
        this.navigation = navigation;
    }

    boolean isRunning() {
        return unreadSince != NEVER;
    }

    /**
     * Shows that an action runs, runs it, and reads anew what it may have changed.
     *
     * @param list the list whose marked item it belongs to, if any
     */
    void run(@Nullable ListPage list, Runnable action) {
        showBusy(list);
        behindLock = navigation.locks.isAnyOpen();
        long outer = unreadSince;
        unreadSince = navigation.display.now();
        try {
            action.run();
        } finally {
            long start = unreadSince;
            long end = navigation.display.now();
            unreadSince = outer;
            navigation.attention.restart();
            navigation.attention.waitedFor(start, end);
            navigation.pages.reload(list);
            if (end - start >= navigation.options.idle && navigation.locks.isAnyOpen()) {
                // Whoever gave the PIN may have left long ago.
                navigation.goHome();
            }
        }
    }

    /** Like {@link #run}, and says in the marked row that it is done. */
    void runAndSayDone(ListPage list, Runnable action) {
        run(list, () -> {
            action.run();
            list.note("Done");
        });
    }

    private void showBusy(@Nullable ListPage list) {
        if (navigation.pages.isTopHidden()) {
            return;
        }
        if (list != null) {
            list.noteBusy();
        }
        navigation.updateFront();
        navigation.paint();
        if (list != null) {
            list.clearNote();
        }
    }

    /** Shows a field that the running action waits for. */
    void openField(FieldPage<?> page) {
        if (behindLock && !navigation.locks.isAnyOpen()) {
            // Another time-out would leave an action that insists on an answer in an endless loop.
            throw new IllegalStateException("The menu has locked");
        }
        navigation.pages.push(page, null);
        navigation.attention.restart();
        navigation.watchAlerts();
        navigation.updateFront();
    }

    void closeField(FieldPage<?> page) {
        navigation.pages.close(page);
        unreadSince = navigation.display.now();
    }
}
