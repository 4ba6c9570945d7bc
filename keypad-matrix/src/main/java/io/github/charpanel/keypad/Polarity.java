package io.github.charpanel.keypad;

/** The level that a closed contact brings to a line. */
public enum Polarity {
    /** Lines are pulled up and driven low. Buttons join their pin to ground. */
    ACTIVE_LOW,
    /** Lines are pulled down and driven high. Buttons join their pin to the supply. */
    ACTIVE_HIGH
}
