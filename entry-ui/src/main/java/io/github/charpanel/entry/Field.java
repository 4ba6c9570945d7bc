package io.github.charpanel.entry;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.keys.Knob;
import io.github.charpanel.entry.shared.EventDrain;
import io.github.charpanel.entry.view.View;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.lcd.Lcd;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Entry} that is on the display, and stays there from one outcome to the next.
 *
 * <pre>{@code
 * try (Field<String> field = Entry.digits("Please Enter:").open(lcd, keypad)) {
 *     while (true) {
 *         field.await().value().ifPresent(System.out::println); // * starts the next
 *     }
 * }
 * }</pre>
 *
 * <p>Once confirmed, the input stays without a cursor, and every key is rejected until {@link Action#CLEAR} or {@link
 * #reset()}; on buttons and a knob, left or a long select clears it. Once cancelled or timed out, the field is empty and takes keys; its time-out starts again with the first.
 *
 * <p>It has no thread: keys act, time passes and hooks run only within these calls. Each outcome is returned once, by
 * whichever call comes first. If the LCD or a hook throws, the input and the outcome are kept for the next call. Not
 * thread-safe; to free a blocked caller, interrupt it or close the keypad. Use after {@link #close()} is an {@link
 * IllegalStateException}.
 *
 * @param <T> the type of the value
 */
public final class Field<T> implements AutoCloseable {
    final EditingState<T> state;

    private final Keypad<?> keypad;
    private final Clock clock;
    private final Definition<T> definition;
    private final View view;
    private boolean needsRedraw = true;
    private boolean timedOutByLateKey;
    private boolean closed;
    /** Whether the last event is known to come from the keypad's queue. */
    private boolean fromQueue;
    /** Events from before this were not meant for the field. */
    private long listeningSince = Long.MIN_VALUE;

    private long suspendedAt = Clock.NEVER;
    /** How long the field has been suspended in all. Its state and its view go by a clock that is so far behind. */
    private long suspendedNanos;
    /** The latest time that the caller has given, which in a test may be ahead of the clock. */
    private long latest;

    Field(Definition<T> definition, Lcd lcd, Keypad<?> keypad) {
        this.keypad = keypad;
        this.clock = keypad.clock();
        this.definition = definition;
        Editor<T> editor = definition.newEditor();
        this.view = new View(lcd, definition.words.label(definition.prompt), definition.region, editor);
        this.state = new EditingState<>(
                definition,
                editor,
                keypad.keys(),
                keypad::isInDoubt,
                key -> fromQueue || keypad.down().contains(key));
        start();
    }

    /**
     * Reads the keypad until the next outcome. Keys after that stay in the keypad's queue.
     *
     * @throws KeypadClosedException if the keypad or its board is closed, and the keys that were left bring no outcome
     */
    public Outcome<T> await() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        Optional<Outcome<T>> outcome = poll();
        while (outcome.isEmpty()) {
            if (isSuspended()) {
                throw new IllegalStateException("The field is suspended, and would wait for ever; call redraw() first");
            }
            outcome = drain(
                    keypad.poll(Duration.ofNanos(deadline() - clock.now())).orElse(null));
        }
        return outcome.get();
    }

    /**
     * Like {@link #await()}, but returns as soon as no key is waiting. Call it from a loop of your own. If keys come
     * faster than the hooks can take them, it returns all the same, and leaves the later ones for the next call.
     *
     * <p>The detents of a knob that are waiting together are drawn as one frame, and run a hook once.
     *
     * @throws KeypadClosedException as {@link #await()} does
     */
    public Optional<Outcome<T>> poll() {
        checkOpen();
        Optional<Outcome<T>> outcome = publish();
        return outcome.isPresent() || isSuspended() ? outcome : drain(null);
    }

    /** Takes an event that was just read, if any, and then those that are waiting. */
    private Optional<Outcome<T>> drain(@Nullable KeyEvent<?> first) {
        OptionalLong drainedTo = EventDrain.drain(keypad, first, deadline(), event -> {
            applyAndMergeDetents(event);
            return state.outcomes.isEmpty() && !isSuspended();
        });
        return drainedTo.isPresent() ? advance(drainedTo.getAsLong()) : publish();
    }

    /** Like {@link #handle}, but leaves a detent to be drawn with those that follow it. */
    Optional<Outcome<T>> offer(KeyEvent<?> event) {
        applyAndMergeDetents(event);
        return state.outcomes.isEmpty() ? Optional.empty() : publish();
    }

    private void applyAndMergeDetents(KeyEvent<?> event) {
        fromQueue = true;
        applyToState(event);
        if (event.hasKey() && Knob.isDetent(event.key()) && state.outcomes.isEmpty()) {
            state.mergeFeedback();
        } else {
            drawAndRunHooks();
        }
    }

    /**
     * Takes an event that you have read yourself, and returns an outcome if there is one. Time first passes up to the
     * event's own. Pass on every type of event, since holds and releases tell long presses from short ones.
     *
     * <p>In two cases a press completes the entry and is then discarded, here and in every call that reads the keypad. One
     * is a full multi-tap field with {@link Entry#confirmWhenFull()}. The other is a press while the previous key, which
     * has a long-press action, is still down. The {@code onRejected} hook runs for the discarded key. After a cancellation
     * the key is accepted instead, as the start of the next input, which {@link Entry#ask} and {@link Entry#read} drop.
     */
    public Optional<Outcome<T>> handle(KeyEvent<?> event) {
        fromQueue = false;
        applyToState(event);
        return publish();
    }

    private void applyToState(KeyEvent<?> event) {
        checkOpen();
        if (isSuspended() || event.time() < listeningSince) {
            return;
        }
        needsRedraw = true;
        latest = Math.max(latest, event.time());
        state.advanceTo(event, event.time() - suspendedNanos);
        timedOutByLateKey = !state.outcomes.isEmpty() && event.type() == KeyEvent.Type.PRESSED;
        state.handle(event, event.time() - suspendedNanos);
    }

    /**
     * Lets time pass up to {@code now} on the keypad's clock, and returns an outcome if there is one. With {@link
     * #handle}, call it when no event is waiting even after {@link Keypad#catchUp()}.
     */
    public Optional<Outcome<T>> advance(long now) {
        checkOpen();
        if (!isSuspended()) {
            latest = now == Clock.NEVER ? latest : Math.max(latest, now);
            needsRedraw |= state.advance(now - suspendedNanos) || now - suspendedNanos >= view.movesAt();
        }
        return publish();
    }

    /** Returns the time on the keypad's clock by which {@link #poll()} or {@link #advance} is due, or {@link Clock#NEVER}. */
    public long deadline() {
        checkOpen();
        if (isSuspended()) {
            return Clock.NEVER;
        }
        return state.outcomes.isEmpty()
                ? EditingState.later(Math.min(state.deadline(), view.movesAt()), suspendedNanos)
                : clock.now();
    }

    /** Starts again as when opened: draws the whole region with the initial value, and restarts the time-out. */
    public void reset() {
        checkOpen();
        start();
        redraw();
    }

    /**
     * Lends the screen and the keys to something else, such as an alarm, until {@link #redraw()} or {@link #reset()}. The
     * cursor is hidden and nothing more is drawn. The time-out and every other timer stand still, events are ignored,
     * {@link #poll()} leaves the keypad alone, and {@link #await()} is refused. May be repeated.
     */
    public void suspend() {
        checkOpen();
        suspendedAt = Math.min(suspendedAt, clock.now());
        view.hideCursor();
    }

    /**
     * Draws the whole region again as it was, half-typed input and cursor included, after something else has used the
     * screen. A {@linkplain #suspend() suspended} field goes on where it was, and ignores keys pressed before now.
     */
    public void redraw() {
        checkOpen();
        resume();
        needsRedraw = true;
        draw();
    }

    /**
     * Wipes any secret and hides the cursor. The text stays, and the LCD and the keypad stay open. May be repeated, and
     * never throws.
     */
    @Override
    public void close() {
        closed = true;
        boolean showsSecret = state.wipe() && !isSuspended();
        try {
            if (showsSecret) {
                view.draw(state.prompt(), null, true, true, fieldTime());
            }
            view.hideCursor();
        } catch (DeviceException | IllegalStateException lcdFailedOrClosed) {
            // An LCD that comes back hides the cursor with its next update, and reports its own faults.
        }
        try {
            state.preview.restore();
            state.preview.deliver();
        } catch (RuntimeException e) {
            System.getLogger("io.github.charpanel").log(Level.WARNING, "A field's onChange listener threw " + e, e);
        }
    }

    /** Like {@link #await()} for a field that is closed afterwards, and so must not end with a key that it has taken. */
    Outcome<T> awaitLast() throws InterruptedException {
        Outcome<T> outcome = await();
        while (timedOutByLateKey && outcome.isTimedOut()) {
            timedOutByLateKey = false;
            outcome = await();
        }
        return outcome;
    }

    void draw() {
        if (needsRedraw) {
            try {
                view.draw(state.prompt(), state.message(), state.isMessageNew(), state.isConfirmed(), fieldTime());
            } catch (DeviceException e) {
                // The display went with the keypad's board. The keys that are left still count.
                if (!e.isBoardClosed() || keypad.isOpen()) {
                    throw e;
                }
            }
            needsRedraw = false;
            state.shown(fieldTime(), view::messageNanos);
        }
    }

    private void start() {
        resume();
        if (definition.afresh) {
            keypad.discard();
            listeningSince = clock.now();
        }
        state.reset(fieldTime());
    }

    private void resume() {
        if (isSuspended()) {
            listeningSince = clock.now();
            suspendedNanos += listeningSince - suspendedAt;
            suspendedAt = Clock.NEVER;
            state.resume();
        }
    }

    private long fieldTime() {
        return Math.max(clock.now(), latest) - suspendedNanos;
    }

    private boolean isSuspended() {
        return suspendedAt != Clock.NEVER;
    }

    private Optional<Outcome<T>> publish() {
        if (isSuspended()) {
            return Optional.empty();
        }
        drawAndRunHooks();
        return Optional.ofNullable(state.outcomes.poll());
    }

    private void drawAndRunHooks() {
        if (!isSuspended()) {
            draw();
            state.preview.deliver();
            while (!state.feedback.isEmpty()) {
                (state.feedback.remove() ? definition.onAccepted : definition.onRejected).run();
            }
        }
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("The field is closed");
        }
    }
}
