package io.github.charpanel.menu;

import io.github.charpanel.entry.Secret;
import io.github.charpanel.menu.store.PinHash;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Function;

/**
 * A PIN that can be changed, declared with {@link Settings#pin}. It is stored as a salted hash.
 *
 * <p>Thread-safe.
 */
public final class Pin {
    private final String defaultPin;
    /** Empty while the default is in force. */
    private final Setting<String> hash;

    Pin(SettingGroup group, String name, String defaultPin) {
        this.defaultPin = defaultPin;
        this.hash = group.declare(name, null, "", Function.identity(), PinHash::check);
    }

    /** Returns whether this is the PIN. The call is not counted as a try. */
    public boolean matches(Secret typed) {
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

    private static <T> T withDigits(Secret secret, Function<char[], T> use) {
        char[] digits = secret.toCharArray();
        try {
            return use.apply(digits);
        } finally {
            Arrays.fill(digits, '\0');
        }
    }
}
