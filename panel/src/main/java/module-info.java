/** A wiring file, opened as a board, an LCD and a keypad. */
@SuppressWarnings("module") // The terminal is built after this module.
module io.github.charpanel.panel {
    requires transitive io.github.charpanel.keypad;
    requires transitive io.github.charpanel.lcd;
    requires static org.jspecify;

    exports io.github.charpanel.panel;
    exports io.github.charpanel.panel.file to
            io.github.charpanel.board.terminal;
    exports io.github.charpanel.panel.hookup to
            io.github.charpanel.board.terminal;
    exports io.github.charpanel.panel.remote to
            io.github.charpanel.board.terminal;

    uses io.github.charpanel.board.BoardProvider;
}
