package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.keypad.KeyEvent;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private static final int MOST_LISTENERS = 1_000;

    private final Clock clock;
    private final boolean background;
    private final int capacity;
    private final EventQueue<K> queue;
    private final Queue<Thread> waiting = new ConcurrentLinkedQueue<>();
    private final List<Subscription<K>> subscriptions = new CopyOnWriteArrayList<>();
    private final Map<K, KeyEvent<K>> presses = new LinkedHashMap<>();
    private final Queue<DeviceException> faults = new ArrayBlockingQueue<>(FAULT_BACKLOG);
    private final Doubt doubt = new Doubt();
    private volatile @Nullable Courier<DeviceException> faultCourier;
    private volatile @Nullable Junction<? super K> junction;
    private volatile boolean closed;

    private record Subscription<K>(Object listener, EventQueue<K> queue, Courier<KeyEvent<K>> courier) {}

    /** Without {@code background} work, listeners and the fault handler run only from {@link #deliver()}. */
    public Outlets(Clock clock, boolean background, int capacity) {
        this.clock = clock;
        this.background = background;
        this.capacity = capacity;
        this.queue = new EventQueue<>(capacity);
    }

    /** Begins to pass faults to this handler, those already reported first. */
    public void deliverFaultsTo(Consumer<? super DeviceException> handler) {
        Courier<DeviceException> courier = new Courier<>(faults::poll, faults::isEmpty, handler);
        faultCourier = courier;
        if (background) {
            courier.start(clock, "charpanel-keypad-faults");
        }
    }

    /** Passes an event to the queue, or to the keypad that this one has joined, and to every listener. */
    public synchronized void publish(KeyEvent<K> plain) {
        boolean press = plain.type() == KeyEvent.Type.PRESSED;
        KeyEvent<K> event = press && doubt.takeForPress(plain.time()) ? plain.withDoubt() : plain;
        if (press) {
            presses.put(event.key(), event);
        } else if (event.type() == KeyEvent.Type.RELEASED) {
            presses.remove(event.key());
            doubt.noteTap(event.downFor().toNanos(), event.time());
        }
        if (junction == null) {
            queue.add(event);
            wakeReaders();
        } else {
            junction.accept(this, event);
        }
        for (Subscription<K> subscription : subscriptions) {
            subscription.queue().add(event);
            subscription.courier().wake();
        }
    }

    /** Passes a fault to the handler. */
    public void report(DeviceException fault) {
        Courier<DeviceException> courier = faultCourier;
        if (faults.offer(fault) && courier != null) {
            courier.wake();
        }
    }

    /** Returns the doubt that marks presses. */
    public Doubt doubt() {
        return doubt;
    }

    /** Returns how many events a queue holds. */
    public int capacity() {
        return capacity;
    }

    /** Returns whether the events go to a keypad that this one has joined. */
    public boolean isDiverted() {
        return junction != null;
    }

    synchronized void divertTo(Junction<? super K> target) {
        junction = target;
        for (KeyEvent<K> event = queue.poll(); event != null; event = queue.poll()) {
            target.accept(this, event);
        }
    }

    /** Ends the press of a key that is down. */
    synchronized void release(K key, long time) {
        Duration downFor = Duration.ofNanos(
                Math.max(0, time - Objects.requireNonNull(presses.get(key)).time()));
        publish(KeyEvent.released(key, time, downFor, false));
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
        if (background) {
            // First, so that a thread that cannot start leaves no listener that is never called.
            courier.start(clock, "charpanel-keypad-listener");
        }
        boolean added = false;
        try {
            added = add(new Subscription<>(listener, own, courier));
        } finally {
            if (added) {
                courier.wake();
            } else {
                courier.finish();
            }
        }
        return added;
    }

    private synchronized boolean add(Subscription<K> subscription) {
        if (subscriptions.size() >= MOST_LISTENERS) {
            throw new IllegalStateException(
                    "A keypad can have " + MOST_LISTENERS + " listeners; remove those that are no longer needed");
        }
        if (!closed) {
            presses.values().forEach(subscription.queue()::add);
            subscriptions.add(subscription);
        }
        return !closed;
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
        Courier<DeviceException> courier = faultCourier;
        if (courier != null) {
            courier.deliver();
        }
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
        wakeReaders();
        Courier<DeviceException> courier = faultCourier;
        if (courier != null) {
            courier.finish();
        }
        subscriptions.forEach(subscription -> subscription.courier().finish());
        Junction<? super K> target = junction;
        if (target != null) {
            target.partClosed();
        }
        if (!background) {
            deliver();
        }
    }

    private void wakeReaders() {
        for (Thread reader : waiting) {
            LockSupport.unpark(reader);
        }
    }
}
