package io.github.charpanel.panel.hookup;

import java.util.ArrayList;
import java.util.List;

/**
 * Pins, in the order in which they were given.
 *
 * @param numbers as the board takes them
 * @param names as they were written
 */
public record Pins(List<Integer> numbers, List<String> names) {
    /** Copies the lists. */
    public Pins {
        numbers = List.copyOf(numbers);
        names = List.copyOf(names);
    }

    /** Returns pins that go by their numbers. */
    public static Pins of(int... pins) {
        List<Integer> numbers = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int pin : pins) {
            numbers.add(pin);
            names.add(String.valueOf(pin));
        }
        return new Pins(numbers, names);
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
        int[] array = new int[count()];
        for (int i = 0; i < array.length; i++) {
            array[i] = get(i);
        }
        return array;
    }

    @Override
    public String toString() {
        return String.join(",", names);
    }
}
