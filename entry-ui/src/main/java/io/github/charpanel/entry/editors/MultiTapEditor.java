package io.github.charpanel.entry.editors;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.entry.keys.Step;
import io.github.charpanel.lcd.Cursor;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Text as on a telephone: taps of one key go round its letters, until another key or a pause commits the letter. */
public final class MultiTapEditor extends StringEditor {
    /** The letters of the keys 0 to 9 on a telephone. */
    public static final List<String> TELEPHONE =
            List.of(" 0", ".,?!'-@:/1", "ABC2", "DEF3", "GHI4", "JKL5", "MNO6", "PQRS7", "TUV8", "WXYZ9");

    /** The same with all of printable ASCII. */
    private static final List<String> ASCII = Stream.concat(
                    Stream.of(" 0\"();<>[\\]^`{|}~", ".,?!'-@:/1_#$%&*+="),
                    TELEPHONE.stream().skip(2))
            .toList();

    private static final long PAUSE_NANOS = 1_000_000_000;

    private final List<String> lettersByDigit;
    private final boolean masked;
    private boolean small;
    private char lastDigit;
    private int letter;
    private long settlesAt = Clock.NEVER;

    private MultiTapEditor(Options options, List<String> lettersByDigit, String alphabet, boolean masked) {
        super(options, alphabet);
        this.masked = masked;
        this.lettersByDigit = lettersByDigit;
    }

    /** Returns this kind of field, with the letters of the keys 0 to 9. */
    public static Kind<String> kind(List<String> letters) {
        if (letters.size() != 10) {
            throw new IllegalArgumentException(
                    "There are letters for " + letters.size() + " keys; give ten strings, for the keys 0 to 9");
        }
        List<String> checked =
                letters.stream().map(key -> Widths.editable("the letters", key)).toList();
        String alphabet = alphabetOf(String.join("", checked));
        if (alphabet.isEmpty()) {
            throw new IllegalArgumentException("No key has a letter; give at least one");
        }
        return options -> new MultiTapEditor(options, checked, alphabet, false);
    }

    /** Returns the kind that is masked, and has all of printable ASCII. */
    public static Kind<String> password() {
        String alphabet = alphabetOf(String.join("", ASCII));
        return options -> new MultiTapEditor(options, ASCII, alphabet, true);
    }

    @Override
    public boolean is(Trait trait) {
        return (masked && trait == Trait.MASKED) || super.is(trait);
    }

    /** Returns all that can be typed, for stepping: the letters, the same in small, the digits in order, and the rest. */
    private static String alphabetOf(String typed) {
        return Stream.of(
                        typed.chars().filter(Character::isLetter),
                        typed.chars().filter(Character::isLetter).map(Character::toLowerCase),
                        typed.chars().filter(Character::isDigit).sorted(),
                        typed.chars())
                .flatMapToInt(characters -> characters)
                .distinct()
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        super.bindDefaults(keys);
        keys.hold(Action.CASE, '0');
    }

    @Override
    void bindTwelve(DefaultKeys keys) {
        keys.tap(Action.BACKSPACE, '*');
        keys.hold(Action.LEFT, '4').hold(Action.CLEAR, '5').hold(Action.RIGHT, '6');
    }

    @Override
    public void load(String what, String value) {
        if (masked && !isInAlphabet(value)) {
            throw new IllegalArgumentException(what + " must have only printable ASCII characters");
        }
        line.load(what, Widths.editable(what.toLowerCase(Locale.ROOT), value));
    }

    @Override
    public boolean type(char digit, long time) {
        String letters = lettersByDigit.get(digit - '0');
        if (isChoosing() && digit == lastDigit) {
            letter = (letter + 1) % letters.length();
            line.set(line.cursor() - 1, inCase(letters.charAt(letter)));
        } else {
            settle();
            endStepping();
            if (letters.isEmpty() || !line.insert(inCase(letters.charAt(0)))) {
                return false;
            }
            lastDigit = digit;
            letter = 0;
        }
        settlesAt = time + PAUSE_NANOS;
        return true;
    }

    @Override
    public boolean step(Step step) {
        stepTappedLetter();
        return super.step(step);
    }

    @Override
    public Runnable checkpoint() {
        stepTappedLetter();
        return super.checkpoint();
    }

    /** The cursor is shown on the letter that was tapped, so that is the one to step. */
    private void stepTappedLetter() {
        if (isChoosing()) {
            settle();
            startSteppingLast();
        }
    }

    @Override
    public boolean apply(Action action) {
        boolean wasChoosing = isChoosing();
        settle();
        if (action == Action.CASE) {
            small = !small;
            return true;
        }
        // The cursor was shown on the letter, so committing that is already a step to the right.
        return (wasChoosing && action == Action.RIGHT) || super.apply(action);
    }

    @Override
    public void clear() {
        settle();
        small = false;
        super.clear();
    }

    @Override
    public long settlesAt() {
        return settlesAt;
    }

    @Override
    public void settle() {
        settlesAt = Clock.NEVER;
    }

    @Override
    public boolean isFull() {
        return super.isFull() && !isChoosing();
    }

    @Override
    public Focus focus() {
        if (isChoosing()) {
            return line.focus(line.cursor() - 1, Cursor.UNDERLINE);
        }
        return small && !isStepping() ? line.focus(line.cursor(), Cursor.UNDERLINE_AND_BLINK) : super.focus();
    }

    private boolean isChoosing() {
        return settlesAt != Clock.NEVER;
    }

    private char inCase(char character) {
        return small ? Character.toLowerCase(character) : character;
    }
}
