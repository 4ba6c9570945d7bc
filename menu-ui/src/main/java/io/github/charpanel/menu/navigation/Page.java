package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.menu.Screen;

/** A screen as the menu keeps it. It clears the display itself, and costs no wake-up unless it asks for one. */
interface Page extends Screen {
    @Override
    default long deadline(long nextRefresh) {
        return Clock.NEVER;
    }

    /** Called when it, or something else, comes to the front. */
    default void inFront(boolean front) {}
}
