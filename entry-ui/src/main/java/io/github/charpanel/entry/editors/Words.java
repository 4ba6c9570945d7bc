package io.github.charpanel.entry.editors;

import java.util.function.UnaryOperator;

/**
 * Translates what a field shows. It is asked at each drawing, so that an open field follows a change of language.
 *
 * @param own translates the field's own words
 * @param labels translates the texts that the program gave
 */
public record Words(UnaryOperator<String> own, UnaryOperator<String> labels) {
    /** Translates nothing. */
    public static final Words ENGLISH = new Words(UnaryOperator.identity(), UnaryOperator.identity());

    /** Returns the translation of the field's own words, or the English if there is none. */
    public String say(String english) {
        return translate(own, english);
    }

    /** Returns the message for a problem. */
    public String say(Problem problem) {
        return say(problem.english()).replace("{0}", problem.limit());
    }

    /** Returns the translation of a text that the program gave. One without letters, such as a separator, needs none. */
    public String label(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return translate(labels, text);
            }
        }
        return text;
    }

    private static String translate(UnaryOperator<String> translation, String text) {
        String translated = translation.apply(text);
        return translated == null ? text : Limits.text("A translation", translated);
    }
}
