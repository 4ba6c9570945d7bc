package io.github.charpanel.entry.editors;

import java.util.Objects;

/** How much an application may hand over. Each limit is far above real use, and checked before anything is copied. */
public final class Limits {
    /** The most options of a choice, and labels of a part. */
    public static final int OPTIONS = 100_000;
    /** The most rules, and bindings, of one entry. */
    public static final int SETTINGS = 1000;
    /** The most parts of one value. */
    public static final int PARTS = 100;

    private static final int TEXT = 10_000;

    private Limits() {}

    /** Returns the text, or refuses it by this name. */
    public static String text(String what, String text) {
        count(what, Objects.requireNonNull(text, what + " is null").length(), "characters", TEXT);
        return text;
    }

    /** Refuses too many things. */
    public static void count(String what, int count, String things, int most) {
        if (count > most) {
            throw new IllegalArgumentException("%s has %d %s; give at most %d".formatted(what, count, things, most));
        }
    }
}
