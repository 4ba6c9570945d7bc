package io.github.charpanel.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Repeated timings, in nanoseconds. */
final class Samples {
    private final List<Long> values = new ArrayList<>();

    void add(long nanos) {
        values.add(nanos);
    }

    long median() {
        return percentile(50);
    }

    /** Returns the least sample that this share of all samples do not exceed. */
    long percentile(int percent) {
        return values.stream().sorted().toList().get((values.size() * percent + 99) / 100 - 1);
    }
}
