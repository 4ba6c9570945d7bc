package io.github.charpanel.lcd;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.lcd.font.Font;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;

/** A simulated board with one LCD. Any fault that the simulator records fails the test. */
abstract class Bench {
    static final Glyph HEART = Glyph.of(".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", ".....");
    static final Glyph BOX = Glyph.of("#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####", ".....");

    SimulatedBoard board = SimulatedBoard.builder().spi(0, 0).open();
    SimulatedLcd panel;
    Lcd lcd;

    @AfterEach
    void failOnFaults() {
        board.close();
    }

    void open(int columns, int rows) {
        open(Wiring.PCF8574, columns, rows, options -> options);
    }

    void open(Wiring wiring, int columns, int rows, UnaryOperator<LcdBuilder> options) {
        panel = wiring.attach(board.lcd(columns, rows));
        lcd = options.apply(Lcd.builder(wiring.bus(board), Geometry.of(columns, rows)))
                .open();
        forgetTraffic();
    }

    void forgetTraffic() {
        board.resetTraffic();
        panel.resetActivity();
    }

    List<String> dotsAt(int row, int column) {
        return panel.cell(row, column).dots().orElseThrow();
    }

    static Glyph builtIn(int codePoint) {
        return Glyph.of(String.valueOf(Font.glyph(codePoint)));
    }

    static List<String> dots(Glyph glyph) {
        return glyph.toString().lines().toList();
    }
}
