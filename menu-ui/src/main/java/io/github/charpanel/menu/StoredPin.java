package io.github.charpanel.menu;

import io.github.charpanel.entry.Secret;
import io.github.charpanel.menu.store.PinHash;
import io.github.charpanel.menu.store.Store;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Function;

/**
 * A PIN that can be changed, declared with {@link Settings#pin}. It is stored as a salted hash.
 *
 * <p>An item that is {@linkplain Item#lockedBy(StoredPin) locked by it} also stores the count of wrong tries, so that a restart gives no more of them. If the
 * disk cannot be written, the right PIN still works, and the count lasts until the program ends. Thread-safe.
 */
public final class StoredPin {
    private static final int MOST_TRIES = 999_999_999;

    private final Store store;
    private final String defaultPin;
    /** Empty while the default is in force. */
    private final Setting<String> hash;

    private final Setting<Integer> savedTries;
    /** The count that could not be saved, or -1. */
    private volatile int unsavedTries = -1;

    StoredPin(SettingGroup group, String name, String defaultPin) {
        this.store = group.store;
        this.defaultPin = defaultPin;
        this.hash = group.declare(name, null, "", Function.identity(), PinHash::check);
        this.savedTries = group.declare(name + ".wrong-tries", null, 0, String::valueOf, StoredPin::parseCount);
    }

    /** Returns whether this is the PIN. The call is not counted as a try. */
    boolean matches(Secret typed) {
        String stored = hash.get();
        return stored.isEmpty() ? typed.matches(defaultPin) : withDigits(typed, pin -> PinHash.matches(stored, pin));
    }

    /**
     * Changes the PIN, and returns when it is on the disk. The caller still has to close the secret.
     *
     * @throws IllegalArgumentException if the secret is empty
     * @throws UncheckedIOException if it cannot be saved; the old PIN stays
     */
    public void set(Secret newPin) {
        if (newPin.length() == 0) {
            throw new IllegalArgumentException("A PIN cannot be empty");
        }
        hash.set(withDigits(newPin, PinHash::of));
    }

    int wrongTries() {
        int unsaved = unsavedTries;
        return unsaved < 0 ? savedTries.get() : unsaved;
    }

    void wrongTries(int count) {
        try {
            savedTries.set(Math.min(count, MOST_TRIES));
            unsavedTries = -1;
        } catch (UncheckedIOException | IllegalStateException notSaved) {
            // A full disk must not shut the owner out of the menu that could free it.
            boolean firstFailure = unsavedTries < 0;
            unsavedTries = count;
            if (firstFailure) {
                store.warn(savedTries.name(), notSaved.getMessage() + "; a restart will forget wrong tries");
            }
        }
    }

    private static int parseCount(String text) {
        int count = Integer.parseInt(text);
        if (count < 0 || count > MOST_TRIES) {
            throw new IllegalArgumentException("this is not a count of tries");
        }
        return count;
    }

    private static <T> T withDigits(Secret secret, Function<char[], T> use) {
        char[] digits = secret.toCharArray();
        try {
            return use.apply(digits);
        } finally {
            Arrays.fill(digits, '\0');
        }
    }
}
