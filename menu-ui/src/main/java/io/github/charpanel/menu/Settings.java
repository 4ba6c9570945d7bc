package io.github.charpanel.menu;

import io.github.charpanel.menu.store.Store;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The settings of an appliance, in a text file that survives a power cut.
 *
 * <pre>{@code
 * try (Settings settings = Settings.open(Path.of("boiler.settings"))) {
 *     Setting<Integer> setPoint = settings.add("set-point", Entry.number("Set point", 5, 30), 21);
 *     Menu.of("Boiler", Item.setting(setPoint)).run(lcd, keypad);
 * }
 * }</pre>
 *
 * <p>Each change is on the disk before its call returns, and before any thread can see it. After a power cut the file
 * is as it was before the change or after it. Comments and unknown names are kept. So are edits that a person makes
 * while the program runs, which take effect at its next start.
 *
 * <p>The file has at most 4 MiB. Thread-safe.
 */
public final class Settings extends SettingGroup implements AutoCloseable {
    private final List<SettingList<?>> lists = new CopyOnWriteArrayList<>();

    private Settings(Store store) {
        super(store, "", false, () -> {});
    }

    /**
     * Locks and reads a file, and logs a warning for each line that cannot be used. If there is no file yet, the first
     * change creates it, for its owner alone.
     *
     * @throws UncheckedIOException if the folder is missing, or the file is open elsewhere, cannot be read or has a
     *     later format; the file is left as it is
     */
    public static Settings open(Path file) {
        return open(file, Store::log);
    }

    /** Like {@link #open(Path)}, but gives the warnings to this handler. That of a value comes when it is declared. */
    public static Settings open(Path file, Consumer<? super String> warnings) {
        return new Settings(Store.open(file, Objects.requireNonNull(warnings, "warnings")));
    }

    /** Returns settings that have no file and start with their defaults, for a test or a demonstration. */
    public static Settings inMemory() {
        return new Settings(Store.inMemory());
    }

    /**
     * Declares a list of records, and loads them. By default it is empty.
     *
     * @param record declares the fields of one record and returns it; called once for each record
     * @throws IllegalArgumentException if the name is wrong or taken
     */
    public <R> SettingList<R> list(String name, Function<SettingGroup, ? extends R> record) {
        SettingList<R> list = new SettingList<>(store, claim(name), record);
        list.load();
        lists.add(list);
        return list;
    }

    /**
     * Declares a PIN, and loads its hash.
     *
     * @param defaultPin 1 to 32 digits
     * @throws IllegalArgumentException if the name is wrong or taken, or the default is no PIN
     */
    public StoredPin pin(String name, String defaultPin) {
        if (!defaultPin.matches("[0-9]{1,32}")) {
            throw new IllegalArgumentException("The default of " + name + " must be 1 to 32 digits");
        }
        return new StoredPin(this, claim(name), defaultPin);
    }

    /**
     * Does a factory reset in one save: every declared setting and PIN gets its default, and every list becomes empty.
     * Comments on lines of their own and names that were not declared stay in the file.
     *
     * @throws UncheckedIOException if that cannot be saved; all values stay
     */
    public void reset() {
        List<Setting<?>> declared = settings();
        Set<String> names = declared.stream().map(Setting::name).collect(Collectors.toSet());
        store.change(document -> document.without(name -> names.contains(name) || isInAList(name)), () -> {
            declared.forEach(Setting::restoreDefault);
            lists.forEach(SettingList::clear);
        });
    }

    /** Releases the file, after any save in progress. Values can still be read, but not set. May be repeated. */
    @Override
    public void close() {
        store.close();
    }

    private boolean isInAList(String name) {
        return lists.stream().anyMatch(list -> list.contains(name));
    }
}
