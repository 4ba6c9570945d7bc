package io.github.charpanel.menu;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.menu.store.Document;
import io.github.charpanel.menu.store.Line;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One stored value, declared with {@link Settings#add}. {@code Item.setting} makes a menu item of it. Thread-safe.
 *
 * @param <T> the type of the value, which should be immutable
 */
public final class Setting<T> {
    private record Value<T>(T object, String text) {}

    private final SettingGroup group;
    private final String name;
    private final @Nullable Entry<T> entry;
    private final Function<? super T, String> format;
    private final Function<String, ? extends T> parse;
    private final Value<T> defaultValue;
    private final List<Consumer<? super T>> listeners = new CopyOnWriteArrayList<>();
    private volatile Value<T> value;
    /** What the file says for this value, in whichever spelling. Null if the file has no good line for it. */
    private volatile @Nullable String spelling;

    Setting(
            SettingGroup group,
            String name,
            @Nullable Entry<T> entry,
            T defaultValue,
            Function<? super T, String> format,
            Function<String, ? extends T> parse) {
        this.group = group;
        this.name = name;
        this.entry = entry;
        this.format = Objects.requireNonNull(format, "format");
        this.parse = Objects.requireNonNull(parse, "parse");
        this.defaultValue = new Value<>(defaultValue, textOf(defaultValue));
        this.value = this.defaultValue;
    }

    /** Returns the value. It never waits for the disk. */
    public T get() {
        return value.object;
    }

    /**
     * Sets the value, and returns when it is on the disk. Nothing is written if nothing changes.
     *
     * @throws IllegalArgumentException if the entry or the parser would refuse the value
     * @throws UncheckedIOException if it cannot be saved; the old value stays
     * @throws IllegalStateException if the settings are closed, or this belongs to a record that was removed
     */
    public void set(T newValue) {
        String text = textOf(newValue);
        Value<T> next;
        try {
            // The program gets the very value that it would get after a restart.
            next = valueOf(text);
        } catch (RuntimeException refused) {
            throw new IllegalArgumentException(name + " cannot have this value: " + reason(refused), refused);
        }
        if (group.isDraft()) {
            value = next;
            return;
        }
        group.store.change(document -> edit(document, next), () -> {
            spelling = spellingIn(group.store.document());
            apply(next);
        });
    }

    /**
     * Calls this listener with each new value once it is saved, also after a {@linkplain Settings#reset() reset}.
     * Listeners run one at a time, in the order of the changes, on a thread that made a change and under no lock. What
     * one throws is logged. Returns this setting.
     */
    public Setting<T> onChange(Consumer<? super T> listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
        return this;
    }

    /** Returns the name. The value is left out, since it may be a password. */
    @Override
    public String toString() {
        return name;
    }

    Entry<T> entry() {
        if (entry == null) {
            throw new IllegalArgumentException(
                    "The setting " + name + " has no entry; use Item.setting(entry, setting::get, setting::set)");
        }
        return entry;
    }

    String name() {
        return name;
    }

    String text() {
        return value.text;
    }

    void load() {
        Line line = group.store.document().line(name);
        if (line == null) {
            return;
        }
        String problem = line.problem();
        if (problem == null) {
            try {
                value = valueOf(line.value());
                spelling = line.value();
                return;
            } catch (RuntimeException refused) {
                problem = reason(refused);
            }
        }
        group.store.warn(name, problem + "; the default is used");
    }

    /** Goes back to the default, in memory only. */
    void restoreDefault() {
        spelling = null;
        apply(defaultValue);
    }

    private Document edit(Document document, Value<T> next) {
        group.checkExists(document);
        String found = spellingIn(document);
        boolean lineIsGood = document.line(name) == null
                ? next.text.equals(defaultValue.text)
                : found != null && (found.equals(next.text) || found.equals(spelling));
        return lineIsGood && next.text.equals(value.text) ? document : document.with(Map.of(name, next.text));
    }

    private @Nullable String spellingIn(Document document) {
        Line line = document.line(name);
        return line == null || line.problem() != null ? null : line.value();
    }

    private void apply(Value<T> next) {
        if (!next.text.equals(value.text)) {
            value = next;
            listeners.forEach(listener -> group.store.notifyLater(() -> listener.accept(next.object)));
            group.onChange.run();
        }
    }

    private Value<T> valueOf(String text) {
        // The default may be a value that nobody can enter, such as an empty password.
        if (text.equals(defaultValue.text)) {
            return defaultValue;
        }
        T object = Objects.requireNonNull(parse.apply(text), "the parser returned null");
        return new Value<>(object, textOf(object));
    }

    private String textOf(T object) {
        return Objects.requireNonNull(
                format.apply(Objects.requireNonNull(object, "A setting cannot be null")), "The format returned null");
    }

    private static String reason(RuntimeException refusal) {
        return Objects.requireNonNullElse(
                refusal.getMessage(), refusal.getClass().getSimpleName());
    }
}
