package io.github.charpanel.board.simulator.circuit;

import io.github.charpanel.board.Pull;

/** What a driver, a resistor or a whole wire does. */
public enum Level {
    /** At ground. */
    LOW,
    /** At the supply. */
    HIGH,
    /** Held neither way. */
    FLOATING;

    /** Returns the level of an output. */
    public static Level of(boolean high) {
        return high ? HIGH : LOW;
    }

    /** Returns the level that a resistor pulls towards. */
    public static Level of(Pull pull) {
        return switch (pull) {
            case UP -> HIGH;
            case DOWN -> LOW;
            case NONE -> FLOATING;
        };
    }
}
