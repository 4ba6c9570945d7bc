package io.github.charpanel.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.Locale;

/** How figures are written, in any locale. Times are nanoseconds. */
final class Figures {
    static final long MICROSECOND = 1_000;
    static final long MILLISECOND = 1_000_000;

    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Figures() {}

    static String time(double nanos) {
        if (nanos < MICROSECOND) {
            return number(nanos) + " ns";
        }
        return nanos < MILLISECOND ? number(nanos / MICROSECOND) + " µs" : number(nanos / MILLISECOND) + " ms";
    }

    static String time(long nanos) {
        return time((double) nanos);
    }

    static String ratio(double dividend, double divisor) {
        return number(dividend / divisor) + "×";
    }

    static String number(double value) {
        return NumberFormat.getInstance(Locale.ROOT)
                .format(BigDecimal.valueOf(value).round(THREE_DIGITS));
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
