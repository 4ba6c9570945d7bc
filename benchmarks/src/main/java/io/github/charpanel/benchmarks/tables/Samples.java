package io.github.charpanel.benchmarks.tables;

import java.util.ArrayList;
import java.util.List;

/** Repeated timings, in nanoseconds. */
public final class Samples {
    private final List<Long> values = new ArrayList<>();

    /** Keeps one timing. */
    public void add(long nanos) {
        values.add(nanos);
    }

    /** Returns the middle one. */
    public long median() {
        return percentile(50);
    }

    /** Returns the least sample that this share of all samples do not exceed. */
    public long percentile(int percent) {
        return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
    }
}
