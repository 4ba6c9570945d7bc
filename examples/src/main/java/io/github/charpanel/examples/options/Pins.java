package io.github.charpanel.examples.options;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** GPIO numbers, in the order in which they were given. */
public record Pins(List<Integer> numbers) {
    /** Copies the list. */
    public Pins {
        numbers = List.copyOf(numbers);
    }

    /** Returns these pins. */
    public static Pins of(int... numbers) {
        return new Pins(Arrays.stream(numbers).boxed().toList());
    }

    /** Reads decimal numbers that are separated by commas or spaces. */
    public static Pins parse(String text) {
        String list = text.strip();
        if (!list.matches("[0-9]{1,6}+(?:(?:\\s*+,\\s*+|\\s++)[0-9]{1,6}+){0,31}+,?")) {
            throw Values.bad(text, "give up to 32 GPIO numbers, such as 25 or 5,6,13,19");
        }
        return new Pins(Pattern.compile("[\\s,]+")
                .splitAsStream(list)
                .map(Integer::valueOf)
                .toList());
    }

    /** Returns how many there are. */
    public int count() {
        return numbers.size();
    }

    /** Returns one of them. */
    public int get(int index) {
        return numbers.get(index);
    }

    /** Returns them as the drivers take them. */
    public int[] toArray() {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public String toString() {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
