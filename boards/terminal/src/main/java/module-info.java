/** The simulator, wired as a wiring file says: drawn live in a terminal, or at hand in a test. */
module io.github.charpanel.board.terminal {
    requires transitive io.github.charpanel.board.simulator;
    requires transitive io.github.charpanel.panel;
    requires static org.jspecify;
}
