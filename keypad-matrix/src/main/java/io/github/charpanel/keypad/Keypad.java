package io.github.charpanel.keypad;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Worker;
import io.github.charpanel.keypad.events.Outlets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A matrix keypad, or a set of buttons or switches, as a stream of debounced events. Thread-safe.
 *
 * <pre>{@code
 * try (Keypad<Character> keypad = Keypad.builder(board, KeyMap.PHONE)
 *         .rows(5, 6, 13, 19).columns(12, 16, 20).open()) {
 *     char key = keypad.takeKey();
 * }
 * }</pre>
 *
 * <p>Events wait in a bounded queue, and each goes to one caller of {@link #take()} or {@link #poll()}. Listeners hear
 * every event besides. When a queue is full, later presses are dropped and an {@link KeyEvent.Type#OVERFLOW} marks the
 * place; each reader still sees a release for every press that it saw, and for no other.
 *
 * <p>Closing the keypad or its board loses no event: the queue can be read to its end, and only then do the calls that
 * read it throw {@link KeypadClosedException}.
 *
 * @param <K> the type of the keys
 */
public final class Keypad<K> implements AutoCloseable {
    private final Clock clock;
    private final PatternTable<K> patterns;
    private final Set<K> keys;
    private final ScanLoop loop;
    private final Outlets<K> outlets;
    private final boolean background;
    private volatile boolean closing;
    private volatile @Nullable Worker worker;

    Keypad(Clock clock, PatternTable<K> patterns, Set<K> keys, ScanLoop loop, Outlets<K> outlets, boolean background) {
        this.clock = clock;
        this.patterns = patterns;
        this.keys = keys;
        this.loop = loop;
        this.outlets = outlets;
        this.background = background;
    }

    /** Starts to describe a keypad with these keys. */
    public static <K> KeypadBuilder<K> builder(Board board, KeyMap<K> keyMap) {
        return new KeypadBuilder<>(board, keyMap);
    }

    /**
     * Waits for the next press and returns its key. Other events before it are dropped.
     *
     * @throws KeypadClosedException if the keypad is closed and no press is left
     */
    public K takeKey() throws InterruptedException {
        KeyEvent<K> event = take();
        while (event.type() != KeyEvent.Type.PRESSED) {
            event = take();
        }
        return event.key();
    }

    /**
     * Waits for the next event.
     *
     * @throws KeypadClosedException if the keypad is closed and no event is left
     */
    public KeyEvent<K> take() throws InterruptedException {
        return next(Clock.NEVER).orElseThrow();
    }

    /**
     * Waits at most this long for the next event. An empty result always means that the time ran out.
     *
     * @throws KeypadClosedException if the keypad is closed and no event is left
     */
    public Optional<KeyEvent<K>> poll(Duration timeout) throws InterruptedException {
        return next(clock.after(Objects.requireNonNull(timeout, "timeout")));
    }

    /**
     * Returns the next event if there is one, without waiting.
     *
     * @throws KeypadClosedException if the keypad is closed and no event is left
     */
    public Optional<KeyEvent<K>> poll() {
        stepIfPassive();
        return dequeue();
    }

    /**
     * Drops the queued events, and those still to come from the presses among them. The release of a press that was
     * already taken is kept, so that no key seems stuck. Listeners are not affected.
     */
    public void discard() {
        outlets.discard();
    }

    /** Returns the keys that are down now, in the order of their presses, however far the queue has been read. */
    public Set<K> down() {
        return outlets.down();
    }

    /**
     * Calls a listener with every event in order, beginning with the presses of the keys that are down now. Each
     * listener has its own queue and thread, so a slow one holds up nothing else; on a passive keypad it runs within
     * {@link #step()}. An exception that it throws is logged, and it is called again. The events also stay in the
     * keypad's own queue, so {@link #discard()} them before you start to read that.
     */
    public void addListener(Consumer<? super KeyEvent<K>> listener) {
        if (!outlets.subscribe(Objects.requireNonNull(listener, "listener"))) {
            throw new KeypadClosedException();
        }
    }

    /** Stops calling a listener. A call that has begun is not waited for. */
    public void removeListener(Consumer<? super KeyEvent<K>> listener) {
        outlets.unsubscribe(listener);
    }

    /**
     * Does the work of a {@linkplain KeypadBuilder#passive() passive} keypad on this thread: scans if it is time, and
     * runs the listeners and the fault handler. Returns the time on {@link #clock()} at which to call it again. An
     * earlier call costs next to nothing; later ones make keys late, and short taps may be missed.
     *
     * @throws IllegalStateException if the keypad scans in the background, or is closed
     */
    public long step() {
        if (background) {
            throw new IllegalStateException("This keypad scans by itself; open it with passive() to call step()");
        }
        if (!isOpen()) {
            throw new KeypadClosedException();
        }
        long next = stepIfPassive();
        return isOpen() ? next : clock.now();
    }

    /** Returns every key that can be reported: those of the map but for a shift key, shifted keys and chords. */
    public Set<K> keys() {
        return keys;
    }

    /** Returns the patterns of the key map at this keypad's polarity. */
    public PatternTable<K> patterns() {
        return patterns;
    }

    /** Returns the board's clock, which times the events. */
    public Clock clock() {
        return clock;
    }

    /** Returns false once the keypad is closed, or has found that its board is. Events may still be queued. */
    public boolean isOpen() {
        return !closing;
    }

    /**
     * Stops scanning, leaves the lines as inputs and gives them back, releases the keys that are down and frees blocked
     * callers. Listeners still get what was queued for them: perhaps after this returns, or within it if the keypad is
     * passive. May be repeated.
     */
    @Override
    public void close() {
        // A second caller takes every step too, so that it cannot return while the first still holds a pin.
        closing = true;
        stopWorker();
        loop.close();
        outlets.close();
    }

    void start(long patienceNanos) {
        try {
            if (background) {
                loop.watch(this::wakeWorker);
            }
            loop.takeStock(patienceNanos);
            outlets.start();
            if (background) {
                worker = clock.startUrgent("charpanel-keypad-scan", this::scan);
                // An edge, or the board's end, may have come before the worker could be told.
                wakeWorker();
            }
        } catch (Throwable e) {
            close();
            throw e;
        }
    }

    private long scan(long now) {
        try {
            if (isOpen()) {
                return loop.step(now);
            }
        } catch (DeviceException boardClosed) {
            close();
        }
        stopWorker();
        return Clock.NEVER;
    }

    private long stepIfPassive() {
        if (background) {
            return Clock.NEVER;
        }
        long next = scan(clock.now());
        outlets.deliver();
        return next;
    }

    private Optional<KeyEvent<K>> next(long deadline) throws InterruptedException {
        while (!Thread.interrupted()) {
            long nextStep = stepIfPassive();
            Optional<KeyEvent<K>> event = dequeue();
            if (event.isPresent() || clock.now() >= deadline) {
                return event;
            }
            outlets.await(Math.min(deadline, nextStep));
        }
        throw new InterruptedException();
    }

    private Optional<KeyEvent<K>> dequeue() {
        // Asked first, so that the last events cannot slip in between an empty queue and the close.
        boolean ended = outlets.isClosed();
        KeyEvent<K> event = outlets.poll();
        if (event == null && ended) {
            throw new KeypadClosedException();
        }
        return Optional.ofNullable(event);
    }

    private void wakeWorker() {
        Worker started = worker;
        if (started != null) {
            started.wake();
        }
    }

    private void stopWorker() {
        Worker started = worker;
        if (started != null) {
            started.close();
        }
    }
}
