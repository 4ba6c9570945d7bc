package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.entry.keys.Step;
import io.github.charpanel.lcd.Cursor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A value in parts of fixed width, such as a time. Digits fill the parts from left to right, and steps change the part
 * under the cursor.
 *
 * @param <T> the type of the value
 */
public final class PartsEditor<T> implements Editor<T> {
    /** What stands between the numbers of stored text. Any other suffix may be a word, and is stored as a space. */
    private static final Pattern SEPARATOR = Pattern.compile("[-:./]");

    private final List<Slot> slots = new ArrayList<>();
    private final Function<List<Integer>, ? extends T> join;
    private final Function<? super T, List<Integer>> split;
    private final Words words;
    /** The part that the next digit goes to: one beyond the last, once that has been typed. */
    private int next;
    /** Typing replaces all of an initial value, so that none of its digits stands in for one that was left out. */
    private boolean replaceOnNextDigit;
    /** Whoever ends parts with a key, as one types the dots of an address, may leave the last one short too. */
    private boolean separated;
    /** The last digit filled its part and moved on, so a separator that is typed now has nothing left to do. */
    private boolean justFilled;

    private PartsEditor(
            List<Slot.Shape> shapes,
            Function<List<Integer>, ? extends T> join,
            Function<? super T, List<Integer>> split,
            Words words) {
        shapes.forEach(shape -> slots.add(new Slot(shape, words)));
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
        keys.firstSpare(Action.LEFT)
                .secondSpare(Action.RIGHT)
                .tap(Action.RIGHT, '.')
                .tap(Action.RIGHT, '-');
        keys.stepWith(Action.NEXT).moveWith(Action.LEFT, Action.LEFT);
        if (keys.isTwelveKeyPad()) {
            keys.tap(Action.BACKSPACE, '*').hold(Action.CLEAR, '*');
        }
    }

    @Override
    public void load(String what, T value) {
        loadNumbers(what + " " + value, numbersOf(value));
    }

    @Override
    public T nearest(T value) {
        List<Integer> numbers = numbersOf(value);
        List<Integer> nearest = new ArrayList<>();
        for (Slot slot : slots) {
            int number = numbers.get(nearest.size());
            nearest.add(Math.max(slot.shape.min(), Math.min(number, slot.shape.most(nearest))));
        }
        return join.apply(nearest);
    }

    @Override
    public void parse(String text) {
        List<String> numbers = List.of(text.strip().split(SEPARATOR.pattern() + "| +", slots.size() + 1));
        if (numbers.size() != slots.size() || !numbers.stream().allMatch(number -> number.matches("[0-9]{1,9}"))) {
            String example =
                    textOf(slots.stream().map(slot -> slot.shape.start()).toList());
            throw new IllegalArgumentException("The value \"%s\" does not have the form %s".formatted(text, example));
        }
        loadNumbers("The value " + text, numbers.stream().map(Integer::valueOf).toList());
    }

    @Override
    public String toText(T value) {
        List<Integer> numbers = numbersOf(value);
        T rejoined = join.apply(numbers);
        // A type that has no equals of its own cannot be compared.
        if (!rejoined.equals(value) && rejoined.equals(join.apply(numbers))) {
            throw new IllegalArgumentException(
                    "The value %s is finer than the entry, which has %s".formatted(value, rejoined));
        }
        return textOf(numbers);
    }

    private String textOf(List<Integer> numbers) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < slots.size(); i++) {
            Slot.Shape shape = slots.get(i).shape;
            String suffix = shape.suffix();
            text.append(shape.hasLabels() ? numbers.get(i).toString() : shape.text(numbers.get(i), words));
            text.append(SEPARATOR.matcher(suffix).matches() ? suffix : " ");
        }
        return text.substring(0, text.length() - 1);
    }

    private void loadNumbers(String what, List<Integer> numbers) {
        for (int i = 0; i < slots.size(); i++) {
            int number = numbers.get(i);
            int min = slots.get(i).shape.min();
            if (number < min || number > most(i)) {
                throw new IllegalArgumentException(
                        "%s is out of range: for its %d give %d to %d".formatted(what, number, min, most(i)));
            }
            slots.get(i).set(number);
        }
        replaceOnTyping();
    }

    @Override
    public boolean replaceOnTyping() {
        next = 0;
        replaceOnNextDigit = true;
        separated = false;
        justFilled = false;
        return true;
    }

    @Override
    public Runnable checkpoint() {
        List<Slot> before = slots.stream().map(Slot::copy).toList();
        int wasNext = next;
        boolean wasReplacing = replaceOnNextDigit;
        boolean wasJustFilled = justFilled;
        return () -> {
            Collections.copy(slots, before);
            next = wasNext;
            replaceOnNextDigit = wasReplacing;
            justFilled = wasJustFilled;
        };
    }

    @Override
    public boolean type(char digit, long time) {
        if (next == slots.size()) {
            return false;
        }
        if (slots.get(next).shape.hasLabels()) {
            // As in stepped text, since twelve keys have none to spare.
            return switch (digit) {
                case '2', '8' -> step(new Step(digit == '8' ? 1 : -1, 0));
                case '4', '6' -> apply(digit == '6' ? Action.RIGHT : Action.LEFT);
                default -> false;
            };
        }
        if (replaceOnNextDigit) {
            slots.forEach(Slot::erase);
            replaceOnNextDigit = false;
        }
        Slot slot = slots.get(next);
        slot.type(digit - '0');
        next += slot.isComplete() ? 1 : 0;
        justFilled = slot.isComplete() && next < slots.size();
        return true;
    }

    @Override
    public Problem refusal() {
        return next == slots.size() ? Problem.TOO_LONG : Problem.WRONG_KEY;
    }

    @Override
    public boolean step(Step step) {
        next = current();
        slots.get(next).step(step, most(next));
        for (int i = next + 1; i < slots.size(); i++) {
            slots.get(i).keepWithin(most(i));
        }
        replaceOnNextDigit = false;
        justFilled = false;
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
        replaceOnNextDigit &= !done;
        justFilled &= !done;
        return done;
    }

    private boolean moveTo(int index) {
        boolean exists = index >= 0 && index < slots.size();
        next = exists ? index : next;
        return exists;
    }

    private boolean moveOn() {
        Slot slot = slots.get(current());
        if (justFilled) {
            separated = true;
            return true;
        }
        if (slot.isBegun()) {
            slot.complete();
            separated = true;
            next++;
            return true;
        }
        return slot.isComplete() && moveTo(next + 1);
    }

    private boolean backspace() {
        next = replaceOnNextDigit ? slots.size() - 1 : current();
        if (slots.get(next).backspace()) {
            return true;
        }
        boolean moved = moveTo(next - 1);
        slots.get(next).backspace();
        return moved;
    }

    @Override
    public void clear() {
        slots.replaceAll(slot -> new Slot(slot.shape, words));
        next = 0;
        replaceOnNextDigit = false;
        separated = false;
        justFilled = false;
    }

    /** Also moves the cursor to a part that is at fault. */
    @Override
    public void settle() {
        justFilled = false;
        if (separated && next == slots.size() - 1) {
            moveOn();
        }
        firstInvalid().ifPresent(index -> next = index);
    }

    @Override
    public Optional<Problem> problem() {
        return firstInvalid().flatMap(index -> slots.get(index).problem(most(index)));
    }

    private Optional<Integer> firstInvalid() {
        for (int i = 0; i < slots.size(); i++) {
            if (!slots.get(i).isWithin(most(i))) {
                return Optional.of(i);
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
            text.append(shape.text(numbers.get(i), words)).append(words.label(shape.suffix()));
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
        slots.subList(0, end).forEach(slot -> text.append(slot.text()).append(words.label(slot.shape.suffix())));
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
