package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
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
 * Where events and faults go: the queue or a joined keypad, the listeners and the fault handler.
 * Publishing never waits and runs no application code. Thread-safe.
 *
 * @param <K> the type of the keys
 */
public final class Outlets<K> {
    /** The longest queue. */
    public static final int MOST_EVENTS = 1_000_000;

    /** Only a handler that is stuck while the device comes and goes can fall this far behind. */
    private static final int FAULT_BACKLOG = 16;

    private static final int MOST_LISTENERS = 1_000;

    private final Clock clock;
    private final boolean passive;
    private final int capacity;
    private final EventQueue<K> queue;
    private final Queue<Thread> waiting = new ConcurrentLinkedQueue<>();
    private final List<Subscription<K>> subscriptions = new CopyOnWriteArrayList<>();
    private final Map<K, KeyEvent<K>> presses = new LinkedHashMap<>();
    private final Queue<DeviceException> faults = new ArrayBlockingQueue<>(FAULT_BACKLOG);
    private final Dispatcher<DeviceException> faultDispatcher;
    private volatile @Nullable Forwarder<K> forwarder;
    private volatile boolean closed;

    private record Subscription<K>(Object listener, EventQueue<K> queue, Dispatcher<KeyEvent<K>> dispatcher) {}

    private record Forwarder<K>(Consumer<KeyEvent<K>> onEvent, Runnable onClose) {}

    /** If {@code passive}, listeners and the fault handler run only from {@link #deliver()}. */
    public Outlets(Clock clock, boolean passive, int capacity, Consumer<? super DeviceException> onFault) {
        this.clock = clock;
        this.passive = passive;
        this.capacity = capacity;
        this.queue = new EventQueue<>(capacity);
        this.faultDispatcher = new Dispatcher<>(faults::poll, faults::isEmpty, onFault);
    }

    /** Passes an event to the queue, or to the keypad that this one has joined, and to every listener. */
    synchronized void publish(KeyEvent<K> event) {
        if (event.type() == KeyEvent.Type.PRESSED) {
            presses.put(event.key(), event);
        } else if (event.type() == KeyEvent.Type.RELEASED) {
            presses.remove(event.key());
        }
        if (forwarder == null) {
            queue.add(event);
            wakeReaders();
        } else {
            forwarder.onEvent().accept(event);
        }
        for (Subscription<K> subscription : subscriptions) {
            subscription.queue().add(event);
            subscription.dispatcher().wake();
        }
    }

    /** Ends the press of a key that is down. */
    synchronized void endPress(K key, long time) {
        long pressedAt = Objects.requireNonNull(presses.get(key)).time();
        publish(KeyEvent.released(key, time, Duration.ofNanos(Math.max(0, time - pressedAt)), false));
    }

    /** Passes a fault to the handler, whose thread starts at the first. */
    void report(DeviceException fault) {
        try {
            synchronized (this) {
                if (!closed && faults.offer(fault) && !passive) {
                    faultDispatcher.start(clock, "charpanel-keypad-faults");
                }
            }
        } catch (OutOfMemoryError noThread) {
            // The handler gets it with the next fault, if a thread can start then.
            Outage.log(fault);
        }
    }

    /** Sends what is queued, and all later events, to a joined keypad. */
    synchronized void forwardTo(Consumer<KeyEvent<K>> onEvent, Runnable onClose) {
        forwarder = new Forwarder<>(onEvent, onClose);
        for (KeyEvent<K> event = queue.poll(); event != null; event = queue.poll()) {
            onEvent.accept(event);
        }
    }

    /** Returns whether the events go to a keypad that this one has joined. */
    public boolean isForwarding() {
        return forwarder != null;
    }

    /** Returns whether the keypad works only while it is stepped. */
    public boolean isPassive() {
        return passive;
    }

    int capacity() {
        return capacity;
    }

    /** Returns the keys that are down, oldest first. */
    public synchronized Set<K> down() {
        return Collections.unmodifiableSet(new LinkedHashSet<>(presses.keySet()));
    }

    /** Puts the newest queued event in the order of time. After a stall, each part of a join delivers its own in one go. */
    void sortNewest() {
        queue.sortNewest();
    }

    /** Returns the time of the oldest queued event, or {@link Clock#NEVER}. */
    public long firstTime() {
        return queue.firstTime();
    }

    /** Returns the oldest queued event, if there is one. */
    public @Nullable KeyEvent<K> poll() {
        return queue.poll();
    }

    /** Empties the queue of all but the releases of presses that were taken. */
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
    public synchronized boolean subscribe(Consumer<? super KeyEvent<K>> listener) {
        if (subscriptions.size() >= MOST_LISTENERS) {
            throw new IllegalStateException(
                    "A keypad can have " + MOST_LISTENERS + " listeners; remove those that are no longer needed");
        }
        if (!closed) {
            EventQueue<K> own = new EventQueue<>(capacity);
            presses.values().forEach(own::add);
            Dispatcher<KeyEvent<K>> dispatcher = new Dispatcher<>(own::poll, own::isEmpty, listener);
            if (!passive) {
                // First, so that a thread that cannot start leaves no listener that is never called.
                dispatcher.start(clock, "charpanel-keypad-listener");
            }
            subscriptions.add(new Subscription<>(listener, own, dispatcher));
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
                subscription.dispatcher().finish();
            }
        }
    }

    /** Runs the fault handler and the listeners on this thread. */
    public void deliver() {
        faultDispatcher.deliver();
        subscriptions.forEach(subscription -> subscription.dispatcher().deliver());
    }

    /** Returns whether nothing more will be published. */
    public boolean isClosed() {
        return closed;
    }

    /** Wakes blocked readers. What is queued can still be read, and still reaches the listeners. */
    void close() {
        synchronized (this) {
            closed = true;
        }
        wakeReaders();
        faultDispatcher.finish();
        subscriptions.forEach(subscription -> subscription.dispatcher().finish());
        Forwarder<K> joined = forwarder;
        if (joined != null) {
            joined.onClose().run();
        }
        if (passive) {
            deliver();
        }
    }

    private void wakeReaders() {
        for (Thread reader : waiting) {
            LockSupport.unpark(reader);
        }
    }
}
