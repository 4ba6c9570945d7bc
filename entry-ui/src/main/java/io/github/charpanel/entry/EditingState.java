package io.github.charpanel.entry;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Doubt.Depth;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.keys.Bindings;
import io.github.charpanel.entry.keys.Gestures;
import io.github.charpanel.entry.keys.KeyWatch;
import io.github.charpanel.entry.keys.Stride;
import io.github.charpanel.keypad.KeyEvent;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that a field knows. Pure: events and time go in, and outcomes and feedback wait here to be collected.
 *
 * @param <T> the type of the value
 */
final class EditingState<T> implements Gestures.Target {
    final Queue<Outcome<T>> outcomes = new ArrayDeque<>();
    /** For each key that has acted, whether it was accepted. */
    final Queue<Boolean> feedback = new ArrayDeque<>();

    private final Settings<T> settings;
    private final Editor<T> editor;
    private final Gestures gestures;
    private final KeyWatch watch;
    private final Doubt doubt = new Doubt();
    private boolean confirmed;
    /** When a confirmation was pressed that waits for the key before it to come up, or {@link Clock#NEVER}. */
    private long overlappedAt = Clock.NEVER;

    private @Nullable String message;
    /** {@link Clock#NEVER} until the message is on the glass. */
    private long messageShownAt = Clock.NEVER;

    private long messageEndsAt = Clock.NEVER;
    /** When the field was opened, or a rule's answer reached the glass. The person's time runs from there. */
    private long readyAt;

    private boolean ruleAsked;
    /** {@link Clock#NEVER} while there is nothing to time out. */
    private long lastKeyAt;

    EditingState(Settings<T> settings, Editor<T> editor, Set<?> keys, KeyWatch.Present keypad) {
        this.settings = settings;
        this.editor = editor;
        Bindings bindings = new Bindings(keys, editor, settings.rebound, settings.bindings);
        if (!settings.confirmWhenFull) {
            bindings.require(Action.CONFIRM);
        }
        editor.checkKeys(bindings);
        this.gestures = new Gestures(bindings, this);
        this.watch = new KeyWatch(keypad, bindings);
    }

    void reset(long now) {
        watch.start(now);
        empty();
        if (settings.initial != null) {
            editor.load(settings.initial);
        }
        readyAt = now;
        lastKeyAt = now;
    }

    /** Takes an event, from the keypad's queue or not, once time has {@linkplain #advanceTo advanced} to it. */
    void handle(KeyEvent<?> event, long time, boolean queued) {
        if (event.type() == KeyEvent.Type.PRESSED && overlappedAt != Clock.NEVER) {
            confirmAfterOverlap();
        }
        if ((watch.handle(event, time, queued) || event.isInDoubt()) && !confirmed) {
            if (!event.hasKey()) {
                refuse(settings.keysLost(), Depth.CLEARING);
            } else if (!doubt.isToldOfLoss() || !watch.mayMissKeys(true)) {
                // While a fault lasts every key is in doubt, also the one that confirms in spite of it.
                doubt.raise(settings.keysLost(), Depth.CLEARING);
            }
        }
        gestures.handle(event, time);
    }

    /** Does what has fallen due, in order, and returns whether anything had. */
    boolean advance(long now) {
        return advance(now, readyAt);
    }

    /** Lets time pass up to an event. */
    void advanceTo(KeyEvent<?> event, long time) {
        // Keys typed ahead time out among themselves, but what they left gets its full time on the glass.
        boolean typedAhead = event.type() == KeyEvent.Type.PRESSED && time < readyAt;
        advance(time, typedAhead ? 0 : readyAt);
    }

    private boolean advance(long now, long idleFrom) {
        boolean changed = false;
        for (long due = deadline(idleFrom); due <= now && due != Clock.NEVER; due = deadline(idleFrom)) {
            changed = true;
            if (due == messageEndsAt) {
                showMessage(null);
            } else if (due == overlapJudgedAt()) {
                confirmAfterOverlap();
            } else if (due == gestures.lingersAt()) {
                gestures.linger();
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
        long timesOutAt = confirmed ? Clock.NEVER : later(Math.max(lastKeyAt, idleFrom), settings.timeoutNanos);
        long keysActAt = Math.min(gestures.lingersAt(), overlapJudgedAt());
        return Math.min(Math.min(messageEndsAt, keysActAt), Math.min(settlesAt(), timesOutAt));
    }

    /** Hears that the glass is up to date. A message's time runs from here, however long its rule or the bus took. */
    void shown(long now, ToLongFunction<String> messageNanos) {
        if (message != null && isMessageNew()) {
            messageShownAt = now;
            messageEndsAt = later(now, messageNanos.applyAsLong(message));
        }
        if (ruleAsked) {
            ruleAsked = false;
            lastKeyAt = lastKeyAt < readyAt ? lastKeyAt : Math.max(lastKeyAt, now);
            readyAt = now;
        }
        doubt.shown(now);
    }

    boolean isConfirmed() {
        return confirmed;
    }

    @Nullable
    String message() {
        return message;
    }

    /** Returns whether the message has yet to reach the glass. */
    boolean isMessageNew() {
        return messageShownAt == Clock.NEVER;
    }

    /** Goes on after a time in which the keys were another's. */
    void resume(long now) {
        overlappedAt = Clock.NEVER;
        gestures.letGo();
        watch.resume(now);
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
        gestures.forget();
        outcomes.forEach(outcome -> outcome.value().ifPresent(editor::discard));
        outcomes.clear();
        return !before.equals(editor.line(0));
    }

    @Override
    public void keyDown(long time) {
        lastKeyAt = time;
        if (time >= messageShownAt) {
            showMessage(null);
        }
    }

    @Override
    public void type(char character, long time) {
        boolean wasFull = editor.isFull();
        if (!confirmed && editor.type(character, time)) {
            edited(Depth.ANY_EDIT, wasFull, time);
        } else if (confirmed || fills(wasFull)) {
            // The key came after the last character, and did no more than fix that.
            confirmIfFilled(wasFull, time);
            feedback.add(false);
        } else {
            refuse(settings.limit(editor.refusal()), Depth.ANY_EDIT);
        }
    }

    @Override
    public boolean attempt(Action action, int pace, long time) {
        if (confirmed && action != Action.CLEAR) {
            return false;
        }
        switch (action) {
            case CONFIRM -> confirmByKey(time);
            case CANCEL -> {
                giveUp(Outcome.cancelled());
                feedback.add(true);
            }
            case CLEAR -> {
                clear();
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
            refuse(settings.limit("Wrong key"), Depth.CORRECTION);
        } else {
            feedback.add(false);
        }
    }

    private boolean edit(Action action, int pace, long time) {
        boolean wasFull = editor.isFull();
        boolean steps = action == Action.NEXT || action == Action.PREVIOUS;
        boolean done = steps ? editor.step(new Stride(action == Action.NEXT ? 1 : -1, pace)) : editor.apply(action);
        if (done) {
            edited(types(action) ? Depth.ANY_EDIT : Depth.CORRECTION, wasFull, time);
        }
        return done;
    }

    private static boolean types(@Nullable Action action) {
        return action == Action.POINT || action == Action.SIGN;
    }

    private void edited(Depth change, boolean wasFull, long time) {
        doubt.edited(change);
        suspectKeys(false);
        if (fills(wasFull)) {
            confirmByKey(time);
        } else {
            feedback.add(true);
        }
    }

    private boolean fills(boolean wasFull) {
        return settings.confirmWhenFull && !wasFull && editor.isFull();
    }

    private void confirmIfFilled(boolean wasFull, long time) {
        if (fills(wasFull)) {
            confirm(time);
        }
    }

    private void confirmByKey(long time) {
        if (watch.isOverlapping() && !watch.mayMissKeys(true)) {
            overlappedAt = time;
        } else {
            feedback.add(confirm(time));
        }
    }

    private long overlapJudgedAt() {
        return overlappedAt == Clock.NEVER ? Clock.NEVER : watch.overlapJudgedAt();
    }

    private void confirmAfterOverlap() {
        long time = overlappedAt;
        overlappedAt = Clock.NEVER;
        if (watch.isOverlapping() && !doubt.isToldOfLoss()) {
            doubt.raise(settings.keysLost(), Depth.CLEARING);
        }
        feedback.add(confirm(time));
    }

    private void refuse(String why, Depth depth) {
        doubt.raise(why, depth);
        showMessage(why);
        feedback.add(false);
    }

    private void suspectKeys(boolean confirming) {
        if (!doubt.isToldOfLoss() && watch.mayMissKeys(confirming)) {
            doubt.raise(settings.keysLost(), Depth.CLEARING);
        }
    }

    private long settlesAt() {
        // The key that is down may be another tap on the same letter.
        return gestures.isUndecided() ? Clock.NEVER : editor.settlesAt();
    }

    private boolean confirm(long time) {
        editor.settle();
        suspectKeys(true);
        Optional<String> problem = Optional.ofNullable(doubt.objection(time))
                .or(() -> editor.problem().map(own -> Objects.requireNonNullElse(settings.limitMessage, own)))
                .or(this::brokenRule);
        showMessage(problem.orElse(null));
        if (problem.isEmpty()) {
            outcomes.add(Outcome.confirmed(editor.value()));
            editor.wipe();
            confirmed = true;
        }
        return confirmed;
    }

    private Optional<String> brokenRule() {
        for (Settings.Rule<T> rule : settings.rules) {
            ruleAsked = true;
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

    private void clear() {
        editor.clear();
        confirmed = false;
        overlappedAt = Clock.NEVER;
        showMessage(null);
        doubt.edited(Depth.CLEARING);
        suspectKeys(false);
    }

    private void giveUp(Outcome<T> outcome) {
        empty();
        lastKeyAt = Clock.NEVER;
        outcomes.add(outcome);
    }

    private void empty() {
        clear();
        gestures.forget();
    }

    private void showMessage(@Nullable String text) {
        message = text;
        messageShownAt = Clock.NEVER;
        messageEndsAt = Clock.NEVER;
    }

    static long later(long time, long nanos) {
        return time + Math.min(nanos, Clock.NEVER - time);
    }
}
