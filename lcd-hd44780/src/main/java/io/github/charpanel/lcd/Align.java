package io.github.charpanel.lcd;

/** Where text sits in a row that it does not fill. Text that is too long always loses its end. More may be added. */
public enum Align {
    /** At the left edge. */
    LEFT,
    /** In the middle; an odd blank goes to the right. */
    CENTER,
    /** At the right edge. */
    RIGHT;

    int indent(int spare) {
        return switch (this) {
            case LEFT -> 0;
            case CENTER -> spare / 2;
            case RIGHT -> spare;
        };
    }
}
