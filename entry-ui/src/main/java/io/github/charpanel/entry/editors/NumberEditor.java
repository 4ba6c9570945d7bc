package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.lcd.Cursor;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/**
 * A number, typed from left to right as on a calculator.
 *
 * @param <T> the type of the value, whose {@code toString} is a decimal number
 */
public final class NumberEditor<T extends Number> implements Editor<T> {
    private final NumberRange range;
    private final Function<BigDecimal, T> convert;
    private boolean negative;
    /** The digits and the point, without the sign. */
    private String typed = "";
    /** An initial number often fills the field, so typing replaces it unless it has been edited. */
    private boolean untouched;
    /** Whether the sign keys pressed over an initial number ask for a minus on the one that replaces it. */
    private boolean minusTyped;

    private NumberEditor(NumberRange range, Function<BigDecimal, T> convert) {
        this.range = range;
        this.convert = convert;
    }

    /** Returns this kind of field, given how a number in the range becomes a value. */
    public static <T extends Number> Kind<T> kind(
            BigDecimal min, BigDecimal max, int decimals, Function<BigDecimal, T> convert) {
        NumberRange range = new NumberRange(min, max, decimals);
        return (minLength, maxLength) -> new NumberEditor<>(range, convert);
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        if (range.isSigned()) {
            keys.firstSpare(Action.SIGN).tap(Action.SIGN, '-');
        }
        if (range.hasPoint()) {
            keys.secondSpare(Action.POINT).tap(Action.POINT, '.');
        }
        if (keys.isTwelve()) {
            keys.tap(range.hasPoint() ? Action.POINT : Action.BACKSPACE, '*').hold(Action.CLEAR, '*');
            if (range.isSigned()) {
                keys.hold(Action.SIGN, '0');
            }
        }
    }

    @Override
    public void load(T value) {
        BigDecimal number = new BigDecimal(value.toString());
        if (range.problem(number).isPresent()) {
            throw new IllegalArgumentException(
                    "The initial value %s is out of range; give %s to %s".formatted(value, range.min(), range.max()));
        }
        NumberRange.checkTypable("The initial value", number, range.decimals());
        negative = number.signum() < 0;
        typed = number.abs()
                .setScale(Math.max(0, Math.min(number.scale(), range.decimals())))
                .toPlainString();
        untouched = true;
        minusTyped = false;
    }

    @Override
    public boolean type(char digit, long time) {
        replaceInitial();
        String longer = typed.equals("0") ? String.valueOf(digit) : typed + digit;
        int point = longer.indexOf('.');
        boolean fits =
                point < 0 ? longer.length() <= range.wholeDigits() : longer.length() - point <= range.decimals() + 1;
        if (fits) {
            typed = longer;
        }
        return fits;
    }

    @Override
    public boolean apply(Action action) {
        if (action == Action.POINT && range.hasPoint()) {
            replaceInitial();
        }
        if (action == Action.POINT && range.hasPoint() && !typed.contains(".")) {
            typed = typed.isEmpty() ? "0." : typed + ".";
        } else if (action == Action.SIGN && range.isSigned()) {
            negative = !negative;
            minusTyped = !minusTyped;
            return true;
        } else if (action == Action.BACKSPACE && !typed.isEmpty()) {
            typed = typed.substring(0, typed.length() - 1);
        } else if (action == Action.BACKSPACE && negative) {
            negative = false;
        } else {
            return false;
        }
        untouched = false;
        return true;
    }

    @Override
    public void clear() {
        negative = false;
        typed = "";
        untouched = false;
    }

    @Override
    public Optional<String> problem() {
        return typed.isEmpty() ? Optional.of("No number") : range.problem(number());
    }

    @Override
    public T value() {
        return convert.apply(number());
    }

    @Override
    public Focus focus() {
        return new Focus(1, 0, line(0).length(), range.width(), Cursor.BLINK);
    }

    @Override
    public String line(int index) {
        return negative ? "-" + typed : typed;
    }

    private void replaceInitial() {
        if (untouched) {
            clear();
            negative = minusTyped;
        }
    }

    private BigDecimal number() {
        return new BigDecimal(line(0)).setScale(range.decimals());
    }
}
