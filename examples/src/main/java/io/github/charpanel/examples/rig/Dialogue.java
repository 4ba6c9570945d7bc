package io.github.charpanel.examples.rig;

import java.util.Optional;

/** Lines to and from the user, whether through plain streams or beside the terminal panel. */
public interface Dialogue {
    /** Prints a line on standard output at once. Any thread may call it. */
    void say(String line);

    /** Prints a warning on standard error. Any thread may call it. */
    void warn(String line);

    /** Waits for a line of input, or returns nothing at its end. An overlong line is cut. */
    Optional<String> readLine() throws InterruptedException;

    /** Returns whether a person is there to answer questions. */
    boolean isInteractive();
}
