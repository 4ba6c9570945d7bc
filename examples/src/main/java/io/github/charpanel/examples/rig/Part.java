package io.github.charpanel.examples.rig;

/**
 * A part of an example's own, beside the LCD and keypad.
 *
 * @param name also the name of its option and of its step in a key script
 * @param key the keyboard key that works it on the terminal panel
 */
public record Part(String name, Kind kind, char key) {
    /** The kinds. Contacts lie between their pin and ground. */
    public enum Kind {
        /** One pin, high for on. */
        OUTPUT,
        /** One contact that springs back. */
        BUTTON,
        /** One contact that stays as it is put. */
        SWITCH,
        /** Eight switches that spell a byte, lowest bit first. */
        SWITCH_BANK
    }

    /** Returns how many pins it takes. */
    public int pinCount() {
        return kind == Kind.SWITCH_BANK ? Byte.SIZE : 1;
    }
}
