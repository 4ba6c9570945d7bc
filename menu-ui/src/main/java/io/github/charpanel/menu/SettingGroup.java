package io.github.charpanel.menu;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.shared.Entries;
import io.github.charpanel.menu.store.Document;
import io.github.charpanel.menu.store.Line;
import io.github.charpanel.menu.store.Store;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where settings are declared: the {@link Settings} themselves, or one record of a {@link SettingList}.
 *
 * <p>A name has up to 100 letters from {@code a} to {@code z}, digits and hyphens. Case does not matter, and an
 * underscore counts as a hyphen. Each name is declared once, and {@code format} is taken. Thread-safe.
 */
public class SettingGroup {
    final Store store;
    /** Runs under the store's lock when a value of this group has changed. */
    final Runnable onChange;

    private final String prefix;
    private final Set<String> names = ConcurrentHashMap.newKeySet();
    private final Queue<Setting<?>> settings = new ConcurrentLinkedQueue<>();
    private volatile boolean draft;

    /** The prefix of a record is like {@code schedule.3.}, and that of the top level is empty. */
    SettingGroup(Store store, String prefix, boolean draft, Runnable onChange) {
        this.store = store;
        this.prefix = prefix;
        this.draft = draft;
        this.onChange = onChange;
    }

    /**
     * Declares a setting that this entry edits, and loads its value. The entry's range and rules apply to the file and
     * to {@link Setting#set} as they do on the panel. The default is exempt, but that of a choice must be one of its options.
     *
     * <p>A stored value that breaks a rule is not loaded. So a limit that follows another setting or the date belongs
     * in the entry of the menu item, and not in this one.
     *
     * @throws IllegalArgumentException if the name is wrong or taken, or the entry asks for a secret: see {@link
     *     Settings#pin}
     */
    public final <T> Setting<T> add(String name, Entry<T> entry, T defaultValue) {
        if (entry.isSecret()) {
            throw new IllegalArgumentException("The setting " + name + " is a secret; declare it with Settings.pin");
        }
        return declare(
                claim(name),
                entry,
                defaultValue,
                value -> Entries.get().toText(entry, value),
                text -> Entries.get().fromText(entry, text));
    }

    /**
     * Declares a setting of a type of your own, and loads its value. The parser refuses a text by throwing any runtime
     * exception, whose message goes into the warning. For a menu item, give {@code Item.setting} an entry with this
     * setting's {@code get} and {@code set}.
     *
     * @throws IllegalArgumentException if the name is wrong or taken
     */
    public final <T> Setting<T> add(
            String name, T defaultValue, Function<? super T, String> format, Function<String, ? extends T> parse) {
        return declare(claim(name), null, defaultValue, format, parse);
    }

    final <T> Setting<T> declare(
            String fullName,
            @Nullable Entry<T> entry,
            T defaultValue,
            Function<? super T, String> format,
            Function<String, ? extends T> parse) {
        Setting<T> setting = new Setting<>(this, fullName, entry, defaultValue, format, parse);
        if (!draft) {
            setting.load();
        }
        settings.add(setting);
        return setting;
    }

    /** Reserves a name, and returns it as it is in the file. */
    final String claim(String name) {
        if (!Objects.requireNonNull(name, "name").matches("[A-Za-z0-9_-]{1,100}")) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name a setting; use 1 to 100 letters from a to z, digits and hyphens");
        }
        String fullName = prefix + Line.key(name);
        if (fullName.equals(Document.FORMAT) || !names.add(fullName)) {
            throw new IllegalArgumentException("The name " + name + " is taken; give each setting its own");
        }
        return fullName;
    }

    final List<Setting<?>> settings() {
        return List.copyOf(settings);
    }

    /** Returns whether this is a record that is still being filled in, and is not yet in its list or the file. */
    final boolean isDraft() {
        return draft;
    }

    /** Ends the draft, and returns the lines that the record needs. */
    final Map<String, String> finishDraft() {
        draft = false;
        Map<String, String> lines = new LinkedHashMap<>();
        settings.forEach(setting -> lines.put(setting.name(), setting.text()));
        return lines;
    }

    final boolean contains(String fullName) {
        return fullName.startsWith(prefix);
    }

    /** One line of a removed record would bring the record back at the next start. */
    final void checkExists(Document document) {
        if (!prefix.isEmpty() && document.names().stream().noneMatch(this::contains)) {
            throw new IllegalStateException("The record " + prefix.substring(0, prefix.length() - 1) + " was removed");
        }
    }
}
