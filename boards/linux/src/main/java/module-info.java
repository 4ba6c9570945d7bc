/** Real pins and buses through the Linux kernel's own interfaces. */
module io.github.charpanel.board.linux {
    requires transitive io.github.charpanel.board;
    requires com.sun.jna;
    requires static org.jspecify;

    exports io.github.charpanel.board.linux;

    provides io.github.charpanel.board.BoardProvider with
            io.github.charpanel.board.linux.provider.LinuxBoardProvider;
}
