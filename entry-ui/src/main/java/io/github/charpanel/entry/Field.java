package io.github.charpanel.entry;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.entry.view.View;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.Optional;

/**
 * An {@link Entry} that is on the glass, and stays there from one outcome to the next.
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
 * #reset()}. Once cancelled or timed out, the field is empty and takes keys; its time-out starts again with the first.
 *
 * <p>It has no thread: keys act, time passes and hooks run only within these calls. Each outcome is returned once, by
 * whichever call comes first. If the LCD or a hook throws, the input and the outcome are kept for the next call. Not
 * thread-safe; to free a blocked caller, interrupt it or close the keypad. Use after {@link #close()} is an {@link
 * IllegalStateException}.
 *
 * @param <T> the type of the value
 */
public final class Field<T> implements AutoCloseable {
    private final Keypad<?> keypad;
    private final Clock clock;
    private final Settings<T> settings;
    private final View view;
    private final EditingState<T> state;
    private boolean stale = true;
    private boolean timedOutByLateKey;
    private boolean closed;

    Field(Settings<T> settings, Lcd lcd, Keypad<?> keypad) {
        this.keypad = keypad;
        this.clock = keypad.clock();
        this.settings = settings;
        this.view = new View(
                lcd,
                settings.prompt,
                settings.region,
                settings.newEditor().focus().capacity());
        this.state = new EditingState<>(settings, keypad.keys(), view.messageNanos(), clock.now());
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
            outcome = keypad.poll(Duration.ofNanos(deadline() - clock.now()))
                    .flatMap(this::handle)
                    .or(this::poll);
        }
        return outcome.get();
    }

    /**
     * Like {@link #await()}, but returns as soon as no key is waiting. Call it from a loop of your own.
     *
     * @throws KeypadClosedException as {@link #await()} does
     */
    public Optional<Outcome<T>> poll() {
        checkOpen();
        Optional<Outcome<T>> outcome = publish();
        while (outcome.isEmpty()) {
            // Read before the queue, so that no time-out overtakes a key that came just in time.
            long now = clock.now();
            Optional<? extends KeyEvent<?>> event = keypad.poll();
            if (event.isEmpty()) {
                return advance(now);
            }
            outcome = handle(event.get());
        }
        return outcome;
    }

    /**
     * Takes an event that you have read yourself, and returns an outcome if there is one. Time first passes up to the
     * event's own. Pass on every type of event, since holds and releases tell long presses from short ones.
     *
     * <p>One key can be used up, here and in every call that reads the keypad: the one whose press shows that the
     * entry was complete. That takes a full multi-tap field with {@link Entry#confirmWhenFull()}, or a last key with a
     * long meaning that is still down. The field rejects it, and the hook hears of that. After a cancellation it is
     * accepted instead, as the start of the next input, which {@link Entry#ask} and {@link Entry#read} drop.
     */
    public Optional<Outcome<T>> handle(KeyEvent<?> event) {
        checkOpen();
        stale = true;
        state.advance(event);
        timedOutByLateKey = !state.outcomes.isEmpty() && event.type() == KeyEvent.Type.PRESSED;
        state.handle(event);
        return publish();
    }

    /**
     * Lets time pass up to {@code now} on the keypad's clock, and returns an outcome if there is one. With {@link
     * #handle}, call it when no event is waiting.
     */
    public Optional<Outcome<T>> advance(long now) {
        checkOpen();
        stale |= state.advance(now);
        return publish();
    }

    /** Returns the time on the keypad's clock by which {@link #poll()} or {@link #advance} is due, or {@link Clock#NEVER}. */
    public long deadline() {
        checkOpen();
        return state.outcomes.isEmpty() ? state.deadline() : clock.now();
    }

    /** Starts again as when opened: draws the whole region with the initial value, and restarts the time-out. */
    public void reset() {
        checkOpen();
        state.reset(clock.now());
        stale = true;
        draw();
    }

    /**
     * Wipes any secret and hides the cursor. The text stays, and the LCD and the keypad stay open. May be repeated, and
     * never throws.
     */
    @Override
    public void close() {
        closed = true;
        state.wipe();
        try {
            view.hideCursor();
        } catch (DeviceException | IllegalStateException lcdFailedOrClosed) {
            // An LCD that comes back hides the cursor with its next update, and reports its own faults.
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
        if (stale) {
            try {
                view.draw(state.editor, state.message(), state.isConfirmed());
            } catch (DeviceException e) {
                // The glass went with the keypad's board. The keys that are left still count.
                if (!e.isBoardClosed() || keypad.isOpen()) {
                    throw e;
                }
            }
            stale = false;
        }
    }

    private Optional<Outcome<T>> publish() {
        draw();
        while (!state.feedback.isEmpty()) {
            (state.feedback.remove() ? settings.onAccepted : settings.onRejected).run();
        }
        return Optional.ofNullable(state.outcomes.poll());
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("The field is closed");
        }
    }
}
