package io.github.charpanel.benchmarks;

import static io.github.charpanel.benchmarks.Driver.CHARPANEL;
import static io.github.charpanel.benchmarks.Driver.DIOZERO;
import static io.github.charpanel.benchmarks.tables.Figures.MICROSECOND;
import static io.github.charpanel.benchmarks.tables.Figures.ratio;
import static io.github.charpanel.benchmarks.tables.Figures.time;

import io.github.charpanel.benchmarks.rigs.Screens;
import io.github.charpanel.benchmarks.tables.Row;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** The CPU time and allocation of a frame and of a scan. */
final class CpuCost {
    private CpuCost() {}

    static List<Row> rows() throws RunnerException {
        return List.of(
                row(
                        "CPU for a 20x4 frame of ROM characters, bus time aside; Diozero's spinning cannot be left out",
                        JmhScore.ofFrame(CHARPANEL, Screens.SIZE),
                        JmhScore.ofFrame(DIOZERO, Screens.SIZE),
                        5 * MICROSECOND),
                scan("One 4x4 scan step with no event, pins and settling aside: no key down", false),
                scan("The same with a key resting", true));
    }

    private static Row scan(String work, boolean held) throws RunnerException {
        return row(work, JmhScore.ofScan(CHARPANEL, 4, held), JmhScore.ofScan(DIOZERO, 4, held), MICROSECOND);
    }

    private static Row row(String work, JmhScore ours, JmhScore theirs, long targetNanos) {
        return Row.of(
                        work,
                        "",
                        ours.toString(),
                        theirs.toString(),
                        ratio(theirs.nanos(), ours.nanos()),
                        "under " + time(targetNanos) + ", 0 bytes allocated")
                .counted(ours.bytes() == 0)
                .timed(ours.nanos() < targetNanos);
    }
}
