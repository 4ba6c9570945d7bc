/** Pins, I2C, SPI and a clock: all that Charpanel needs from a board. */
@SuppressWarnings("module") // The modules named below are built after this one.
module io.github.charpanel.board {
    requires static org.jspecify;

    exports io.github.charpanel.board;
    exports io.github.charpanel.board.claims to
            io.github.charpanel.board.diozero,
            io.github.charpanel.board.jdkdio,
            io.github.charpanel.board.linux,
            io.github.charpanel.board.simulator,
            io.github.charpanel.keypad,
            io.github.charpanel.lcd,
            io.github.charpanel.panel;
    exports io.github.charpanel.board.kernel to
            io.github.charpanel.board.diozero,
            io.github.charpanel.board.linux;
    exports io.github.charpanel.board.expanders to
            io.github.charpanel.keypad,
            io.github.charpanel.lcd;
    exports io.github.charpanel.board.faults to
            io.github.charpanel.board.diozero,
            io.github.charpanel.board.linux,
            io.github.charpanel.keypad,
            io.github.charpanel.lcd;
}
