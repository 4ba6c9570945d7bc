/** Matrix keypads, buttons and switches. Start at {@link io.github.charpanel.keypad.Keypad}. */
module io.github.charpanel.keypad {
    requires transitive io.github.charpanel.board;
    requires static org.jspecify;

    exports io.github.charpanel.keypad;
}
