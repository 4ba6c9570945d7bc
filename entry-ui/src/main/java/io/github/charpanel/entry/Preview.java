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
    private @Nullable T kept;

    private @Nullable T wanted;
    private @Nullable T heard;

    Preview(@Nullable Consumer<? super T> listener, @Nullable T original) {
        this.listener = listener;
        this.original = original;
        this.kept = original;
        this.wanted = original;
        this.heard = original;
    }

    boolean hasListener() {
        return listener != null;
    }

    void tryOut(T value) {
        wanted = value;
    }

    void keep(T value) {
        kept = hasListener() ? value : null;
        wanted = kept;
    }

    void restore() {
        wanted = kept;
    }

    /** Goes back to the old value even after a confirmation. */
    void retract() {
        kept = original;
        restore();
        deliver();
    }

    /** Calls the listener if the value has changed since the last call. */
    void deliver() {
        if (listener != null && wanted != null && !wanted.equals(heard)) {
            heard = wanted;
            listener.accept(wanted);
        }
    }
}
