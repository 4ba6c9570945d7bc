package io.github.charpanel.panel.file;

import io.github.charpanel.keypad.KeyMap;

/** The values of {@code --layout}. */
public enum Layout {
    /** {@code 123 456 789 *0#} */
    PHONE,
    /** {@code 123A 456B 789C *0#D} */
    MEMBRANE,
    /** {@code 123A 456B 789C 0FED} */
    PMOD,
    /** {@code 123C 456D 789E A0BF} */
    HEX,
    /** {@code 123F 456E 789D A0BC} */
    HEX_REVERSED;

    /** Returns the keys. */
    public KeyMap<Character> keyMap() {
        return switch (this) {
            case PHONE -> KeyMap.PHONE;
            case MEMBRANE -> KeyMap.MEMBRANE;
            case PMOD -> KeyMap.PMOD;
            case HEX -> KeyMap.HEX;
            case HEX_REVERSED -> KeyMap.HEX_REVERSED;
        };
    }
}
