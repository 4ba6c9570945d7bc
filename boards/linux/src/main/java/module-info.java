/** Real pins and buses through the Linux kernel's own interfaces. */
module io.github.charpanel.board.linux {
    requires transitive io.github.charpanel.board;
    requires static org.jspecify;
}
