package io.github.charpanel.examples.apps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** An exact quotient, so that a third times three is one. The denominator is never zero. */
record Fraction(BigDecimal numerator, BigDecimal denominator) {
    static Fraction of(BigDecimal number) {
        return new Fraction(number.stripTrailingZeros(), BigDecimal.ONE);
    }

    Fraction plus(BigDecimal number) {
        return new Fraction(numerator.add(number.stripTrailingZeros().multiply(denominator)), denominator);
    }

    Fraction times(BigDecimal number) {
        return new Fraction(numerator.multiply(number.stripTrailingZeros()), denominator);
    }

    Fraction over(BigDecimal number) {
        return new Fraction(numerator, denominator.multiply(number.stripTrailingZeros()));
    }

    /** Returns as many digits as fit in so many columns, with an exponent where that shows more of them. */
    String fitted(int columns) {
        for (int digits = columns; ; digits--) {
            BigDecimal rounded =
                    numerator.divide(denominator, new MathContext(digits)).stripTrailingZeros();
            if (rounded.toPlainString().length() <= columns) {
                return rounded.toPlainString();
            }
            String scientific = String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "E", rounded);
            if (scientific.length() <= columns || digits == 1) {
                return scientific;
            }
        }
    }

    /** Returns every digit, or 16 significant ones if they never end. */
    @Override
    public String toString() {
        BigDecimal quotient;
        try {
            quotient = numerator.divide(denominator);
        } catch (ArithmeticException neverEnds) {
            quotient = numerator.divide(denominator, MathContext.DECIMAL64);
        }
        return quotient.stripTrailingZeros().toPlainString();
    }
}
