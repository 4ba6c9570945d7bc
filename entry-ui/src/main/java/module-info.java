/** Values typed on a keypad and shown on an LCD. Start at {@link io.github.charpanel.entry.Entry}. */
@SuppressWarnings("module") // The menu module is compiled after this one.
module io.github.charpanel.entry {
    requires transitive io.github.charpanel.keypad;
    requires transitive io.github.charpanel.lcd;
    requires static org.jspecify;

    exports io.github.charpanel.entry;
    exports io.github.charpanel.entry.keys to
            io.github.charpanel.menu;
    exports io.github.charpanel.entry.shared to
            io.github.charpanel.menu;
}
