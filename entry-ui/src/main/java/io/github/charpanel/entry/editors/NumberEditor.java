package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.entry.keys.Step;
import io.github.charpanel.lcd.Cursor;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A number, typed from left to right as on a calculator, or stepped.
 *
 * @param <T> the type of the value, whose {@code toString} is a decimal number
 */
public final class NumberEditor<T extends Number> implements Editor<T> {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d{1,200}(\\.\\d{0,200})?|\\.\\d{1,200})");

    private final NumberRange range;
    private final Function<BigDecimal, T> convert;
    private final Options options;
    private final BigDecimal stepSize;
    private boolean negative;
    /** The digits and the point, without the sign. */
    private String typed = "";
    /** An initial or stepped number often fills the field, so typing replaces it unless it has been edited. */
    private boolean replaceOnNextDigit;
    /** Whether the sign keys pressed over an initial number ask for a minus on the one that replaces it. */
    private boolean minusTyped;

    private NumberEditor(NumberRange range, Function<BigDecimal, T> convert, Options options) {
        this.range = range;
        this.convert = convert;
        this.options = options;
        this.stepSize = Objects.requireNonNullElse(options.step(), BigDecimal.valueOf(1, range.decimals()));
        if (stepSize.signum() <= 0) {
            throw new IllegalArgumentException("A step of " + stepSize + " leads nowhere; give more than zero");
        }
        NumberRange.checkTypable("The step", stepSize, range.decimals());
    }

    /** Returns this kind of field, given how a number in the range becomes a value. */
    public static <T extends Number> Kind<T> kind(
            BigDecimal min, BigDecimal max, int decimals, Function<BigDecimal, T> convert) {
        NumberRange range = new NumberRange(min, max, decimals);
        return options -> new NumberEditor<>(range, convert, options);
    }

    @Override
    public boolean is(Trait trait) {
        return trait == Trait.NUMBER || trait == Trait.FIGURE;
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        // Bound even where they cannot be taken, since the digits would then mean another number.
        keys.firstSpare(Action.SIGN)
                .tap(Action.SIGN, '-')
                .secondSpare(Action.POINT)
                .tap(Action.POINT, '.');
        keys.stepWith(Action.NEXT);
        if (keys.isTwelveKeyPad()) {
            keys.tap(Action.POINT, '*').tap(Action.BACKSPACE, '*').hold(Action.CLEAR, '*');
            if (range.isSigned()) {
                keys.hold(Action.SIGN, '0');
            }
        }
    }

    @Override
    public void load(String what, T value) {
        loadNumber(what, new BigDecimal(value.toString()));
    }

    @Override
    public T nearest(T value) {
        return convert.apply(range.nearest(new BigDecimal(value.toString()), stepSize));
    }

    @Override
    public void parse(String text) {
        if (!DECIMAL.matcher(text.strip()).matches()) {
            throw new IllegalArgumentException(
                    "The value \"" + text + "\" is no number; give digits, with a point before any decimals");
        }
        loadNumber("The value", new BigDecimal(text.strip()));
    }

    @Override
    public String toText(T value) {
        return range.format(new BigDecimal(value.toString()));
    }

    private void loadNumber(String what, BigDecimal number) {
        if (!range.contains(number)) {
            throw new IllegalArgumentException(
                    "%s %s is out of range; give %s to %s".formatted(what, number, range.min(), range.max()));
        }
        NumberRange.checkTypable(what, number, range.decimals());
        show(number.setScale(Math.max(0, Math.min(number.scale(), range.decimals()))));
    }

    private void show(BigDecimal number) {
        negative = number.signum() < 0;
        typed = number.abs().toPlainString();
        replaceOnTyping();
    }

    @Override
    public boolean replaceOnTyping() {
        replaceOnNextDigit = !typed.isEmpty();
        negative &= replaceOnNextDigit;
        minusTyped = false;
        return true;
    }

    @Override
    public Runnable checkpoint() {
        boolean wasNegative = negative;
        String wasTyped = typed;
        boolean wasReplacing = replaceOnNextDigit;
        boolean wasMinusTyped = minusTyped;
        return () -> {
            minusTyped = wasMinusTyped;
            negative = wasNegative;
            typed = wasTyped;
            replaceOnNextDigit = wasReplacing;
        };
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
    public Problem refusal() {
        return Problem.TOO_LONG;
    }

    @Override
    public boolean step(Step step) {
        // With no number yet, the first step is to the one nearest zero.
        BigDecimal next = typed.isEmpty()
                ? range.step(stepSize.negate(), stepSize, new Step(1, 0))
                : range.step(number(), stepSize, step);
        if (!typed.isEmpty() && range.contains(number()) && next.compareTo(number()) != step.direction()) {
            return false;
        }
        show(next.setScale(range.decimals()));
        return true;
    }

    @Override
    public boolean apply(Action action) {
        // If no value lies between -1 and 1 and the initial one has a point, the key is left to act as backspace.
        if (action == Action.POINT && range.hasPoint() && (range.hasFractions() || !typed.contains("."))) {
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
        replaceOnNextDigit = false;
        return true;
    }

    @Override
    public void clear() {
        negative = false;
        typed = "";
        replaceOnNextDigit = false;
    }

    @Override
    public Optional<Problem> problem() {
        return typed.isEmpty() ? Optional.of(new Problem("No number")) : range.problem(number(), stepSize);
    }

    @Override
    public T value() {
        return convert.apply(number());
    }

    @Override
    public Optional<String> format(T value) {
        return Optional.of(
                range.format(new BigDecimal(value.toString())) + options.words().label(options.unit()));
    }

    @Override
    public Focus focus() {
        int end = line(0).length();
        return replaceOnNextDigit && !options.unit().isEmpty()
                ? new Focus(1, 0, end - 1, range.width(), Cursor.UNDERLINE)
                : new Focus(1, 0, end, range.width(), Cursor.BLINK);
    }

    /** While the number is being typed, a blank keeps the cursor off its unit. */
    @Override
    public String unit() {
        String unit = options.words().label(options.unit());
        return replaceOnNextDigit || unit.startsWith(" ") ? unit : " " + unit;
    }

    @Override
    public String line(int index) {
        return negative ? "-" + typed : typed;
    }

    private void replaceInitial() {
        if (replaceOnNextDigit) {
            clear();
            negative = minusTyped;
        }
    }

    private BigDecimal number() {
        return new BigDecimal(line(0)).setScale(range.decimals());
    }
}
