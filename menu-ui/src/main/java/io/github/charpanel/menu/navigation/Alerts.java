package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.tree.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The alerts that wait, each known by its text. The one part of navigation that any thread may use. */
public final class Alerts {
    record Alert(String text, Runnable onDismissed) {}

    private final List<Alert> waiting = new ArrayList<>();

    /** Adds an alert, unless one with this text waits already. */
    public synchronized void raise(String text, Runnable onDismissed) {
        if (indexOf(Limits.text("An alert", text)) >= 0) {
            return;
        }
        if (waiting.size() == Limits.ALERTS) {
            throw new IllegalStateException(
                    Limits.ALERTS + " alerts wait already, which is the limit; withdraw those that no longer hold");
        }
        waiting.add(new Alert(text, onDismissed));
    }

    /** Removes the alert with this text, if there is one. */
    public synchronized void withdraw(String text) {
        int index = indexOf(text);
        if (index >= 0) {
            waiting.remove(index);
        }
    }

    synchronized @Nullable Alert newest() {
        return waiting.isEmpty() ? null : waiting.get(waiting.size() - 1);
    }

    private int indexOf(String text) {
        int index = waiting.size() - 1;
        while (index >= 0 && !waiting.get(index).text.equals(text)) {
            index--;
        }
        return index;
    }
}
