package io.github.charpanel.board;

/** The board's own resistor on an input. */
public enum Pull {
    /** No resistor: the line floats unless something outside holds it. */
    NONE,
    /** The line rests high. */
    UP,
    /** The line rests low. */
    DOWN
}
