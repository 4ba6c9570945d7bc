package io.github.charpanel.examples.console;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.terminal.live.Tty;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Optional;

/** All that a run takes from its process, so that a test can run a command line in its own. */
public interface Host {
    /** Returns standard input. */
    InputStream in();

    /** Returns standard output. */
    PrintWriter out();

    /** Returns standard error. */
    PrintWriter err();

    /** Returns whether standard input and output are both a terminal. */
    boolean isInteractive();

    /** Takes over the terminal, if there is one to draw on. */
    Optional<Tty> terminal();

    /** Opens a board that is not simulated. */
    Board realBoard(String name, boolean verbose);
}
