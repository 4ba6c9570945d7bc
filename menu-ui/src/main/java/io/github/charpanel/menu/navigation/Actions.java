package io.github.charpanel.menu.navigation;

import static io.github.charpanel.board.Clock.NEVER;

import org.jspecify.annotations.Nullable;

/** Runs the program's actions, setters, PIN checks and key handlers, which may take any time and may ask for fields of their own. */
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

    /** Runs an action that belongs to no item. */
    void run(Runnable action) {
        run(null, Cause.ELSEWHERE, action);
    }

    /** Shows in the marked row that an action or a setter runs, runs it, and reads anew what it may have changed. */
    void run(@Nullable ListPage list, Cause cause, Runnable action) {
        waitFor(list, cause, () -> {
            try {
                action.run();
            } finally {
                navigation.impatience.acted(unreadSince, navigation.display.now());
            }
        });
    }

    /** Like {@link #run}, and says in the marked row that it is done. */
    void runAndSayDone(ListPage list, Cause cause, Runnable action) {
        run(list, cause, () -> {
            action.run();
            list.note("Done");
        });
    }

    /** Like {@link #run}, for code that a quick second confirmation would not run again. */
    void waitFor(@Nullable ListPage list, Cause cause, Runnable code) {
        showBusy(list);
        try {
            call(list, cause, code);
        } finally {
            navigation.attention.restart();
        }
    }

    /** Like {@link #waitFor}, for code that is expected to return at once. */
    void call(@Nullable ListPage list, Cause cause, Runnable code) {
        behindLock = navigation.locks.isAnyOpen();
        long outer = unreadSince;
        unreadSince = navigation.display.now();
        try {
            code.run();
        } finally {
            long unread = navigation.display.now() - unreadSince;
            unreadSince = outer;
            navigation.requests.reloadAfter(list, cause);
            if (unread >= navigation.options.idle && navigation.locks.isAnyOpen()) {
                // Whoever gave the PIN may have left long ago.
                navigation.goHome();
            }
        }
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
