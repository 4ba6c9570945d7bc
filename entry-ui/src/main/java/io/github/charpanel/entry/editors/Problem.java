package io.github.charpanel.entry.editors;

/**
 * Why input is not a valid value.
 *
 * @param english the message before it is translated
 * @param limit what takes the place of <code>{0}</code> in it
 */
public record Problem(String english, String limit) {
    /** A key that the field cannot take. */
    public static final Problem WRONG_KEY = new Problem("Wrong key");

    static final Problem TOO_LONG = new Problem("Too long");
    static final Problem TOO_SHORT = new Problem("Too short");

    Problem(String english) {
        this(english, "");
    }
}
