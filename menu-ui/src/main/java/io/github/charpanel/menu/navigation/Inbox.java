package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.tree.MenuLimits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What any thread has left for the menu's own: alerts, a notice, and calls that navigate. Thread-safe. */
public final class Inbox {
    /** An alert is known by its text. */
    record Alert(String text, Runnable onDismissed) {}

    private final Runnable wake;
    private final List<Alert> alerts = new ArrayList<>();
    private final Queue<Consumer<Requests>> requests = new ArrayDeque<>();
    private @Nullable String notice;
    private boolean refresh;
    private boolean closed;

    Inbox(Runnable wake) {
        this.wake = wake;
    }

    /** Adds an alert, unless one with this text waits already. Returns whether it did. */
    synchronized boolean raise(String text, Runnable onDismissed) {
        if (closed || alerts.stream().anyMatch(alert -> alert.text.equals(text))) {
            return false;
        }
        if (alerts.size() == MenuLimits.ALERTS) {
            throw new IllegalStateException(
                    MenuLimits.ALERTS + " alerts wait already, which is the limit; withdraw those that no longer hold");
        }
        alerts.add(new Alert(text, onDismissed));
        wake.run();
        return true;
    }

    /** Removes the alert with this text, if there is one. */
    public synchronized void withdraw(String text) {
        alerts.removeIf(alert -> alert.text.equals(text));
        wake.run();
    }

    /** Leaves a notice, in place of any that has not been taken. */
    public synchronized void notice(String text) {
        notice = text;
        wake.run();
    }

    /** Leaves a call for the menu's thread to make. */
    synchronized void request(Consumer<Requests> request) {
        if (closed) {
            return;
        }
        if (requests.size() == MenuLimits.REQUESTS) {
            throw new IllegalStateException(MenuLimits.REQUESTS
                    + " calls of open, back and home wait already, which is the limit; is the menu being run?");
        }
        requests.add(request);
        wake.run();
    }

    /** Asks for all data to be read again. */
    public synchronized void refresh() {
        refresh = true;
        wake.run();
    }

    synchronized @Nullable Alert newestAlert() {
        return alerts.isEmpty() ? null : alerts.get(alerts.size() - 1);
    }

    synchronized @Nullable String takeNotice() {
        String taken = notice;
        notice = null;
        return taken;
    }

    synchronized @Nullable Consumer<Requests> takeRequest() {
        return requests.poll();
    }

    synchronized boolean takeRefresh() {
        boolean taken = refresh;
        refresh = false;
        return taken;
    }

    synchronized void close() {
        closed = true;
        alerts.clear();
        requests.clear();
    }
}
