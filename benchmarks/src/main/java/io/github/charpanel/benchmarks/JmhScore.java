package io.github.charpanel.benchmarks;

import io.github.charpanel.benchmarks.tables.Figures;
import io.github.charpanel.lcd.Geometry;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The median time of one operation of a JMH benchmark, and the whole bytes that it allocates. */
record JmhScore(double nanos, long bytes) {
    private static final TimeValue ITERATION = TimeValue.milliseconds(500);

    static JmhScore ofFrame(Driver driver, Geometry size) throws RunnerException {
        return run(options(FrameBenchmark.class, driver)
                .param("columns", String.valueOf(size.columns()))
                .param("rows", String.valueOf(size.rows())));
    }

    static JmhScore ofScan(Driver driver, int side, boolean held) throws RunnerException {
        return run(options(ScanBenchmark.class, driver)
                .param("side", String.valueOf(side))
                .param("held", String.valueOf(held)));
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark, Driver driver) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .param("driver", driver.name())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(ITERATION)
                .measurementIterations(5)
                .measurementTime(ITERATION)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static JmhScore run(ChainedOptionsBuilder options) throws RunnerException {
        RunResult result = new Runner(options.build()).runSingle();
        return new JmhScore(
                result.getPrimaryResult().getStatistics().getPercentile(50),
                Math.round(Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore()));
    }

    @Override
    public String toString() {
        return Figures.time(nanos) + ", " + Figures.count(bytes) + " bytes";
    }
}
