package io.github.charpanel.entry;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.keys.Bindings;
import io.github.charpanel.entry.keys.Gestures;
import io.github.charpanel.keypad.KeyEvent;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a field knows. Pure: events and time go in, and outcomes and feedback wait here to be collected.
 *
 * @param <T> the type of the value
 */
final class EditingState<T> implements Gestures.Target {
    final Editor<T> editor;
    final Queue<Outcome<T>> outcomes = new ArrayDeque<>();
    /** For each key that has acted, whether it was accepted. */
    final Queue<Boolean> feedback = new ArrayDeque<>();

    private final Settings<T> settings;
    private final Gestures gestures;
    private final long messageNanos;
    private boolean confirmed;
    /** A key may be missing from the input, and the next key may have hidden the message before anyone read it. */
    private boolean inDoubt;

    private @Nullable String message;
    private long messageEndsAt = Clock.NEVER;
    private long startedAt;
    /** {@link Clock#NEVER} while there is nothing to time out. */
    private long lastKeyAt;

    EditingState(Settings<T> settings, Set<?> keys, long messageNanos, long now) {
        this.settings = settings;
        this.editor = settings.newEditor();
        Bindings bindings = new Bindings(keys, editor, settings.rebound, settings.bindings);
        if (!settings.confirmWhenFull) {
            bindings.require(Action.CONFIRM);
        }
        editor.checkKeys(bindings);
        this.gestures = new Gestures(bindings, this);
        this.messageNanos = messageNanos;
        reset(now);
    }

    void reset(long now) {
        empty();
        if (settings.initial != null) {
            editor.load(settings.initial);
        }
        startedAt = now;
        lastKeyAt = now;
    }

    /** Takes an event, once time has {@linkplain #advance advanced} to it. */
    void handle(KeyEvent<?> event) {
        boolean lost = event.type() == KeyEvent.Type.OVERFLOW || event.type() == KeyEvent.Type.AMBIGUOUS;
        if (lost && !confirmed) {
            inDoubt = true;
            showMessage(settings.keysLostMessage, event.time());
            reject();
        }
        gestures.handle(event);
    }

    /** Does what has fallen due, in order, and returns whether anything had. */
    boolean advance(long now) {
        return advance(now, startedAt);
    }

    /** Lets time pass up to an event. */
    void advance(KeyEvent<?> event) {
        // Keys typed ahead time out among themselves, but what they left gets its full time on the glass.
        boolean typedAhead = event.type() == KeyEvent.Type.PRESSED && event.time() < startedAt;
        advance(event.time(), typedAhead ? 0 : startedAt);
    }

    private boolean advance(long now, long idleFrom) {
        boolean changed = false;
        for (long due = deadline(idleFrom); due <= now && due != Clock.NEVER; due = deadline(idleFrom)) {
            changed = true;
            if (due == messageEndsAt) {
                hideMessage();
            } else if (due == gestures.lingersAt()) {
                gestures.linger();
            } else if (due == settlesAt()) {
                edit(due, this::settle);
            } else {
                giveUp(Outcome.timedOut());
            }
        }
        return changed;
    }

    /** Returns when time alone next changes something. */
    long deadline() {
        return deadline(startedAt);
    }

    private long deadline(long idleFrom) {
        long timesOutAt = confirmed ? Clock.NEVER : later(Math.max(lastKeyAt, idleFrom), settings.timeoutNanos);
        return Math.min(Math.min(messageEndsAt, gestures.lingersAt()), Math.min(settlesAt(), timesOutAt));
    }

    boolean isConfirmed() {
        return confirmed;
    }

    @Nullable
    String message() {
        return message;
    }

    /** Forgets any secret, including those that were confirmed and never collected. */
    void wipe() {
        editor.wipe();
        gestures.forget();
        outcomes.forEach(outcome -> outcome.value().ifPresent(editor::discard));
        outcomes.clear();
    }

    @Override
    public void keyDown(long time) {
        lastKeyAt = time;
        hideMessage();
    }

    @Override
    public void type(char digit, long time) {
        feedback.add(edit(time, () -> editor.type(digit, time)));
    }

    @Override
    public void act(Action action, long time) {
        feedback.add(
                switch (action) {
                    case CONFIRM -> !confirmed && confirm(time);
                    case CANCEL -> !confirmed && giveUp(Outcome.cancelled());
                    case CLEAR -> clear();
                    default -> edit(time, () -> editor.apply(action));
                });
    }

    @Override
    public boolean repeat(Action action, long time) {
        // A repeat that finds nothing to do is silent, and a stuck key does not hold off the time-out with it.
        boolean accepted = edit(time, () -> editor.apply(action));
        if (accepted) {
            lastKeyAt = time;
            feedback.add(true);
        }
        return accepted;
    }

    @Override
    public void reject() {
        feedback.add(false);
    }

    private boolean edit(long time, BooleanSupplier change) {
        if (confirmed) {
            return false;
        }
        boolean wasFull = editor.isFull();
        boolean accepted = change.getAsBoolean();
        if (settings.confirmWhenFull && !wasFull && editor.isFull()) {
            return confirm(time) && accepted;
        }
        return accepted;
    }

    private long settlesAt() {
        // The key that is down may be another tap on the same letter.
        return gestures.isUndecided() ? Clock.NEVER : editor.settlesAt();
    }

    private boolean settle() {
        editor.settle();
        return true;
    }

    private boolean confirm(long time) {
        editor.settle();
        if (inDoubt) {
            inDoubt = false;
            showMessage(settings.keysLostMessage, time);
            return false;
        }
        Optional<String> problem = editor.problem()
                .map(own -> Objects.requireNonNullElse(settings.limitMessage, own))
                .or(this::brokenRule);
        if (problem.isPresent()) {
            showMessage(problem.get(), time);
            return false;
        }
        outcomes.add(Outcome.confirmed(editor.value()));
        editor.wipe();
        confirmed = true;
        return true;
    }

    private Optional<String> brokenRule() {
        for (Settings.Rule<T> rule : settings.rules) {
            // Each rule has a value of its own, so that a secret is wiped whatever the rule does.
            T value = editor.value();
            try {
                if (!rule.test().test(value)) {
                    return Optional.of(rule.message());
                }
            } finally {
                editor.discard(value);
            }
        }
        return Optional.empty();
    }

    private boolean clear() {
        editor.clear();
        inDoubt = false;
        confirmed = false;
        return true;
    }

    private boolean giveUp(Outcome<T> outcome) {
        empty();
        lastKeyAt = Clock.NEVER;
        outcomes.add(outcome);
        return true;
    }

    private void empty() {
        clear();
        hideMessage();
        gestures.forget();
    }

    private void showMessage(String text, long time) {
        message = text;
        messageEndsAt = later(Math.max(time, startedAt), messageNanos);
    }

    private void hideMessage() {
        message = null;
        messageEndsAt = Clock.NEVER;
    }

    private static long later(long time, long nanos) {
        return time + Math.min(nanos, Clock.NEVER - time);
    }
}
