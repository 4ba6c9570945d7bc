package io.github.charpanel.entry.editors;

import java.util.function.UnaryOperator;

/** All that a field says of its own accord, in the application's language. */
public record Words(UnaryOperator<String> translation) {
    /** Translates nothing. */
    public static final Words ENGLISH = new Words(english -> english);

    /** Returns the translation, or the English if there is none. */
    public String say(String english) {
        String translated = translation.apply(english);
        return translated == null ? english : Limits.text("A translation", translated);
    }

    String say(String english, String number) {
        return say(english).replace("{0}", number);
    }
}
