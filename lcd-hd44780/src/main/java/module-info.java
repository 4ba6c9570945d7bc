/** A self-repairing Unicode driver for HD44780 character displays. Start at {@link io.github.charpanel.lcd.Lcd}. */
module io.github.charpanel.lcd {
    requires transitive io.github.charpanel.board;
    requires static org.jspecify;

    exports io.github.charpanel.lcd;
    exports io.github.charpanel.lcd.bus;
    exports io.github.charpanel.lcd.controller;
}
