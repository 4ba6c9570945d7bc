package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import java.lang.System.Logger.Level;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries items from a queue to the application's code, away from the scan. Thread-safe.
 *
 * @param <T> the type of the items
 */
final class Courier<T> {
    private final Supplier<@Nullable T> source;
    private final BooleanSupplier sourceIsEmpty;
    private final Consumer<? super T> recipient;
    private final AtomicBoolean delivering = new AtomicBoolean();
    private volatile @Nullable Worker worker;
    private volatile boolean finishing;

    Courier(Supplier<@Nullable T> source, BooleanSupplier sourceIsEmpty, Consumer<? super T> recipient) {
        this.source = source;
        this.sourceIsEmpty = sourceIsEmpty;
        this.recipient = recipient;
    }

    /** Delivers in the background from now on. Without this, someone has to call {@link #deliver()}. */
    void start(Clock clock, String name) {
        worker = clock.start(name, now -> {
            boolean last = finishing;
            deliver();
            if (last) {
                stop();
            }
            return Clock.NEVER;
        });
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
        while (!sourceIsEmpty.getAsBoolean() && !delivering.getAndSet(true)) {
            try {
                T item = source.get();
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
        if (sourceIsEmpty.getAsBoolean() && !delivering.get()) {
            stop();
        } else {
            wake();
        }
    }

    private static void log(Throwable thrown) {
        try {
            System.getLogger("io.github.charpanel").log(Level.WARNING, "A keypad listener or handler threw", thrown);
        } catch (Throwable e) {
            // Still out of memory, perhaps. The recipient must go on hearing.
        }
    }

    private void stop() {
        Worker started = worker;
        if (started != null) {
            started.close();
        }
    }
}
