module appliance {
    requires io.github.charpanel.menu;
    requires io.github.charpanel.panel;
}
