package io.github.charpanel.menu.keys;

/** All that a person can tell a menu. */
public enum Command {
    /** Marks the item before. */
    PREVIOUS,
    /** Marks the item after. */
    NEXT,
    /** Opens, enters or agrees. */
    CONFIRM,
    /** Leaves. */
    BACK
}
