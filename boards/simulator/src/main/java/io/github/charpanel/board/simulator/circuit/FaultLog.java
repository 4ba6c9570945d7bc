package io.github.charpanel.board.simulator.circuit;

import io.github.charpanel.board.simulator.Fault;
import java.util.ArrayList;
import java.util.List;

/** The faults of one board. It keeps the first ones, which explain the rest, and only counts the others. */
public final class FaultLog {
    private static final int KEPT = 100;

    private final Factory factory;
    private final List<Fault> faults = new ArrayList<>();
    private long dropped;
    private boolean muted;

    /** Makes an empty log. */
    public FaultLog(Factory factory) {
        this.factory = factory;
    }

    /** Records a fault, except during {@link #runWithoutRecording}. */
    public void add(Fault.Kind kind, long time, String what) {
        if (muted) {
            return;
        }
        if (faults.size() < KEPT) {
            faults.add(factory.create(kind, time, what));
        } else {
            dropped++;
        }
    }

    /** Runs an injected failure, whose faults are not caused by the program under test. */
    public void runWithoutRecording(Runnable action) {
        muted = true;
        try {
            action.run();
        } finally {
            muted = false;
        }
    }

    /** Returns the faults that were kept, oldest first. */
    public List<Fault> list() {
        return List.copyOf(faults);
    }

    /** Forgets every fault. */
    public void clear() {
        faults.clear();
        dropped = 0;
    }

    /** Throws an AssertionError that lists the faults, if there are any. */
    public void failIfAny() {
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

    /** The constructor of {@link Fault}, which only the exported package can reach. */
    public interface Factory {
        /** Returns a new fault. */
        Fault create(Fault.Kind kind, long time, String what);
    }
}
