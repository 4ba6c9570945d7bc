package io.github.charpanel.benchmarks.soak;

import static io.github.charpanel.benchmarks.tables.Figures.count;

import io.github.charpanel.benchmarks.tables.Row;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.function.UnaryOperator;

/** A million presses, and whether anything was lost or has grown. */
public final class Soak {
    private static final long PRESSES = 1_000_000;

    /** By now every class is loaded and every buffer has its size. */
    private static final long SETTLED = PRESSES / 10;

    /** One small object left behind by each accident, let alone each press, would take more. */
    private static final long FLAT_HEAP_BYTES = 64 * 1024;

    private Soak() {}

    /** Runs the soak. */
    public static List<Row> rows() throws InterruptedException {
        try (SoakRig rig = new SoakRig(SoakRig::healing, UnaryOperator.identity())) {
            // Measuring loads classes of its own, which must not count as growth.
            Footprint.of(rig);
            rig.typeUntil(SETTLED);
            Footprint early = Footprint.of(rig);
            rig.typeUntil(PRESSES);
            Footprint late = Footprint.of(rig);
            return List.of(
                    Row.of(
                                    count(rig.presses) + " bouncing presses in "
                                            + rig.elapsed().toHours() + " simulated hours",
                                    "%s keys taken; %s of %s codes wrong"
                                            .formatted(count(rig.keysTaken), count(rig.wrongCodes), count(rig.codes)),
                                    "no key lost or doubled")
                            .counted(rig.keysTaken == rig.presses && rig.wrongCodes == 0),
                    Row.of(
                                    count(rig.accidents) + " accidents to the LCD",
                                    "%s screens wrong; %s other codes with a fault"
                                            .formatted(count(rig.wrongScreens), count(rig.faultyCodes)),
                                    "right after each repair")
                            .counted(rig.wrongScreens == 0 && rig.faultyCodes == 0),
                    Row.of(
                                    count(rig.keypadAccidents) + " shorts, stuck keys and stalls during further codes",
                                    "%s warnings; %s codes wrong without one"
                                            .formatted(count(rig.warnings), count(rig.silentErrors)),
                                    "right, or warned first")
                            .counted(rig.silentErrors == 0),
                    Row.of(
                                    "Live heap after a tenth of the run, and at its end",
                                    count(early.heapBytes() / 1024) + " and " + count(late.heapBytes() / 1024) + " KiB",
                                    "flat: at most " + FLAT_HEAP_BYTES / 1024 + " KiB more")
                            .counted(late.heapBytes() - early.heapBytes() <= FLAT_HEAP_BYTES),
                    Row.of(
                                    "Threads, and the clock's workers, at the same points",
                                    "%d and %d threads; %d and %d workers"
                                            .formatted(
                                                    early.threads(), late.threads(), early.workers(), late.workers()),
                                    "flat")
                            .counted(late.threads() <= early.threads() && late.workers() == early.workers()));
        }
    }

    private record Footprint(long heapBytes, int threads, int workers) {
        static Footprint of(SoakRig rig) {
            ManagementFactory.getMemoryMXBean().gc();
            long live = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                    .sum();
            return new Footprint(live, ManagementFactory.getThreadMXBean().getThreadCount(), rig.workers());
        }
    }
}
