package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.entry.keys.Stride;
import io.github.charpanel.lcd.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A value in parts of fixed width, such as a time. Digits fill the parts from left to right, and steps change the part
 * under the cursor.
 *
 * @param <T> the type of the value
 */
public final class PartsEditor<T> implements Editor<T> {
    private final List<Slot> slots = new ArrayList<>();
    private final Function<List<Integer>, ? extends T> join;
    private final Function<? super T, List<Integer>> split;
    private final Words words;
    /** The part that the next digit goes to: one beyond the last, once that has been typed. */
    private int next;
    /** Typing replaces all of an initial value, lest a digit too few be made up from it. */
    private boolean untouched;
    /** Whoever ends parts with a key, as one types the dots of an address, may leave the last one short too. */
    private boolean separated;

    private PartsEditor(
            List<Slot.Shape> shapes,
            Function<List<Integer>, ? extends T> join,
            Function<? super T, List<Integer>> split,
            Words words) {
        shapes.forEach(shape -> slots.add(new Slot(shape)));
        this.join = join;
        this.split = split;
        this.words = words;
    }

    /** Returns this kind of field, given how the parts' numbers become a value, and the reverse. */
    public static <T> Kind<T> kind(
            List<Slot.Shape> shapes,
            Function<List<Integer>, ? extends T> join,
            Function<? super T, List<Integer>> split) {
        return options -> new PartsEditor<>(shapes, join, split, options.words());
    }

    @Override
    public boolean is(Trait trait) {
        return trait == Trait.FIGURE;
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        keys.firstSpare(Action.LEFT).secondSpare(Action.RIGHT).tap(Action.RIGHT, '.');
        keys.stepWith(Action.NEXT).moveWith(Action.LEFT, Action.LEFT);
        if (keys.isTwelve()) {
            keys.tap(Action.BACKSPACE, '*').hold(Action.CLEAR, '*');
        }
    }

    @Override
    public void load(T value) {
        List<Integer> numbers = numbersOf(value);
        for (int i = 0; i < slots.size(); i++) {
            int number = numbers.get(i);
            int min = slots.get(i).shape.min();
            if (number < min || number > most(i)) {
                throw new IllegalArgumentException("The initial value %s is out of range: for its %d give %d to %d"
                        .formatted(value, number, min, most(i)));
            }
            slots.get(i).set(number);
        }
        next = 0;
        untouched = true;
    }

    @Override
    public boolean type(char digit, long time) {
        if (next == slots.size()) {
            return false;
        }
        if (slots.get(next).shape.hasLabels()) {
            // As in stepped text, since twelve keys have none to spare.
            return switch (digit) {
                case '2', '8' -> step(new Stride(digit == '8' ? 1 : -1, 0));
                case '4', '6' -> apply(digit == '6' ? Action.RIGHT : Action.LEFT);
                default -> false;
            };
        }
        if (untouched) {
            slots.forEach(Slot::erase);
            untouched = false;
        }
        Slot slot = slots.get(next);
        slot.type(digit - '0');
        next += slot.isComplete() ? 1 : 0;
        return true;
    }

    @Override
    public String refusal() {
        return next == slots.size() ? "Too long" : "Wrong key";
    }

    @Override
    public boolean step(Stride stride) {
        next = current();
        slots.get(next).step(stride, most(next));
        for (int i = next + 1; i < slots.size(); i++) {
            slots.get(i).keepWithin(most(i));
        }
        untouched = false;
        return true;
    }

    @Override
    public boolean apply(Action action) {
        boolean done = switch (action) {
            case LEFT -> moveTo(current() - 1);
            case RIGHT -> moveOn();
            case BACKSPACE -> backspace();
            default -> false;
        };
        untouched &= !done;
        return done;
    }

    private boolean moveTo(int index) {
        boolean exists = index >= 0 && index < slots.size();
        next = exists ? index : next;
        return exists;
    }

    private boolean moveOn() {
        Slot slot = slots.get(current());
        if (slot.isBegun()) {
            slot.complete();
            separated = true;
            next++;
            return true;
        }
        return slot.isComplete() && moveTo(next + 1);
    }

    private boolean backspace() {
        next = untouched ? slots.size() - 1 : current();
        if (slots.get(next).backspace()) {
            return true;
        }
        boolean moved = moveTo(next - 1);
        slots.get(next).backspace();
        return moved;
    }

    @Override
    public void clear() {
        slots.replaceAll(slot -> new Slot(slot.shape));
        next = 0;
        untouched = false;
        separated = false;
    }

    /** Also moves the cursor to the part that is at fault. */
    @Override
    public Optional<String> problem() {
        if (separated && next == slots.size() - 1) {
            moveOn();
        }
        for (int i = 0; i < slots.size(); i++) {
            Optional<String> problem = slots.get(i).problem(most(i), words);
            if (problem.isPresent()) {
                next = i;
                return problem;
            }
        }
        return Optional.empty();
    }

    @Override
    public T value() {
        return join.apply(slots.stream().map(Slot::number).toList());
    }

    @Override
    public Optional<String> format(T value) {
        List<Integer> numbers = numbersOf(value);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < slots.size(); i++) {
            Slot.Shape shape = slots.get(i).shape;
            text.append(shape.text(numbers.get(i))).append(shape.suffix());
        }
        return Optional.of(text.toString());
    }

    @Override
    public Focus focus() {
        Slot slot = slots.get(current());
        // A blinking block would hide the digit that steps.
        Cursor cursor = slot.isComplete() ? Cursor.UNDERLINE : Cursor.BLINK;
        return new Focus(1, 0, textBefore(current()).length() + slot.cursor(), line(0).length(), cursor);
    }

    @Override
    public String line(int index) {
        return textBefore(slots.size());
    }

    private String textBefore(int end) {
        StringBuilder text = new StringBuilder();
        slots.subList(0, end).forEach(slot -> text.append(slot.text()).append(slot.shape.suffix()));
        return text.toString();
    }

    private int current() {
        return Math.min(next, slots.size() - 1);
    }

    /** Returns the greatest number that a part can have after the earlier ones, as far as those are known. */
    private int most(int index) {
        List<Integer> earlier = new ArrayList<>();
        for (Slot slot : slots.subList(0, index)) {
            if (!slot.isWithin(slot.shape.most(earlier))) {
                return slots.get(index).shape.max();
            }
            earlier.add(slot.number());
        }
        return slots.get(index).shape.most(earlier);
    }

    private List<Integer> numbersOf(T value) {
        List<Integer> numbers = split.apply(value);
        if (numbers.size() != slots.size()) {
            throw new IllegalArgumentException("The value %s was split into %d numbers; the field has %d parts"
                    .formatted(value, numbers.size(), slots.size()));
        }
        return numbers;
    }
}
