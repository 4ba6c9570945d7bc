package io.github.charpanel.menu.navigation;

import java.util.List;

/** What the glass should say, before it is fitted to a width. */
public sealed interface Picture {
    /** The screen that the program draws. */
    record Home() implements Picture {}

    /**
     * An entry field.
     *
     * @param form draws itself
     */
    record Editing(Devices.Form<?> form) implements Picture {}

    /**
     * The part of a list that is in view.
     *
     * @param title the menu's label
     * @param rows at least one
     * @param marked which of them is selected
     * @param above whether there is more before the first
     * @param below whether there is more after the last
     */
    record Listing(String title, List<Row> rows, int marked, boolean above, boolean below) implements Picture {}

    /**
     * One row of a list.
     *
     * @param label what stands at the left
     * @param value what stands at the right, or nothing
     * @param urgent whether the value is news, for which the label gives way
     */
    record Row(String label, String value, boolean urgent) {}

    /**
     * A question with two answers.
     *
     * @param subject what it is about
     * @param question the question
     * @param no the first answer
     * @param yes the second answer
     * @param agreed whether the second is selected
     */
    record Question(String subject, String question, String no, String yes, boolean agreed) implements Picture {}

    /**
     * A task that is under way.
     *
     * @param subject its label
     * @param percent how far it is, or -1 if it has not said
     * @param button what a confirmation does
     */
    record Working(String subject, int percent, String button) implements Picture {}

    /**
     * A message that waits to be dismissed.
     *
     * @param text its lines
     * @param button what a confirmation does
     */
    record Message(String text, String button) implements Picture {}
}
