package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.lcd.font.Font;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A simulated board with one LCD. Any fault that the simulator records, or unexpected warning, fails the test. */
abstract class Bench {
    static final Glyph HEART = Glyph.of(".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....", ".....");
    static final Glyph BOX = Glyph.of("#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####", ".....");

    SimulatedBoard board = SimulatedBoard.builder().spi(0, 0).open();
    SimulatedLcd panel;
    Lcd lcd;

    private final Logger logger = Logger.getLogger("io.github.charpanel");
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final StreamHandler capture = new StreamHandler(log, new SimpleFormatter());

    @BeforeEach
    void captureTheLog() {
        logger.setUseParentHandlers(false);
        logger.addHandler(capture);
    }

    @AfterEach
    void failOnFaults() {
        String unread = takeLog();
        logger.removeHandler(capture);
        logger.setUseParentHandlers(true);
        board.close();
        assertThat(unread).as("warnings that the test did not ask for").isEmpty();
    }

    /** Returns what the library has logged since the last call. */
    String takeLog() {
        capture.flush();
        String text = log.toString(Charset.defaultCharset());
        log.reset();
        return text;
    }

    void open(int columns, int rows) {
        open(LcdWiring.PCF8574, columns, rows, options -> options);
    }

    void open(LcdWiring wiring, int columns, int rows, UnaryOperator<LcdBuilder> options) {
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
