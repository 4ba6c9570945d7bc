package io.github.charpanel.benchmarks.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.Locale;

/** How figures are written, in any locale. Times are nanoseconds. */
public final class Figures {

    /** In nanoseconds. */
    public static final long MICROSECOND = 1_000;

    /** In nanoseconds. */
    public static final long MILLISECOND = 1_000_000;

    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Figures() {}

    /** Writes a time in the unit that suits it. */
    public static String time(double nanos) {
        if (nanos < MICROSECOND) {
            return number(nanos) + " ns";
        }
        return nanos < MILLISECOND ? number(nanos / MICROSECOND) + " µs" : number(nanos / MILLISECOND) + " ms";
    }

    /** Writes a time in the unit that suits it. */
    public static String time(long nanos) {
        return time((double) nanos);
    }

    /** Writes a quotient, such as {@code 2.91×}. */
    public static String ratio(double dividend, double divisor) {
        return number(dividend / divisor) + "×";
    }

    /** Writes three significant digits. */
    public static String number(double value) {
        return NumberFormat.getInstance(Locale.ROOT)
                .format(BigDecimal.valueOf(value).round(THREE_DIGITS));
    }

    /** Writes every digit, in groups of three. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
