/** Values typed on a keypad and shown on an LCD. Start at {@link io.github.charpanel.entry.Entry}. */
module io.github.charpanel.entry {
    requires transitive io.github.charpanel.keypad;
    requires transitive io.github.charpanel.lcd;
    requires static org.jspecify;

    exports io.github.charpanel.entry;
}
