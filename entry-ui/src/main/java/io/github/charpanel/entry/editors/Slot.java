package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.keys.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** One part of a value in parts, while it is being edited. */
public final class Slot {
    /** Stands for a digit that is yet to be typed. */
    public static final char BLANK = '_';

    /**
     * What a part can hold.
     *
     * @param start where stepping begins while the part is blank
     * @param labels what each number shows as, or none for digits
     * @param limit a maximum that follows from the parts before
     */
    public record Shape(
            int min, int max, int start, List<String> labels, String suffix, ToIntFunction<List<Integer>> limit) {
        boolean hasLabels() {
            return !labels.isEmpty();
        }

        int most(List<Integer> earlier) {
            return Math.max(min, Math.min(max, limit.applyAsInt(List.copyOf(earlier))));
        }

        String text(int number, Words words) {
            if (hasLabels() && number >= 0 && number <= max) {
                return words.label(labels.get(number));
            }
            return number < 0 ? Integer.toString(number) : padded(number, width());
        }

        private int width() {
            return Integer.toString(max).length();
        }
    }

    final Shape shape;
    private final Words words;
    private int number;
    /** What the person set. It comes back when the limit allows, so that 31 January can step to 31 March. */
    private int wanted;

    private int digits;

    Slot(Shape shape, Words words) {
        this.words = words;
        this.shape = shape;
        this.digits = shape.hasLabels() ? shape.width() : 0;
    }

    Slot copy() {
        Slot copy = new Slot(shape, words);
        copy.set(number, digits);
        copy.wanted = wanted;
        return copy;
    }

    int number() {
        return number;
    }

    boolean isComplete() {
        return digits == shape.width();
    }

    boolean isBegun() {
        return digits > 0 && !isComplete();
    }

    boolean isWithin(int most) {
        return isComplete() && number >= shape.min() && number <= most;
    }

    void set(int value) {
        set(value, shape.width());
    }

    private void set(int value, int known) {
        number = value;
        wanted = value;
        digits = known;
    }

    void type(int digit) {
        if (isComplete()) {
            erase();
        }
        set(number * 10 + digit, digits + 1);
    }

    void complete() {
        set(number);
    }

    boolean backspace() {
        if (shape.hasLabels() || digits == 0) {
            return false;
        }
        set(number / 10, digits - 1);
        return true;
    }

    void erase() {
        if (!shape.hasLabels()) {
            set(0, 0);
        }
    }

    void step(Step step, int most) {
        int min = shape.min();
        if (digits == 0) {
            set(step.direction() < 0 && shape.start() == min ? most : Math.min(shape.start(), most));
        } else if (number < min || number > most) {
            set(number < min ? min : most);
        } else {
            set(min + step.wrap(number - min, most - min + 1));
        }
    }

    void keepWithin(int most) {
        if (isComplete() && wanted <= shape.max()) {
            number = Math.min(wanted, most);
        }
    }

    Optional<Problem> problem(int most) {
        if (isWithin(most)) {
            return Optional.empty();
        }
        if (!isComplete()) {
            return Optional.of(Problem.TOO_SHORT);
        }
        return Optional.of(
                number > most
                        ? new Problem("Max {0}", shape.text(most, words))
                        : new Problem("Min {0}", shape.text(shape.min(), words)));
    }

    /** Returns where the cursor is in the text: on the first blank, or else on the last character. */
    int cursor() {
        return isComplete() ? text().length() - 1 : digits;
    }

    String text() {
        if (isComplete()) {
            return shape.text(number, words);
        }
        return (digits == 0 ? "" : padded(number, digits))
                + String.valueOf(BLANK).repeat(shape.width() - digits);
    }

    private static String padded(int number, int width) {
        String text = Integer.toString(number);
        return "0".repeat(Math.max(0, width - text.length())) + text;
    }
}
