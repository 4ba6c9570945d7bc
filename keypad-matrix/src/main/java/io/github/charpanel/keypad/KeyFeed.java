package io.github.charpanel.keypad;

import java.util.Objects;

/**
 * The handle by which a program feeds keys to a {@link Keypad}: from a touch screen, a serial line or a socket. Get one
 * from {@link KeypadBuilder#openFeed()}. Any thread may call it, and no call waits or runs a listener.
 *
 * <p>Each method throws {@link IllegalArgumentException} for a key that is not in the key map. Closing the keypad or its
 * board releases the keys that are down; a press or tap then throws {@link KeypadClosedException}.
 *
 * @param <K> the type of the keys
 */
public final class KeyFeed<K> {
    private final Keypad<K> keypad;
    private final KeyMap<K> keyMap;

    KeyFeed(Keypad<K> keypad, KeyMap<K> keyMap) {
        this.keypad = keypad;
        this.keyMap = keyMap;
    }

    /** Returns the keypad that gets the keys: the one to read, join and close. */
    public Keypad<K> keypad() {
        return keypad;
    }

    /** Puts a key down, unless it is down already. It is held and repeats until it is released. */
    public void press(K key) {
        checkCanPress(key);
        keypad.inlet.press(key, keypad.clock().now());
        keypad.runner.wake();
    }

    /** Lets a key come up, if it is down. */
    public void release(K key) {
        checkKnown(key);
        keypad.inlet.release(key, keypad.clock().now());
        keypad.runner.wake();
    }

    /** Presses and releases a key at one instant, so that no delay can make a hold of it. If it is down, it comes up first. */
    public void tap(K key) {
        checkCanPress(key);
        keypad.inlet.tap(key, keypad.clock().now());
    }

    private void checkCanPress(K key) {
        checkKnown(key);
        if (!keypad.isOpen()) {
            throw new KeypadClosedException();
        }
    }

    private void checkKnown(K key) {
        if (!keyMap.keys().contains(Objects.requireNonNull(key, "key"))) {
            throw new IllegalArgumentException("Key " + key + " is not in the map, which has " + keyMap);
        }
    }
}
