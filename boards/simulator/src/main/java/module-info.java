/** A strict pin-level simulation of LCDs, keypads and expanders, for tests. */
module io.github.charpanel.board.simulator {
    requires transitive io.github.charpanel.board;
    requires static org.jspecify;

    exports io.github.charpanel.board.simulator;
}
