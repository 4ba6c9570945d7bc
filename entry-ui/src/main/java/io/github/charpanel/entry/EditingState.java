package io.github.charpanel.entry;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.editors.Problem;
import io.github.charpanel.entry.keys.Binding.Press;
import io.github.charpanel.entry.keys.Bindings;
import io.github.charpanel.entry.keys.Gestures;
import io.github.charpanel.entry.keys.Step;
import io.github.charpanel.entry.shared.ConfirmationGuard;
import io.github.charpanel.entry.shared.ConfirmationGuard.Reason;
import io.github.charpanel.keypad.KeyEvent;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that a field knows. It does no I/O: events and time go in, and outcomes and feedback wait here to be collected.
 *
 * @param <T> the type of the value
 */
final class EditingState<T> implements Gestures.Target {
    final Queue<Outcome<T>> outcomes = new ArrayDeque<>();
    /** For each key that has acted, whether it was accepted. */
    final Queue<Boolean> feedback = new ArrayDeque<>();

    final Preview<T> preview;

    private final Definition<T> definition;
    private final Editor<T> editor;
    private final Bindings bindings;
    private final Gestures gestures;
    private final BooleanSupplier keypadInDoubt;
    private final Predicate<Object> willSeeRelease;
    private final Confirmation<T> confirmation;
    private final ConfirmationGuard guard;
    private boolean confirmed;
    private @Nullable Runnable undoStep;

    /** Gives the message in the present language. */
    private @Nullable Supplier<String> message;
    /** {@link Clock#NEVER} until the message is on the display. */
    private long messageShownAt = Clock.NEVER;

    private long messageEndsAt = Clock.NEVER;
    /** When the field was opened, or a rule's answer reached the display. The person's time runs from there. */
    private long readyAt;

    /** {@link Clock#NEVER} while there is nothing to time out. */
    private long lastKeyAt;

    EditingState(
            Definition<T> definition,
            Editor<T> editor,
            Set<?> keys,
            BooleanSupplier keypadInDoubt,
            Predicate<Object> willSeeRelease) {
        this.definition = definition;
        this.editor = editor;
        this.bindings = new Bindings(keys, editor, definition.rebound, definition.bindings);
        if (!definition.confirmWhenFull) {
            bindings.require(Action.CONFIRM);
        }
        editor.checkKeys(bindings);
        this.gestures = new Gestures(bindings, this);
        this.keypadInDoubt = keypadInDoubt;
        this.willSeeRelease = willSeeRelease;
        this.confirmation = new Confirmation<>(definition, editor);
        this.guard = confirmation.guard;
        this.preview = new Preview<>(definition.onChange, definition.original);
    }

    void reset(long now) {
        empty();
        if (definition.initial != null) {
            editor.load("The initial value", definition.initial);
        }
        readyAt = now;
        lastKeyAt = now;
    }

    /** Takes an event, once time has {@linkplain #advanceTo advanced} to it. */
    void handle(KeyEvent<?> event, long time) {
        boolean lost = guard.note(event, time);
        if (lost && event.type() != KeyEvent.Type.PRESSED && !confirmed && guard.takeAnnouncement(readyAt)) {
            showMessage(definition::keysLost);
            feedback.add(false);
        }
        gestures.handle(event, time);
    }

    /** Does what has fallen due, in order, and returns whether anything had. */
    boolean advance(long now) {
        return advance(now, readyAt);
    }

    /** Lets time pass up to an event. */
    void advanceTo(KeyEvent<?> event, long time) {
        // Keys typed before the field was ready time out by their own timestamps. After the last, readyAt counts.
        boolean typedAhead = event.type() == KeyEvent.Type.PRESSED && time < readyAt;
        advance(time, typedAhead ? 0 : readyAt);
    }

    private boolean advance(long now, long idleFrom) {
        boolean changed = false;
        for (long due = deadline(idleFrom); due <= now && due != Clock.NEVER; due = deadline(idleFrom)) {
            changed = true;
            if (due == messageEndsAt) {
                showMessage(null);
            } else if (due == gestures.deadline()) {
                gestures.advance(now);
            } else if (due == settlesAt()) {
                boolean wasFull = editor.isFull();
                editor.settle();
                confirmIfFilled(wasFull, due);
            } else {
                giveUp(Outcome.timedOut());
            }
        }
        return changed;
    }

    /** Returns when time alone next changes something. */
    long deadline() {
        return deadline(readyAt);
    }

    private long deadline(long idleFrom) {
        long timesOutAt = confirmed ? Clock.NEVER : later(Math.max(lastKeyAt, idleFrom), definition.timeoutNanos);
        return Math.min(Math.min(messageEndsAt, gestures.deadline()), Math.min(settlesAt(), timesOutAt));
    }

    /** Is called when the display is up to date. A message's time runs from here, however long its rule or the bus took. */
    void shown(long now, ToLongFunction<String> messageNanos) {
        if (message != null && isMessageNew()) {
            messageShownAt = now;
            messageEndsAt = later(now, messageNanos.applyAsLong(message.get()));
        }
        if (confirmation.takeRulesRan()) {
            if (lastKeyAt >= readyAt) {
                lastKeyAt = Math.max(lastKeyAt, now);
            }
            readyAt = now;
        }
        guard.shown(now);
    }

    boolean isConfirmed() {
        return confirmed;
    }

    @Nullable
    String message() {
        return message == null ? null : message.get();
    }

    String prompt() {
        boolean second = confirmation.isSecondTime() || confirmed;
        return definition.words.label(
                second && definition.secondPrompt != null ? definition.secondPrompt : definition.prompt);
    }

    boolean isEmpty() {
        return editor.line(0).isEmpty();
    }

    List<Action> actions(Object key) {
        return bindings.actions(key, Press.SHORT);
    }

    /** Returns whether the message has yet to reach the display. */
    boolean isMessageNew() {
        return messageShownAt == Clock.NEVER;
    }

    /** Goes on after a time in which the keys were another's. */
    void resume() {
        gestures.letGo();
    }

    /** Keeps only the newest feedback, for keys that are drawn as one. */
    void mergeFeedback() {
        while (feedback.size() > 1) {
            feedback.remove();
        }
    }

    /** Forgets any secret, also one that was confirmed and never collected. Returns whether a digit of it was in view. */
    boolean wipe() {
        String before = editor.line(0);
        editor.wipe();
        confirmation.restart();
        undoStep = null;
        gestures.reset();
        outcomes.forEach(outcome -> outcome.value().ifPresent(editor::discard));
        outcomes.clear();
        return !before.equals(editor.line(0));
    }

    @Override
    public void keyDown(long time) {
        lastKeyAt = time;
        undoStep = null;
        if (time >= messageShownAt) {
            showMessage(null);
        }
    }

    @Override
    public void type(char character, long time) {
        confirmation.beforeTyping(time);
        boolean wasFull = editor.isFull();
        if (!confirmed && editor.type(character, time)) {
            guard.typed();
            // Even if the field was full before: the digit may have replaced the input, or a part of it.
            edited(false, time);
        } else if (confirmed || fills(wasFull)) {
            // The key came after the last character, and did no more than commit that.
            confirmIfFilled(wasFull, time);
            feedback.add(false);
        } else {
            refuse(editor.refusal(), Reason.DIGIT);
        }
    }

    @Override
    public boolean attempt(Action action, int pace, long time) {
        if (confirmed && action != Action.CLEAR) {
            return false;
        }
        switch (action) {
            case CONFIRM -> {
                if (editor.toggle()) {
                    previewValue();
                    guard.corrected();
                    feedback.add(true);
                } else {
                    feedback.add(confirm(time));
                }
            }
            case CANCEL -> {
                giveUp(Outcome.cancelled());
                feedback.add(true);
            }
            case CLEAR -> {
                clear();
                previewValue();
                feedback.add(true);
            }
            default -> {
                return edit(action, pace, time);
            }
        }
        return true;
    }

    @Override
    public void reject(@Nullable Action action) {
        // A move or a step that meets an end leaves the input as it was meant.
        if (types(action) && !confirmed) {
            refuse(Problem.WRONG_KEY, Reason.POINT_OR_SIGN);
        } else {
            feedback.add(false);
        }
    }

    @Override
    public void undoStep() {
        if (undoStep != null) {
            undoStep.run();
        }
        previewValue();
    }

    @Override
    public boolean confirmsWhenFull() {
        return definition.confirmWhenFull;
    }

    @Override
    public boolean willSeeRelease(Object key) {
        return willSeeRelease.test(key);
    }

    private boolean edit(Action action, int pace, long time) {
        if (types(action)) {
            confirmation.beforeTyping(time);
        }
        boolean wasFull = editor.isFull();
        boolean steps = action == Action.NEXT || action == Action.PREVIOUS;
        boolean done = steps ? step(action == Action.NEXT ? 1 : -1, pace) : editor.apply(action);
        if (!done) {
            return false;
        }
        if (types(action)) {
            guard.typed();
        } else {
            guard.corrected();
        }
        edited(wasFull, time);
        return true;
    }

    private boolean step(int direction, int pace) {
        Runnable restoreInput = editor.checkpoint();
        Runnable restoreGuard = guard.checkpoint();
        undoStep = () -> {
            restoreInput.run();
            restoreGuard.run();
        };
        boolean done = editor.step(new Step(direction, definition.accelerates ? pace : 0));
        if (done) {
            previewValue();
        }
        return done;
    }

    private void previewValue() {
        if (preview.hasListener()
                && editor.problem().isEmpty()
                && definition.brokenRule(editor).isEmpty()) {
            preview.show(editor.value());
        }
    }

    private static boolean types(@Nullable Action action) {
        return action == Action.POINT || action == Action.SIGN;
    }

    private void edited(boolean wasFull, long time) {
        boolean accepted = confirmIfFilled(wasFull, time);
        feedback.add(accepted);
    }

    private boolean fills(boolean wasFull) {
        return definition.confirmWhenFull && !wasFull && editor.isFull();
    }

    /** Confirms an input that has just become full, if the entry asks for that. Returns false if that was refused. */
    private boolean confirmIfFilled(boolean wasFull, long time) {
        return !fills(wasFull) || confirm(time);
    }

    private void refuse(Problem problem, Reason reason) {
        confirmation.keyRefused(problem, reason);
        showMessage(() -> definition.message(problem));
        feedback.add(false);
    }

    private long settlesAt() {
        // The key that is down may be another tap on the same letter.
        return gestures.isUndecided() ? Clock.NEVER : editor.settlesAt();
    }

    /** Returns whether the confirmation was accepted. */
    private boolean confirm(long time) {
        editor.settle();
        if (keypadInDoubt.getAsBoolean()) {
            guard.keypadInDoubt(time);
        }
        Confirmation.Result<T> result = confirmation.check(time);
        showMessage(result.errorMessage());
        T value = result.value();
        if (value != null) {
            outcomes.add(Outcome.confirmed(value));
            preview.commit(value);
            editor.wipe();
            confirmed = true;
        }
        return result.errorMessage() == null;
    }

    private void clear() {
        confirmation.clearInput();
        confirmed = false;
        undoStep = null;
        showMessage(null);
    }

    private void giveUp(Outcome<T> outcome) {
        empty();
        lastKeyAt = Clock.NEVER;
        outcomes.add(outcome);
    }

    private void empty() {
        clear();
        confirmation.restart();
        preview.restore();
        gestures.reset();
    }

    private void showMessage(@Nullable Supplier<String> text) {
        message = text;
        messageShownAt = Clock.NEVER;
        messageEndsAt = Clock.NEVER;
    }

    static long later(long time, long nanos) {
        return time + Math.min(nanos, Clock.NEVER - time);
    }
}
