package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Pull;

/** What a driver, a resistor or a whole wire does. */
enum Level {
    LOW,
    HIGH,
    FLOATING;

    static Level of(boolean high) {
        return high ? HIGH : LOW;
    }

    static Level of(Pull pull) {
        return switch (pull) {
            case UP -> HIGH;
            case DOWN -> LOW;
            case NONE -> FLOATING;
        };
    }
}
