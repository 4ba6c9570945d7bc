/** Menus, a home screen, alerts and sleep for a front panel. Start at {@link io.github.charpanel.menu.Menu}. */
module io.github.charpanel.menu {
    requires transitive io.github.charpanel.entry;
    requires static org.jspecify;

    exports io.github.charpanel.menu;
}
