package io.github.charpanel.board.simulator;

import java.util.ArrayList;
import java.util.List;

/** The faults of one board. It keeps the first ones, which explain the rest, and only counts the others. */
final class FaultLog {
    private static final int KEPT = 100;

    private final List<Fault> faults = new ArrayList<>();
    private long dropped;
    private boolean muted;

    void add(Fault.Kind kind, long time, String what) {
        if (muted) {
            return;
        }
        if (faults.size() < KEPT) {
            faults.add(new Fault(kind, time, what));
        } else {
            dropped++;
        }
    }

    /** Runs something that the program under test is not to blame for. */
    void excuse(Runnable accident) {
        muted = true;
        try {
            accident.run();
        } finally {
            muted = false;
        }
    }

    List<Fault> list() {
        return List.copyOf(faults);
    }

    void clear() {
        faults.clear();
        dropped = 0;
    }

    void failIfAny() {
        if (faults.isEmpty()) {
            return;
        }
        long total = faults.size() + dropped;
        StringBuilder report = new StringBuilder("The simulated board saw " + total);
        report.append(total == 1 ? " fault:" : " faults:");
        faults.forEach(fault -> report.append("\n  ").append(fault));
        if (dropped > 0) {
            report.append("\n  and ").append(dropped).append(" more");
        }
        throw new AssertionError(report.toString());
    }
}
