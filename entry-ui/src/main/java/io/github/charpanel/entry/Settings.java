package io.github.charpanel.entry;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.keys.Binding;
import io.github.charpanel.lcd.Region;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The options of an {@link Entry}, which changes only a copy that nobody else has seen yet.
 *
 * @param <T> the type of the value
 */
final class Settings<T> {
    record Rule<T>(Predicate<? super T> test, String message) {}

    final String prompt;
    final Editor.Kind<T> kind;
    final List<Rule<T>> rules = new ArrayList<>();
    final List<Binding> bindings = new ArrayList<>();
    /** The actions that have lost their default keys. */
    final Set<Action> rebound = EnumSet.noneOf(Action.class);

    @Nullable
    Region region;

    @Nullable
    T initial;

    @Nullable
    String limitMessage;

    String keysLostMessage = "Keys lost";
    int minLength;
    int maxLength = 32;
    boolean confirmWhenFull;
    long timeoutNanos = Clock.NEVER;
    Runnable onAccepted = () -> {};
    Runnable onRejected = () -> {};

    Settings(String prompt, Editor.Kind<T> kind) {
        this.prompt = prompt;
        this.kind = kind;
    }

    Settings<T> copy() {
        Settings<T> copy = new Settings<>(prompt, kind);
        copy.rules.addAll(rules);
        copy.bindings.addAll(bindings);
        copy.rebound.addAll(rebound);
        copy.region = region;
        copy.initial = initial;
        copy.limitMessage = limitMessage;
        copy.keysLostMessage = keysLostMessage;
        copy.minLength = minLength;
        copy.maxLength = maxLength;
        copy.confirmWhenFull = confirmWhenFull;
        copy.timeoutNanos = timeoutNanos;
        copy.onAccepted = onAccepted;
        copy.onRejected = onRejected;
        return copy;
    }

    Editor<T> newEditor() {
        return kind.newEditor(minLength, maxLength);
    }
}
