package io.github.charpanel.panel.file;

import io.github.charpanel.keypad.KeyMap;

/** The values of {@code layout}. */
public enum LayoutKind {
    /** {@code 123 456 789 *0#} */
    PHONE(KeyMap.PHONE),
    /** {@code 123A 456B 789C *0#D} */
    MEMBRANE(KeyMap.MEMBRANE),
    /** {@code 123A 456B 789C 0FED} */
    PMOD(KeyMap.PMOD),
    /** {@code 123C 456D 789E A0BF} */
    HEX(KeyMap.HEX),
    /** {@code 123F 456E 789D A0BC} */
    HEX_REVERSED(KeyMap.HEX_REVERSED);

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable.
    private final KeyMap<Character> keyMap;

    LayoutKind(KeyMap<Character> keyMap) {
        this.keyMap = keyMap;
    }

    /** Returns the keys. */
    public KeyMap<Character> keyMap() {
        return keyMap;
    }
}
