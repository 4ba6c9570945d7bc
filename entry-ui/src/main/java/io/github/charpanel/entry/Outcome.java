package io.github.charpanel.entry;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How an entry ended: confirmed with a value, cancelled or timed out. A later version may add other ways to end
 * without a value. Immutable.
 *
 * @param <T> the type of the value
 */
public final class Outcome<T> {
    private final @Nullable T value;
    private final boolean timedOut;

    private Outcome(@Nullable T value, boolean timedOut) {
        this.value = value;
        this.timedOut = timedOut;
    }

    static <T> Outcome<T> confirmed(T value) {
        return new Outcome<>(value, false);
    }

    static <T> Outcome<T> cancelled() {
        return new Outcome<>(null, false);
    }

    static <T> Outcome<T> timedOut() {
        return new Outcome<>(null, true);
    }

    /** Returns the value, which is present only if it was confirmed. */
    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** Returns whether a value was confirmed, by a key or by filling the field. */
    public boolean isConfirmed() {
        return value != null;
    }

    /** Returns whether the person gave up. */
    public boolean isCancelled() {
        return value == null && !timedOut;
    }

    /** Returns whether no key came within the {@linkplain Entry#timeout time-out}. */
    public boolean isTimedOut() {
        return timedOut;
    }

    /** Returns {@code confirmed}, {@code cancelled} or {@code timed out}, and never the value. */
    @Override
    public String toString() {
        return isConfirmed() ? "confirmed" : timedOut ? "timed out" : "cancelled";
    }
}
