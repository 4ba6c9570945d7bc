package io.github.charpanel.benchmarks;

import io.github.charpanel.benchmarks.rigs.HollowBoard;
import io.github.charpanel.benchmarks.rigs.Matrix;
import io.github.charpanel.benchmarks.rigs.SkippingClock;
import io.github.charpanel.keypad.Keypad;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** The CPU for one scan that is due and yields no event. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls open().
public class ScanBenchmark {
    /** Whose driver runs. */
    @Param("CHARPANEL")
    public Driver driver;

    /** The number of rows, and of columns. */
    @Param("4")
    public int side;

    /** Whether a key rests down. */
    @Param("true")
    public boolean held;

    private final SkippingClock clock = new SkippingClock();
    private final HollowBoard board = new HollowBoard(clock);
    private Matrix matrix;
    private Consumer<Blackhole> scan;
    private Supplier<Collection<Character>> keysDown;
    private long scans;

    /** Opens the driver. */
    @Setup
    public void open() {
        matrix = Matrix.of(side);
        if (held) {
            matrix.holdKey(board);
        }
        if (driver == Driver.CHARPANEL) {
            Keypad<Character> keypad = matrix.charpanel(board).passive().open();
            scan = results -> clock.waitUntil(keypad.step());
            keysDown = keypad::down;
        } else {
            com.diozero.devices.Keypad keypad = matrix.diozero(board);
            scan = results -> results.consume(keypad.getKeys());
            keysDown = keypad::getKeys;
        }
    }

    /** Scans once. */
    @Benchmark
    public void scan(Blackhole results) {
        scans++;
        scan.accept(results);
    }

    /** Refuses a run in which the driver had less to do than was meant. */
    @TearDown
    public void check() {
        // Less one, for a first step that was not yet due. While a key rests, Charpanel does not scan every row.
        if (board.pinReads() < (scans - 1) * side * (held && driver == Driver.DIOZERO ? side : 1)) {
            throw new IllegalStateException(board.pinReads() + " pin reads are too few for " + scans + " scans");
        }
        if (!List.copyOf(keysDown.get()).equals(held ? List.of(matrix.heldKey()) : List.of())) {
            throw new IllegalStateException("The driver takes the wrong keys to be down: " + keysDown.get());
        }
    }
}
