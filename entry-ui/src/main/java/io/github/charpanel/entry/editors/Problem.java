package io.github.charpanel.entry.editors;

/**
 * Why input is not a valid value.
 *
 * @param english the message before it is translated
 * @param limit what takes the place of <code>{0}</code> in it
 */
public record Problem(String english, String limit) {
    /** Makes one that names no limit. */
    public Problem(String english) {
        this(english, "");
    }
}
