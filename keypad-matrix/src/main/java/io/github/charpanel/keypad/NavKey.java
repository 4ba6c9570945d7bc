package io.github.charpanel.keypad;

/**
 * The keys of navigation buttons, a knob or a keyboard. Entry fields and menus understand them with no bindings. A later version
 * may add keys, so ignore those that you do not know.
 */
public enum NavKey {
    /** The previous item, or a greater value. */
    UP,
    /** The next item, or a smaller value. */
    DOWN,
    /** Back. */
    LEFT,
    /** Onward. */
    RIGHT,
    /** The select button, or a knob's push switch. */
    SELECT,
    /** One detent of a knob, as a press and a release at the same time: the next item, or a greater value. */
    CLOCKWISE,
    /** One detent the other way: the previous item, or a smaller value. */
    ANTICLOCKWISE,
    /** Deletes the last character, or goes back in a menu. */
    BACKSPACE,
    /** Cancels, or goes back in a menu. */
    ESCAPE
}
