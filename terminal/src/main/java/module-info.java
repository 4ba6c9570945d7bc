/** The simulator, wired as a wiring file says: drawn live in a terminal, or at hand in a test. */
module io.github.charpanel.board.terminal {
    requires transitive io.github.charpanel.board.simulator;
    requires transitive io.github.charpanel.panel;
    requires org.jline.terminal.jni;
    requires static org.jspecify;

    exports io.github.charpanel.board.terminal;

    provides io.github.charpanel.board.BoardProvider with
            io.github.charpanel.board.terminal.providers.SimulatorProvider,
            io.github.charpanel.board.terminal.providers.TerminalProvider;
}
