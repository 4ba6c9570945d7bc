package io.github.charpanel.benchmarks.rigs;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import java.util.function.LongUnaryOperator;

/** Real time with the waits cut out: a driver still pays for each look at the system's clock. For one thread. */
public final class SkippingClock implements Clock {
    private long skipped;

    @Override
    public long now() {
        return Clock.system().now() + skipped;
    }

    @Override
    public void waitUntil(long deadline) {
        skipped += Math.max(0, deadline - now());
    }

    @Override
    public void park(long deadline) {
        waitUntil(deadline);
    }

    @Override
    public Worker start(String name, LongUnaryOperator step) {
        throw new UnsupportedOperationException(name + " cannot run: this clock serves one thread");
    }
}
