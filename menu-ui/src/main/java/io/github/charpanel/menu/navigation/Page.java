package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.menu.keys.Command;

/** One thing that can fill the glass. Only the one in front hears of commands and time. */
interface Page {
    void obey(Command command);

    Picture picture();

    /** Does what has fallen due. */
    default void advance() {}

    /** Returns when time alone next changes the last picture. */
    default long deadline() {
        return Clock.NEVER;
    }

    /** Hears that something else has come in front, or has gone again. */
    default void cover(boolean covered) {}

    /** Hears that it has been left for good. */
    default void close() {}
}
