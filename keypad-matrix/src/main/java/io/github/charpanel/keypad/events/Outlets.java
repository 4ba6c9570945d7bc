package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.keypad.KeyEvent;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Everywhere that events and faults go. Publishing never waits and runs no application code. Thread-safe.
 *
 * @param <K> the type of the keys
 */
public final class Outlets<K> {
    /** Only a handler that is stuck while the device comes and goes can fall this far behind. */
    private static final int FAULT_BACKLOG = 16;

    private final Clock clock;
    private final boolean background;
    private final int capacity;
    private final EventQueue<K> queue;
    private final Queue<Thread> waiting = new ConcurrentLinkedQueue<>();
    private final List<Subscription<K>> subscriptions = new CopyOnWriteArrayList<>();
    private final Map<K, KeyEvent<K>> presses = new LinkedHashMap<>();
    private final Queue<DeviceException> faults = new ArrayBlockingQueue<>(FAULT_BACKLOG);
    private final Courier<DeviceException> faultCourier;
    private volatile boolean closed;

    private record Subscription<K>(Object listener, EventQueue<K> queue, Courier<KeyEvent<K>> courier) {}

    /** Without {@code background} work, listeners and the fault handler run only from {@link #deliver()}. */
    public Outlets(Clock clock, boolean background, int capacity, Consumer<? super DeviceException> onFault) {
        this.clock = clock;
        this.background = background;
        this.capacity = capacity;
        this.queue = new EventQueue<>(capacity);
        this.faultCourier = new Courier<>(faults::poll, faults::isEmpty, onFault);
    }

    /** Begins the background work, if there is any. */
    public void start() {
        if (background) {
            faultCourier.start(clock, "charpanel-keypad-faults");
        }
    }

    /** Passes an event to the queue and to every listener. */
    public synchronized void publish(KeyEvent<K> event) {
        if (event.type() == KeyEvent.Type.PRESSED) {
            presses.put(event.key(), event);
        } else if (event.type() == KeyEvent.Type.RELEASED) {
            presses.remove(event.key());
        }
        queue.add(event);
        waiting.forEach(LockSupport::unpark);
        for (Subscription<K> subscription : subscriptions) {
            subscription.queue().add(event);
            subscription.courier().wake();
        }
    }

    /** Passes a fault to the handler. */
    public void report(DeviceException fault) {
        if (faults.offer(fault)) {
            faultCourier.wake();
        }
    }

    /** Returns the keys that are down, oldest first. */
    public synchronized Set<K> down() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(presses.keySet()));
    }

    /** Returns the oldest queued event, if there is one. */
    public @Nullable KeyEvent<K> poll() {
        return queue.poll();
    }

    /** Empties the queue of all but the releases that its reader is owed. */
    public void discard() {
        queue.discard();
    }

    /** Parks until an event is queued, the outlets close or the deadline comes. It may return early. */
    public void await(long deadline) {
        waiting.add(Thread.currentThread());
        try {
            if (queue.isEmpty() && !closed) {
                clock.park(deadline);
            }
        } finally {
            waiting.remove(Thread.currentThread());
        }
    }

    /** Adds a listener with a queue of its own, unless the outlets are closed; returns whether it did. */
    public boolean subscribe(Consumer<? super KeyEvent<K>> listener) {
        EventQueue<K> own = new EventQueue<>(capacity);
        Courier<KeyEvent<K>> courier = new Courier<>(own::poll, own::isEmpty, listener);
        synchronized (this) {
            if (closed) {
                return false;
            }
            presses.values().forEach(own::add);
            subscriptions.add(new Subscription<>(listener, own, courier));
        }
        if (background) {
            courier.start(clock, "charpanel-keypad-listener");
        }
        return true;
    }

    /** Removes a listener, and drops what it has not yet heard. */
    public void unsubscribe(Object listener) {
        for (Subscription<K> subscription : List.copyOf(subscriptions)) {
            if (subscription.listener().equals(listener)) {
                synchronized (this) {
                    subscriptions.remove(subscription);
                    subscription.queue().clear();
                }
                subscription.courier().finish();
            }
        }
    }

    /** Runs the fault handler and the listeners on this thread. */
    public void deliver() {
        faultCourier.deliver();
        subscriptions.forEach(subscription -> subscription.courier().deliver());
    }

    /** Returns whether nothing more will be published. */
    public boolean isClosed() {
        return closed;
    }

    /** Frees those who wait. What is queued can still be read, and still reaches the listeners. */
    public void close() {
        synchronized (this) {
            closed = true;
        }
        waiting.forEach(LockSupport::unpark);
        faultCourier.finish();
        subscriptions.forEach(subscription -> subscription.courier().finish());
        if (!background) {
            deliver();
        }
    }
}
