package io.github.charpanel.board.simulator.circuit;

import java.math.BigDecimal;
import java.time.Duration;

/** Times as the simulator counts them. */
public final class Nanos {
    /** Before anything happened, yet safe to subtract from. */
    public static final long LONG_AGO = Long.MIN_VALUE / 4;

    private static final Duration LONGEST = Duration.ofDays(3650);

    private Nanos() {}

    /** Converts a time, and refuses one that is negative or over ten years. */
    public static long of(String what, Duration time) {
        if (time.isNegative() || time.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException(what + " is " + time + ", but must be from zero to ten years");
        }
        return time.toNanos();
    }

    /** Returns how long this many clock periods last, rounded up. */
    public static long ofClocks(long clocks, int hertz) {
        return (clocks * 1_000_000_000L + hertz - 1) / hertz;
    }

    /** Writes a time exactly, in ns, µs or ms. */
    public static String text(long nanos) {
        if (nanos < 1_000) {
            return nanos + " ns";
        }
        return nanos < 1_000_000 ? scaled(nanos, 3) + " µs" : scaled(nanos, 6) + " ms";
    }

    private static String scaled(long nanos, int decimals) {
        return BigDecimal.valueOf(nanos, decimals).stripTrailingZeros().toPlainString();
    }
}
