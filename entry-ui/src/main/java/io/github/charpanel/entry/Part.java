package io.github.charpanel.entry;

import io.github.charpanel.entry.editors.Limits;
import io.github.charpanel.entry.editors.Slot.Shape;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** One part of a value that is {@linkplain Entry#parts asked for in parts}, such as the hour of a time. Immutable. */
public final class Part {
    private static final int GREATEST = 999_999_999;

    final Shape shape;

    private Part(Shape shape) {
        this.shape = shape;
    }

    /** Returns a number from {@code min} to {@code max}, both from 0 to 999,999,999. It has as many digits as {@code max}. */
    public static Part number(int min, int max) {
        if (min < 0 || min > max || max > GREATEST) {
            throw new IllegalArgumentException(
                    "A part cannot go from %d to %d; give the minimum first, and both from 0 to %d"
                            .formatted(min, max, GREATEST));
        }
        return new Part(new Shape(min, max, min, List.of(), "", earlier -> max));
    }

    /**
     * Returns a part that steps through these labels, such as {@code AM} and {@code PM} or the letters of a serial
     * number. Its number is the label's index. On a keypad, 2 and 8 step it, and 4 and 6 leave it.
     */
    public static Part oneOf(List<String> labels) {
        Limits.count("A part", labels.size(), "labels", Limits.OPTIONS);
        List<String> copy = List.copyOf(labels);
        copy.forEach(label -> Limits.text("A label", label));
        if (copy.isEmpty() || copy.contains("")) {
            throw new IllegalArgumentException("A part needs at least one label, and none that is empty");
        }
        return new Part(new Shape(0, copy.size() - 1, 0, copy, "", earlier -> Integer.MAX_VALUE));
    }

    /** Returns this part with a separator or a unit after it. */
    public Part followedBy(String text) {
        return with(shape.start(), Limits.text("The text after a part", text), shape.limit());
    }

    /**
     * Returns this part with a maximum that depends on the parts before it, as a day's does on the year and the month.
     * The function is given their numbers, and only when all are valid. Stepping an earlier part brings this one down
     * to its maximum; a greater number that was typed is refused.
     */
    public Part atMost(ToIntFunction<List<Integer>> maximum) {
        return with(shape.start(), shape.suffix(), Objects.requireNonNull(maximum, "maximum"));
    }

    /** Returns this part with the number that the first step gives while it is blank, in place of an end of its range. */
    public Part startingAt(int number) {
        if (number < shape.min() || number > shape.max()) {
            throw new IllegalArgumentException(
                    "A part cannot start at %d; give %d to %d".formatted(number, shape.min(), shape.max()));
        }
        return with(number, shape.suffix(), shape.limit());
    }

    private Part with(int start, String suffix, ToIntFunction<List<Integer>> limit) {
        return new Part(new Shape(shape.min(), shape.max(), start, shape.labels(), suffix, limit));
    }
}
