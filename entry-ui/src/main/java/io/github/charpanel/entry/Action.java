package io.github.charpanel.entry;

/**
 * What a key can be {@linkplain Entry#bind bound} to. A field rejects an action that means nothing in it. A later version
 * may add actions.
 */
public enum Action {
    /** Hands the value over, if it is valid. */
    CONFIRM(false),
    /** Gives up, and empties the field. */
    CANCEL(false),
    /** Empties the field and resumes entry, also after a confirmation. A choice returns to where it began. */
    CLEAR(false),
    /** Deletes the character before the cursor. Repeats if the keypad does. */
    BACKSPACE(true),
    /** Moves the cursor to the left. Repeats if the keypad does. */
    LEFT(true),
    /** Moves the cursor to the right. Repeats if the keypad does. */
    RIGHT(true),
    /** Steps to the previous character or option. Repeats if the keypad does. */
    PREVIOUS(true),
    /** Steps to the next character or option. Repeats if the keypad does. */
    NEXT(true),
    /** Types a number's decimal point. */
    POINT(false),
    /** Changes a number's sign. */
    SIGN(false),
    /** Changes between capitals and small letters, for the multi-tap letters that follow. */
    CASE(false);

    final boolean repeats;

    Action(boolean repeats) {
        this.repeats = repeats;
    }
}
