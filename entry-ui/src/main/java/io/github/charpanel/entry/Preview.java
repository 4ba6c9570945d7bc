package io.github.charpanel.entry;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells an {@link Entry#onChange} listener of the value that is being tried, and of the old one if the edit is given up.
 *
 * @param <T> the type of the value
 */
final class Preview<T> {
    private final @Nullable Consumer<? super T> listener;
    private final @Nullable T original;
    /** The value that applies unless the edit is confirmed. */
    private @Nullable T committed;

    private @Nullable T current;
    private @Nullable T lastNotified;

    Preview(@Nullable Consumer<? super T> listener, @Nullable T original) {
        this.listener = listener;
        this.original = original;
        this.committed = original;
        this.current = original;
        this.lastNotified = original;
    }

    boolean hasListener() {
        return listener != null;
    }

    void show(T value) {
        current = value;
    }

    void commit(T value) {
        committed = hasListener() ? value : null;
        current = committed;
    }

    void restore() {
        current = committed;
    }

    /** Goes back to the old value even after a confirmation. */
    void retract() {
        committed = original;
        restore();
        deliver();
    }

    /** Calls the listener if the value has changed since the last call. */
    void deliver() {
        if (listener != null && current != null && !current.equals(lastNotified)) {
            lastNotified = current;
            listener.accept(current);
        }
    }
}
