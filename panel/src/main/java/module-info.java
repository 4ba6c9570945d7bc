/** A wiring file, opened as a board, an LCD and a keypad. */
module io.github.charpanel.panel {
    requires transitive io.github.charpanel.keypad;
    requires transitive io.github.charpanel.lcd;
    requires static org.jspecify;
}
