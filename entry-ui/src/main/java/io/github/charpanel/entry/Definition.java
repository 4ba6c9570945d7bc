package io.github.charpanel.entry;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.editors.Problem;
import io.github.charpanel.entry.editors.Words;
import io.github.charpanel.entry.keys.Binding;
import io.github.charpanel.lcd.Region;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The options of an {@link Entry}, which changes only a copy that nobody else has seen yet.
 *
 * @param <T> the type of the value
 */
final class Definition<T> {
    record Rule<T>(Predicate<? super T> test, String message) {}

    final Editor.Kind<T> kind;
    final List<Rule<T>> rules = new ArrayList<>();
    final List<Binding> bindings = new ArrayList<>();
    /** The actions that have lost their default keys. */
    final Set<Action> rebound = EnumSet.noneOf(Action.class);

    @Nullable
    Region region;

    @Nullable
    T initial;

    /** The value before the edit. It differs from the initial one if the field cannot hold it. */
    @Nullable
    T original;

    @Nullable
    Consumer<? super T> onChange;

    /** The prompt for typing the value again, if that is asked for. */
    @Nullable
    String secondPrompt;

    @Nullable
    String limitMessage;

    @Nullable
    String keysLostMessage;

    @Nullable
    BigDecimal step;

    /** Takes the place of the editor's own way to write a value. */
    @Nullable
    Function<T, String> format;

    String prompt;
    String unit = "";
    Words words = Words.ENGLISH;
    boolean letters;
    boolean afresh;
    boolean accelerates = true;
    int minLength;
    int maxLength = 32;
    boolean confirmWhenFull;
    long timeoutNanos = Clock.NEVER;
    Runnable onAccepted = () -> {};
    Runnable onRejected = () -> {};

    Definition(String prompt, Editor.Kind<T> kind) {
        this.prompt = prompt;
        this.kind = kind;
    }

    Definition<T> copy() {
        Definition<T> copy = new Definition<>(prompt, kind);
        copy.rules.addAll(rules);
        copy.bindings.addAll(bindings);
        copy.rebound.addAll(rebound);
        copy.region = region;
        copy.initial = initial;
        copy.original = original;
        copy.onChange = onChange;
        copy.secondPrompt = secondPrompt;
        copy.accelerates = accelerates;
        copy.limitMessage = limitMessage;
        copy.keysLostMessage = keysLostMessage;
        copy.step = step;
        copy.format = format;
        copy.unit = unit;
        copy.words = words;
        copy.letters = letters;
        copy.afresh = afresh;
        copy.minLength = minLength;
        copy.maxLength = maxLength;
        copy.confirmWhenFull = confirmWhenFull;
        copy.timeoutNanos = timeoutNanos;
        copy.onAccepted = onAccepted;
        copy.onRejected = onRejected;
        return copy;
    }

    Editor<T> newEditor() {
        return newEditor(maxLength);
    }

    Editor<T> newEditor(int longest) {
        return kind.newEditor(new Editor.Options(minLength, longest, letters, step, unit, words));
    }

    String keysLost() {
        return keysLostMessage == null ? words.say("Keys lost") : words.label(keysLostMessage);
    }

    String message(Problem problem) {
        return limitMessage == null ? words.say(problem) : words.label(limitMessage);
    }

    /** Returns the untranslated message of the first rule that the editor's value breaks. */
    Optional<String> brokenRule(Editor<T> editor) {
        for (Rule<T> rule : rules) {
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
}
