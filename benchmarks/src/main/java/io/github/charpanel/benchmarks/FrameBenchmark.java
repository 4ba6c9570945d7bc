package io.github.charpanel.benchmarks;

import io.github.charpanel.benchmarks.rigs.HollowBoard;
import io.github.charpanel.benchmarks.rigs.LcdWiring;
import io.github.charpanel.benchmarks.rigs.Screens;
import io.github.charpanel.benchmarks.rigs.SkippingClock;
import io.github.charpanel.lcd.Geometry;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The CPU for a frame in which every cell changes, from the text to the PCF8574's bytes. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open().
public class FrameBenchmark {
    /** Whose driver runs. */
    @Param("CHARPANEL")
    public Driver driver;

    /** The panel's width. */
    @Param("20")
    public int columns;

    /** The panel's height. */
    @Param("4")
    public int rows;

    private final HollowBoard board = new HollowBoard(new SkippingClock());
    private Consumer<String[]> lcd;
    private String[][] screens;
    private long frames;

    /** Opens the driver. */
    @Setup
    public void open() {
        Geometry size = Geometry.of(columns, rows);
        screens = Screens.allCellsChanging(size).toArray(String[][]::new);
        lcd = driver == Driver.CHARPANEL
                ? LcdWiring.PCF8574.charpanel(board, size).open()::show
                : LcdWiring.PCF8574.diozero(board, size)::show;
    }

    /** Shows the other screen. */
    @Benchmark
    public void frame() {
        lcd.accept(screens[(int) (frames++ & 1)]);
    }

    /** Refuses a run in which the driver had less to do than was meant. */
    @TearDown
    public void check() {
        if (board.i2cBytes() < frames * columns * rows * I2cCost.STATES_PER_LCD_BYTE) {
            throw new IllegalStateException(board.i2cBytes() + " bytes are too few for " + frames + " whole frames");
        }
    }
}
