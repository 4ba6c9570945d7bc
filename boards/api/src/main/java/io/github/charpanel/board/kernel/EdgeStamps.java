package io.github.charpanel.board.kernel;

import io.github.charpanel.board.Clock;

/** The times that the kernel gives the edges of its lines. Java and the kernel both count CLOCK_MONOTONIC. */
public final class EdgeStamps {
    private static final int SAMPLES = 5;
    private static final long NANOS_PER_MILLI = 1_000_000;

    /** The CLOCK_MONOTONIC value at which the system clock was 0. It is fixed, so that edges keep their order and distances. */
    public static final long ORIGIN = origin();

    private EdgeStamps() {}

    private static long origin() {
        long origin = Long.MAX_VALUE;
        // A pause between the two readings makes a sample too large.
        for (int i = 0; i < SAMPLES; i++) {
            long now = Clock.system().now();
            origin = Math.min(origin, System.nanoTime() - now);
        }
        return origin;
    }

    /** Converts a kernel timestamp to the system clock's time, from 0 to {@code now}. */
    public static long time(long timestamp, long now) {
        long time = timestamp - ORIGIN;
        if (time > now) {
            // A kernel before 5.7 uses the wall clock, which lies far ahead.
            time = now - Math.max(0, System.currentTimeMillis() * NANOS_PER_MILLI - timestamp);
            time = time < 0 ? now : time;
        }
        return timestamp <= 0 ? now : Math.max(0, time);
    }
}
