package io.github.charpanel.keypad;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.events.Inlet;
import io.github.charpanel.keypad.events.Outlets;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A matrix keypad, a set of buttons or switches, a knob, input devices, keys that a program feeds, or several of these,
 * as a stream of debounced events. Thread-safe.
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
 * place; each reader still sees a release for every press that it saw, and for no other. Repeats do not queue up:
 * a reader that is behind gets only the latest.
 *
 * <p>Closing the keypad or its board loses no event: the queue can be read to its end, and only then do the calls that
 * read it throw {@link KeypadClosedException}.
 *
 * @param <K> the type of the keys
 */
public final class Keypad<K> implements AutoCloseable {
    private static final long LATE_NANOS = 50_000_000;

    final Runner runner;
    final Inlet<K> inlet;

    private final Outlets<K> outlets;
    private final Clock clock;
    private final PatternTable<K> patterns;
    private final Set<K> keys;

    Keypad(Clock clock, PatternTable<K> patterns, Set<K> keys, Runner runner, Inlet<K> inlet) {
        this.clock = clock;
        this.patterns = patterns;
        this.keys = Collections.unmodifiableSet(keys);
        this.runner = runner;
        this.inlet = inlet;
        this.outlets = inlet.outlets();
    }

    /** Starts to describe a keypad with these keys. */
    public static <K> KeypadBuilder<K> builder(Board board, KeyMap<K> keyMap) {
        return new KeypadBuilder<>(board, keyMap);
    }

    /**
     * Starts to describe a rotary knob with a push switch, which is {@link NavKey#SELECT}. Each contact joins its pin to
     * ground, and A closes first when it turns {@link NavKey#CLOCKWISE}.
     *
     * <p>Detents are counted, not debounced. Where the board stamps edges, they are decoded from the stamps, so a slow
     * machine loses none. Elsewhere it takes a scan at least every millisecond to follow 200 detents a second. Where the
     * pins give no edges, an idle knob is polled that often too, and contacts that bounce for most of a transition can
     * hide the direction of a quick flick, which then gives {@link KeyEvent.Type#AMBIGUOUS}.
     */
    public static KeypadBuilder<NavKey> knob(Board board, int a, int b, int push) {
        return builder(board, KeyMap.ofRow(NavKey.CLOCKWISE, NavKey.ANTICLOCKWISE, NavKey.SELECT))
                .asKnob(a, b, push);
    }

    /** Starts to describe a {@linkplain #knob(Board, int, int, int) knob} that has no push switch. */
    public static KeypadBuilder<NavKey> knob(Board board, int a, int b) {
        return builder(board, KeyMap.ofRow(NavKey.CLOCKWISE, NavKey.ANTICLOCKWISE))
                .asKnob(a, b);
    }

    /**
     * Starts to describe the five buttons of Adafruit's RGB LCD plate, whose address is 0x20. They share its MCP23017 with
     * an LCD that is opened on the same board, and either may be opened or closed first.
     */
    public static KeypadBuilder<NavKey> rgbPlate(Board board, int bus, int address) {
        return builder(board, KeyMap.ofRow(NavKey.SELECT, NavKey.RIGHT, NavKey.DOWN, NavKey.UP, NavKey.LEFT))
                .mcp23017(bus, address)
                .buttons(0, 1, 2, 3, 4);
    }

    /**
     * Starts to describe a keypad that reads {@linkplain Board#inputDevice input devices}: USB number pads, card and
     * barcode readers, remotes, or keys and knobs that the kernel scans. Each is given by its path or its name.
     *
     * <p>Digits, {@code *}, {@code .} and {@code -} are characters, and Enter is {@code #}. The arrows, backspace, escape,
     * a remote's OK and a relative knob are {@link NavKey}s. Other keys are ignored. By default only the arrows and
     * backspace repeat.
     *
     * <p>A device that is absent is reported {@linkplain KeypadBuilder#onFault as an outage}, and works once it is plugged
     * in.
     */
    public static KeypadBuilder<Object> inputDevices(Board board, String... devices) {
        return inputDevices(board, Map.of(), devices);
    }

    /**
     * Like {@link #inputDevices(Board, String...)}, with more keys or other meanings. The map goes from a code of Linux's
     * {@code input-event-codes.h} to its key.
     */
    public static KeypadBuilder<Object> inputDevices(Board board, Map<Integer, ?> codes, String... devices) {
        if (devices.length == 0) {
            throw new IllegalArgumentException("No input device is given; give at least one path or name");
        }
        return KeypadBuilder.forDevices(board, new DeviceSource.Settings(List.of(devices), new KeyCodes(codes)));
    }

    /**
     * Joins up to 64 keypads as one, such as a matrix and a knob. It takes over their queues, with what is in them, and
     * has room for as many events as they had together. Their listeners and fault handlers stay.
     *
     * <p>Closing it closes them all, and it is open while any of them is. It is passive if any of them is. If two have the
     * same key, a press on one ends the other's. A loss in any part counts for all, however joins are nested.
     * Its {@link #patterns()} are those of the first.
     *
     * @throws IllegalArgumentException if one is joined already, or their clocks differ
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only copied.
    public static <K> Keypad<K> join(Keypad<? extends K>... parts) {
        return Join.of(List.of(parts));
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
        return countIfEmpty(dequeue());
    }

    /**
     * Waits for something to happen, and takes no event: until one is queued, the keypad closes, the deadline on {@link
     * #clock()} comes, or the thread is interrupted or {@linkplain java.util.concurrent.locks.LockSupport#unpark
     * unparked}. It may also return for no reason, so call it in a loop. It steps a passive keypad.
     */
    public void park(long deadline) {
        outlets.await(Math.min(deadline, stepIfPassive()));
    }

    /**
     * Waits until the events up to now are in the queue. Call it before you act on a timer of your own, such as a
     * time-out: after a stall of the whole program, your thread may run before the keypad's has delivered the keys.
     *
     * @return false if that takes over 20 ms; the timer should then wait for another call
     */
    public boolean catchUp() {
        return runner.catchUp(clock.now());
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
     * Returns whether keys may be getting lost just now: a line is broken, the device is not answering, or so many keys are
     * down that some are held back. A press that comes meanwhile is {@linkplain KeyEvent#isInDoubt() in doubt}.
     */
    public boolean isInDoubt() {
        return inlet.isInDoubt();
    }

    /**
     * Calls a listener with every event in order, beginning with the presses of the keys that are down now. Each
     * listener has its own queue and thread, so a slow one holds up nothing else; on a passive keypad it runs within
     * {@link #step()}. Whatever it throws is logged, and it is called again. The events also stay in the
     * keypad's own queue, so {@link #discard()} them before you start to read that.
     *
     * @throws IllegalStateException if there are 1,000 listeners already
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
        if (!outlets.isPassive()) {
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
        return !outlets.isClosed();
    }

    /**
     * Stops scanning, leaves the lines as inputs and gives them back, releases the keys that are down and frees blocked
     * callers. Listeners still get what was queued for them: perhaps after this returns, or within it if the keypad is
     * passive. May be repeated.
     */
    @Override
    public void close() {
        runner.close();
    }

    long stepIfPassive() {
        if (!outlets.isPassive()) {
            return Clock.NEVER;
        }
        long next = runner.step(clock.now());
        outlets.deliver();
        return next;
    }

    private Optional<KeyEvent<K>> next(long deadline) throws InterruptedException {
        while (!Thread.interrupted()) {
            long nextStep = stepIfPassive();
            Optional<KeyEvent<K>> event = dequeue();
            if (event.isPresent() || clock.now() >= deadline) {
                return countIfEmpty(event);
            }
            outlets.await(Math.min(deadline, nextStep));
        }
        throw new InterruptedException();
    }

    /** Lets a simulated clock detect a loop that polls without waiting. */
    private Optional<KeyEvent<K>> countIfEmpty(Optional<KeyEvent<K>> event) {
        if (event.isEmpty()) {
            clock.onEmptyPoll();
        }
        return event;
    }

    private Optional<KeyEvent<K>> dequeue() {
        // Asked first, so that the last events cannot slip in between an empty queue and the close.
        boolean ended = outlets.isClosed();
        KeyEvent<K> event = runner.isJoin() ? pollInOrder() : outlets.poll();
        if (event == null && ended) {
            throw new KeypadClosedException();
        }
        return Optional.ofNullable(event);
    }

    /** Before a late event of one part is handed out, the others must have delivered any earlier one. */
    private @Nullable KeyEvent<K> pollInOrder() {
        long first = outlets.firstTime();
        if (first < clock.now() - LATE_NANOS) {
            runner.catchUp(first);
        }
        return first == Clock.NEVER ? null : outlets.poll();
    }
}
