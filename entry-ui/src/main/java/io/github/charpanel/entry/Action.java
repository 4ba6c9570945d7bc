package io.github.charpanel.entry;

/**
 * What a key can be {@linkplain Entry#bind bound} to. A field rejects an action that means nothing in it. A later version
 * may add actions.
 */
public enum Action {
    /** Hands the value over, if it is valid. */
    CONFIRM,
    /**
     * Gives up, and empties the field.
     *
     * <p>On twelve keys, {@code *} does this once it has stayed down for 1.5 s beyond a long press, which makes two
     * seconds by default. While it is still deleting, that time does not run. In a choice, a tap is enough.
     */
    CANCEL,
    /** Empties the field and resumes entry, also after a confirmation. A choice returns to where it began. */
    CLEAR,
    /** Deletes the character before the cursor. Repeats if the keypad does. */
    BACKSPACE,
    /** Moves the cursor to the left, by a character or a part. Repeats if the keypad does. */
    LEFT,
    /** Moves the cursor to the right, by a character or a part. Repeats if the keypad does. */
    RIGHT,
    /** Steps to the previous character or option, or to a smaller number. Repeats if the keypad does. */
    PREVIOUS,
    /** Steps to the next character or option, or to a greater number. Repeats if the keypad does. */
    NEXT,
    /** Types a number's decimal point. */
    POINT,
    /** Changes a number's sign. */
    SIGN,
    /** Changes between capitals and small letters, for the multi-tap letters that follow. */
    CASE
}
