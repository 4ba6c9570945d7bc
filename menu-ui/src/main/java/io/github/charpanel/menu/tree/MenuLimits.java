package io.github.charpanel.menu.tree;

import java.util.List;

/** How much a menu takes. */
public final class MenuLimits {
    /** The characters of a label, a value or an alert. */
    public static final int TEXT = 1_000;

    /** The items of one menu. */
    public static final int ITEMS = 100_000;

    /** The menus that can be open within each other. Lists from data could otherwise nest for ever. */
    public static final int DEPTH = 100;

    /** The alerts that can wait. */
    public static final int ALERTS = 100;

    /** The calls that navigate from code and can wait. */
    public static final int REQUESTS = 100;

    private MenuLimits() {}

    /** Returns the text, or refuses one that is too long. */
    public static String text(String what, String text) {
        if (text.length() > TEXT) {
            throw new IllegalArgumentException(what + " has " + text.length() + " characters; the limit is " + TEXT);
        }
        return text;
    }

    /** Returns an unchanging copy of a menu's items, or refuses too many. */
    public static <T> List<T> items(String menu, List<? extends T> items) {
        if (items.size() > ITEMS) {
            throw new IllegalArgumentException(
                    "The menu \"" + menu + "\" has " + items.size() + " items; the limit is " + ITEMS);
        }
        return List.copyOf(items);
    }
}
