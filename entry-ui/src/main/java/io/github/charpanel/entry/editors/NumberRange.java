package io.github.charpanel.entry.editors;

import java.math.BigDecimal;
import java.util.Optional;

/** The numbers that a field takes. */
record NumberRange(BigDecimal min, BigDecimal max, int decimals) {
    private static final int MOST_DIGITS = 100;

    NumberRange {
        if (min.compareTo(max) > 0) {
            throw new IllegalArgumentException(
                    "The range from %s to %s is empty; give the minimum first".formatted(min, max));
        }
        if (decimals < 0 || decimals > MOST_DIGITS) {
            throw new IllegalArgumentException(
                    "A number cannot have %d decimals; give 0 to %d".formatted(decimals, MOST_DIGITS));
        }
        checkTypable("The minimum", min, decimals);
        checkTypable("The maximum", max, decimals);
    }

    static void checkTypable(String what, BigDecimal number, int decimals) {
        if (number.stripTrailingZeros().scale() > decimals || wholeDigitsOf(number) > MOST_DIGITS) {
            throw new IllegalArgumentException("%s %s cannot be typed; give at most %d whole digits and %d decimals"
                    .formatted(what, number, MOST_DIGITS, decimals));
        }
    }

    private static long wholeDigitsOf(BigDecimal number) {
        return number.signum() == 0 ? 1 : Math.max(1, (long) number.precision() - number.scale());
    }

    int wholeDigits() {
        return (int) Math.max(wholeDigitsOf(min), wholeDigitsOf(max));
    }

    boolean hasPoint() {
        return decimals > 0;
    }

    boolean isSigned() {
        return min.signum() < 0;
    }

    /** Returns the length of the longest text that can be typed. */
    int width() {
        return (isSigned() ? 1 : 0) + wholeDigits() + (hasPoint() ? 1 + decimals : 0);
    }

    Optional<String> problem(BigDecimal number) {
        if (number.compareTo(min) < 0) {
            return Optional.of("Min " + min.toPlainString());
        }
        return number.compareTo(max) > 0 ? Optional.of("Max " + max.toPlainString()) : Optional.empty();
    }
}
