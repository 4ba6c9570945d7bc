package io.github.charpanel.entry;

import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.editors.Editor.Trait;
import io.github.charpanel.entry.editors.Problem;
import io.github.charpanel.entry.shared.ConfirmationGuard;
import io.github.charpanel.entry.shared.ConfirmationGuard.Reason;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The checks between a confirming key and a value, in order: lost or refused keys, the field's limits, the program's rules,
 * and the comparison of a value that is asked for twice.
 *
 * @param <T> the type of the value
 */
final class Confirmation<T> {
    /**
     * The result of the checks. It has neither part if the value is now to be typed again.
     *
     * @param errorMessage gives the message in the language of the moment
     */
    record Result<T>(@Nullable T value, @Nullable Supplier<String> errorMessage) {}

    final ConfirmationGuard guard;

    private final Definition<T> definition;
    private final Editor<T> editor;
    /** Why the key that blocks the confirmation was refused. */
    private Problem refusal = Problem.WRONG_KEY;
    /** The value as it was typed first, while it is asked for again. */
    private @Nullable T firstValue;

    private boolean rulesRan;

    Confirmation(Definition<T> definition, Editor<T> editor) {
        this.definition = definition;
        this.editor = editor;
        this.guard = new ConfirmationGuard(editor.is(Trait.MASKED));
    }

    /** Checks the input for a key that was pressed at this time. It may empty the editor. */
    Result<T> check(long time) {
        if (guard.refuses(time)) {
            boolean keyRefused = guard.reason() == Reason.DIGIT || guard.reason() == Reason.POINT_OR_SIGN;
            return keyRefused ? errorMessage(() -> definition.message(refusal)) : keysLost();
        }
        return firstValue == null ? checkValue() : compareWith(firstValue);
    }

    void keyRefused(Problem problem, Reason reason) {
        if (guard.raise(reason)) {
            refusal = problem;
        }
    }

    /** Comes before a digit, a point or a sign is typed. */
    void beforeTyping(long time) {
        if (guard.startsAgainAt(time)) {
            editor.replaceOnTyping();
        }
    }

    void clearInput() {
        editor.clear();
        guard.clear();
    }

    /** Forgets the first of two values, and any warning that was given. */
    void restart() {
        forgetFirstValue();
        guard.restart();
    }

    boolean isSecondTime() {
        return firstValue != null;
    }

    /** Returns whether the program's rules, which may be slow, have run since the last call. */
    boolean takeRulesRan() {
        boolean ran = rulesRan;
        rulesRan = false;
        return ran;
    }

    private Result<T> keysLost() {
        if (editor.is(Trait.MASKED)) {
            clearInput();
        }
        if (editor.is(Trait.MASKED) || editor.replaceOnTyping()) {
            guard.expectNewInput();
        }
        return errorMessage(definition::keysLost);
    }

    private Result<T> checkValue() {
        Optional<Problem> problem = editor.problem();
        if (problem.isPresent()) {
            return errorMessage(() -> definition.message(problem.get()));
        }
        rulesRan |= !definition.rules.isEmpty();
        Optional<String> brokenRule = definition.brokenRule(editor);
        if (brokenRule.isPresent()) {
            return errorMessage(() -> definition.words.label(brokenRule.get()));
        }
        if (definition.secondPrompt == null) {
            return new Result<>(editor.value(), null);
        }
        firstValue = editor.value();
        clearInput();
        return new Result<>(null, null);
    }

    private Result<T> compareWith(T first) {
        T second = editor.value();
        boolean same = editor.isSame(first, second);
        forgetFirstValue();
        if (same) {
            return new Result<>(second, null);
        }
        editor.discard(second);
        clearInput();
        return errorMessage(() -> definition.words.say("No match"));
    }

    private void forgetFirstValue() {
        if (firstValue != null) {
            editor.discard(firstValue);
            firstValue = null;
        }
    }

    private Result<T> errorMessage(Supplier<String> message) {
        return new Result<>(null, message);
    }
}
