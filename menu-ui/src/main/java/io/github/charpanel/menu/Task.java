package io.github.charpanel.menu;

/**
 * The work of a {@linkplain Item#task slow action}, which runs on a thread of its own. To cancel it, the menu interrupts
 * that thread; it ends as cancelled by throwing {@link InterruptedException}.
 */
@FunctionalInterface
public interface Task {
    /** Does the work. Whatever else it throws is reported and shown. */
    void run(Progress progress) throws Exception;

    /** Where a task says how far it is. */
    @FunctionalInterface
    interface Progress {
        /**
         * Shows a fraction, which is held to 0 to 1. It returns at once, so call it as often as you like.
         *
         * @throws InterruptedException if the task has been cancelled
         */
        void report(double fraction) throws InterruptedException;

        /**
         * Like {@link #report(double)}, with a line of text such as the time left. The text stays until the next one.
         *
         * @throws IllegalArgumentException if the text has more than 1,000 characters
         */
        default void report(double fraction, String text) throws InterruptedException {
            report(fraction);
        }
    }
}
