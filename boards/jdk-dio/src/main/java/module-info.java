/**
 * Real pins and I2C through the Device I/O API, which the platform supplies. Its module has no fixed name, so this one
 * begins to read it when a board is opened.
 */
module io.github.charpanel.board.jdkdio {
    requires transitive io.github.charpanel.board;
    requires static org.jspecify;

    exports io.github.charpanel.board.jdkdio;

    provides io.github.charpanel.board.BoardProvider with
            io.github.charpanel.board.jdkdio.provider.JdkDioBoardProvider;
}
