/** Menus, a home screen, alerts and sleep for a front panel. */
module io.github.charpanel.menu {
    requires transitive io.github.charpanel.entry;
    requires static org.jspecify;
}
