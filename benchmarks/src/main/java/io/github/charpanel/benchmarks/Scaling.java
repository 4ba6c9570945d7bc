package io.github.charpanel.benchmarks;

import static io.github.charpanel.benchmarks.Driver.CHARPANEL;
import static io.github.charpanel.benchmarks.tables.Figures.ratio;

import io.github.charpanel.benchmarks.rigs.LcdWiring;
import io.github.charpanel.benchmarks.rigs.Matrix;
import io.github.charpanel.benchmarks.rigs.Screens;
import io.github.charpanel.benchmarks.tables.Figures;
import io.github.charpanel.benchmarks.tables.Row;
import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Geometry;
import java.util.List;
import java.util.function.DoubleFunction;
import org.openjdk.jmh.runner.RunnerException;

/** Whether cost grows faster than the number of cells or keys. */
final class Scaling {
    private static final Geometry SMALL_PANEL = Geometry.of(16, 2);
    private static final Geometry LARGE_PANEL = Geometry.of(40, 4);
    private static final int SMALL_SIDE = 4;
    private static final int LARGE_SIDE = 16;

    private Scaling() {}

    static List<Row> rows() throws RunnerException {
        Growth frameCpu = ofPanels(
                JmhScore.ofFrame(CHARPANEL, SMALL_PANEL).nanos(),
                JmhScore.ofFrame(CHARPANEL, LARGE_PANEL).nanos());
        Growth scanCpu = ofKeypads(
                JmhScore.ofScan(CHARPANEL, SMALL_SIDE, true).nanos(),
                JmhScore.ofScan(CHARPANEL, LARGE_SIDE, true).nanos());
        Growth wire = frameWireTime();
        Growth accesses = scanPinAccesses();
        return List.of(
                wire.row("Wire time of a whole frame, 16x2 and 40x4", Figures::time)
                        .counted(wire.isInProportion()),
                frameCpu.row("CPU for that frame", Figures::time).timed(frameCpu.isInProportion()),
                accesses.row("Pin accesses of a scan with a key down, 4x4 and 16x16", Figures::number)
                        .counted(accesses.isInProportion()),
                scanCpu.row("CPU for a step while that key rests", Figures::time)
                        .timed(scanCpu.isInProportion()));
    }

    static Growth frameWireTime() {
        return ofPanels(wireNanos(SMALL_PANEL), wireNanos(LARGE_PANEL));
    }

    static Growth scanPinAccesses() {
        return ofKeypads(pinAccesses(Matrix.of(SMALL_SIDE)), pinAccesses(Matrix.of(LARGE_SIDE)));
    }

    private static Growth ofPanels(double small, double large) {
        double cells = LARGE_PANEL.columns() * LARGE_PANEL.rows();
        return new Growth(small, large, cells / (SMALL_PANEL.columns() * SMALL_PANEL.rows()));
    }

    private static Growth ofKeypads(double small, double large) {
        return new Growth(small, large, Math.pow((double) LARGE_SIDE / SMALL_SIDE, 2));
    }

    private static double wireNanos(Geometry size) {
        List<String[]> screens = Screens.inTurn(Screens.allCellsChanging(size), 10);
        return UpdateCost.ofCharpanel(ManualClock.create(), LcdWiring.PCF8574, size, screens)
                .wireNanos();
    }

    private static double pinAccesses(Matrix matrix) {
        try (SimulatedBoard board = SimulatedBoard.create()) {
            matrix.attach(board).press(matrix.heldKey());
            Keypad<Character> keypad = matrix.charpanel(board).passive().open();
            board.clock().waitUntil(keypad.step());
            board.resetTraffic();
            keypad.step();
            return (double) KeypadCost.pinAccesses(board);
        }
    }

    /** A cost at two sizes, and how many times more work the larger is. */
    record Growth(double small, double large, double work) {
        boolean isInProportion() {
            return large / small <= work;
        }

        private Row row(String cost, DoubleFunction<String> unit) {
            return Row.of(cost, unit.apply(small), unit.apply(large), ratio(large, small), "at most " + ratio(work, 1));
        }
    }
}
