/** Matrix keypads, buttons and switches. Start at {@link io.github.charpanel.keypad.Keypad}. */
@SuppressWarnings("module") // The friend is built later.
module io.github.charpanel.keypad {
    requires transitive io.github.charpanel.board;
    requires static org.jspecify;

    exports io.github.charpanel.keypad;
    exports io.github.charpanel.keypad.scan to
            io.github.charpanel.entry;
}
