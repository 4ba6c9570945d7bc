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

    /** Runs an action or a setter with the busy mark. If it is slow, a second confirmation meanwhile is dropped. */
    void run(@Nullable ListPage list, Cause cause, Runnable action) {
        runWithBusyMark(list, cause, () -> {
            try {
                action.run();
            } finally {
                navigation.duplicates.actionFinished(unreadSince, navigation.display.now());
            }
        });
    }

    /** Runs an action or a setter, and then says "Done" in the marked row. */
    void runAndSayDone(ListPage list, Cause cause, Runnable action) {
        run(list, cause, () -> {
            action.run();
            list.note("Done");
        });
    }

    /** Runs code that may be slow, with the busy mark in the row. The idle time starts again afterwards. */
    void runWithBusyMark(@Nullable ListPage list, Cause cause, Runnable code) {
        showBusy(list);
        try {
            runAndReload(list, cause, code);
        } finally {
            navigation.timers.restart();
        }
    }

    /** Runs code, and then reads all data again. If the code blocked for longer than the idle time, the menu locks. */
    void runAndReload(@Nullable ListPage list, Cause cause, Runnable code) {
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
        navigation.draw();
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
        navigation.timers.restart();
        navigation.watchAlerts();
        navigation.updateFront();
    }

    void closeField(FieldPage<?> page) {
        navigation.pages.close(page);
        unreadSince = navigation.display.now();
    }
}
