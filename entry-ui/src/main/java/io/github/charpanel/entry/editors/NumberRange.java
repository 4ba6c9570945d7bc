package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.keys.Step;
import java.math.BigDecimal;
import java.math.RoundingMode;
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

    boolean contains(BigDecimal number) {
        return number.compareTo(min) >= 0 && number.compareTo(max) <= 0;
    }

    /** Returns whether a number in the range can begin with its point. */
    boolean hasFractions() {
        return min.compareTo(BigDecimal.ONE) < 0 && max.compareTo(BigDecimal.ONE.negate()) > 0;
    }

    /** Returns the number with all of its decimals. One that could not be typed is not rounded to another. */
    String format(BigDecimal number) {
        int scale = Math.max(decimals, number.stripTrailingZeros().scale());
        boolean huge = scale > MOST_DIGITS || wholeDigitsOf(number) > MOST_DIGITS;
        return huge ? number.toString() : number.setScale(scale).toPlainString();
    }

    /** Returns the number that a step leads to, among those that are whole steps above the minimum. */
    BigDecimal step(BigDecimal from, BigDecimal size, Step step) {
        BigDecimal last = max.subtract(min).divide(size, 0, RoundingMode.FLOOR);
        long by = step.within(last.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValueExact());
        BigDecimal index = from.subtract(min).divide(size, 0, by > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return min.add(size.multiply(
                index.add(BigDecimal.valueOf(by)).max(BigDecimal.ZERO).min(last)));
    }

    /** Returns this number if it can be typed and is in range, or else the nearest that is a whole step. */
    BigDecimal nearest(BigDecimal number, BigDecimal step) {
        if (contains(number) && number.stripTrailingZeros().scale() <= decimals) {
            return number;
        }
        BigDecimal last = max.subtract(min).divide(step, 0, RoundingMode.FLOOR);
        BigDecimal index = number.max(min).min(max).subtract(min).divide(step, 0, RoundingMode.HALF_UP);
        return min.add(step.multiply(index.min(last))).setScale(decimals);
    }

    Optional<Problem> problem(BigDecimal number, BigDecimal step) {
        if (number.compareTo(min) < 0) {
            return Optional.of(new Problem("Min {0}", min.toPlainString()));
        }
        if (number.compareTo(max) > 0) {
            return Optional.of(new Problem("Max {0}", max.toPlainString()));
        }
        boolean onStep = number.subtract(min).remainder(step).signum() == 0;
        return onStep ? Optional.empty() : Optional.of(new Problem("Steps of {0}", step.toPlainString()));
    }
}
