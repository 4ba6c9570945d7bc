package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import java.util.List;
import java.util.Map;

/** A board that builds itself from a wiring, as the simulator does. Pins that the wiring leaves out are picked for it. */
public interface WiredBoardProvider extends BoardProvider {
    /** Lets a test run an unchanged program: while it is set, this thread's panels open on it whatever board they name. */
    ThreadLocal<WiredBoardProvider> STAND_IN = new ThreadLocal<>();

    /** Opens a board with these parts attached. The caller closes it. */
    Board open(Hookup hookup);

    /** Opens a board with the parts of an empty wiring. */
    @Override
    default Board open() {
        return open(Hookup.simulated(Map.of(), new Needs(true, true, List.of())));
    }

    /** Hears that the panel on its board is open, and so that keys may come. */
    default void opened(Map<String, String> values) {}
}
