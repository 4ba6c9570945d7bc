/** A self-repairing Unicode driver for HD44780 character displays. Start at {@link io.github.charpanel.lcd.Lcd}. */
@SuppressWarnings("module") // The modules named below are built after this one.
module io.github.charpanel.lcd {
    requires transitive io.github.charpanel.board;
    requires static org.jspecify;

    exports io.github.charpanel.lcd;
    exports io.github.charpanel.lcd.bus;
    exports io.github.charpanel.lcd.controller;
    exports io.github.charpanel.lcd.font to
            io.github.charpanel.board.terminal;
    exports io.github.charpanel.lcd.scroll to
            io.github.charpanel.entry,
            io.github.charpanel.menu;
}
