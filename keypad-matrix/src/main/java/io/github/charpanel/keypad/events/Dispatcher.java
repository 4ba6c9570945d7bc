package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.claims.Claims;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes items from a queue to a listener or handler, so that the scan never runs the application's code. Thread-safe.
 *
 * @param <T> the type of the items
 */
final class Dispatcher<T> {
    private final Supplier<@Nullable T> queue;
    private final BooleanSupplier isEmpty;
    private final Consumer<? super T> recipient;
    private final AtomicBoolean delivering = new AtomicBoolean();
    private volatile @Nullable Worker worker;
    private volatile boolean finishing;

    Dispatcher(Supplier<@Nullable T> queue, BooleanSupplier isEmpty, Consumer<? super T> recipient) {
        this.queue = queue;
        this.isEmpty = isEmpty;
        this.recipient = recipient;
    }

    /** Delivers in the background from now on. May be repeated. Without it, someone has to call {@link #deliver()}. */
    synchronized void start(Clock clock, String name) {
        if (worker == null) {
            worker = clock.start(name, now -> {
                boolean last = finishing;
                deliver();
                if (last) {
                    Claims.close(name, worker);
                }
                return Clock.NEVER;
            });
        }
        wake();
    }

    void wake() {
        Worker started = worker;
        if (started != null) {
            started.wake();
        }
    }

    /** Delivers what is queued, unless a call further up the stack or on another thread is doing so. */
    void deliver() {
        while (!isEmpty.getAsBoolean() && !delivering.getAndSet(true)) {
            try {
                T item = queue.get();
                if (item != null) {
                    recipient.accept(item);
                }
            } catch (Throwable e) {
                log(e);
            } finally {
                delivering.set(false);
            }
        }
    }

    /** Ends the background work once the queue is empty, without waiting for a slow recipient or interrupting it. */
    void finish() {
        finishing = true;
        if (isEmpty.getAsBoolean() && !delivering.get()) {
            Claims.close("keypad", worker);
        } else {
            wake();
        }
    }

    private static void log(Throwable thrown) {
        try {
            System.getLogger("io.github.charpanel")
                    .log(System.Logger.Level.WARNING, "A keypad listener or handler threw", thrown);
        } catch (Throwable e) {
            // Still out of memory, perhaps. The recipient must still get the next item.
        }
    }
}
