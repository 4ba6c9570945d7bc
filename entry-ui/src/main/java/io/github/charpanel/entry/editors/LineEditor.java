package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.entry.keys.Step;
import io.github.charpanel.lcd.Cursor;
import java.util.Optional;

/**
 * An editor of one {@link Line}. Unless a subclass says otherwise, each key that types inserts its character. Steps take
 * the character under the cursor through an alphabet.
 *
 * @param <T> the type of the value
 */
abstract class LineEditor<T> implements Editor<T> {
    final Line line;
    final String alphabet;
    private final Options options;
    /** The character under the cursor has been stepped, and no other key has committed it yet. */
    private boolean stepping;

    LineEditor(Options options, String alphabet) {
        this.line = new Line(options.maxLength());
        this.alphabet = alphabet;
        this.options = options;
    }

    /** Returns the alphabet of digits or a secret. */
    static String codeAlphabet(Options options) {
        return options.letters() ? "0123456789ABCD" : "0123456789";
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        keys.firstSpare(Action.LEFT).secondSpare(Action.RIGHT).stepWith(Action.NEXT);
        // Nobody can see what there is to go back to in a secret.
        keys.moveWith(keys.hasRightButton() && !is(Trait.MASKED) ? Action.LEFT : Action.BACKSPACE, Action.BACKSPACE);
        if (keys.isTwelveKeyPad()) {
            bindTwelve(keys);
        }
    }

    /** Adds the keys for a keypad that has none to spare. */
    void bindTwelve(DefaultKeys keys) {
        keys.tap(Action.CLEAR, '*');
    }

    @Override
    public boolean takesLetters() {
        return options.letters();
    }

    @Override
    public boolean is(Trait trait) {
        return trait == Trait.LINE;
    }

    @Override
    public boolean type(char character, long time) {
        endStepping();
        return line.insert(character);
    }

    @Override
    public Problem refusal() {
        return line.isFull() ? Problem.TOO_LONG : Problem.WRONG_KEY;
    }

    @Override
    public boolean step(Step step) {
        int at = line.cursor();
        // Stepping a hidden character would give it away.
        if (at == line.length() || (is(Trait.MASKED) && !stepping)) {
            char first = alphabet.charAt(step.direction() > 0 ? 0 : alphabet.length() - 1);
            return line.insert(first) && startSteppingLast();
        }
        line.set(at, alphabet.charAt(step.wrap(alphabet.indexOf(line.get(at)), alphabet.length())));
        stepping = true;
        return true;
    }

    @Override
    public Runnable checkpoint() {
        Runnable restoreLine = line.checkpoint();
        boolean wasStepping = stepping;
        return () -> {
            restoreLine.run();
            stepping = wasStepping;
        };
    }

    /** Moves back onto the character before the cursor, to step it. */
    boolean startSteppingLast() {
        stepping = line.apply(Action.LEFT);
        return stepping;
    }

    boolean isInAlphabet(String text) {
        return text.chars().allMatch(character -> alphabet.indexOf(character) >= 0);
    }

    boolean isStepping() {
        return stepping;
    }

    @Override
    public boolean apply(Action action) {
        if (action == Action.BACKSPACE && (line.cursor() == line.length() - 1 || is(Trait.MASKED))) {
            // The character that is still being chosen is the one that was typed last.
            endStepping();
        }
        boolean done = line.apply(action);
        stepping &= !done;
        return done;
    }

    /** Commits the character that is being stepped, if there is one, and moves past it. */
    void endStepping() {
        if (stepping) {
            stepping = false;
            line.apply(Action.RIGHT);
        }
    }

    @Override
    public void clear() {
        stepping = false;
        line.clear();
    }

    @Override
    public boolean isFull() {
        return line.isFull() && !stepping;
    }

    @Override
    public Optional<Problem> problem() {
        return line.length() < options.minLength() ? Optional.of(Problem.TOO_SHORT) : Optional.empty();
    }

    @Override
    public Focus focus() {
        // A blinking block would hide the character that is being chosen.
        return line.focus(line.cursor(), stepping ? Cursor.UNDERLINE : Cursor.BLINK);
    }

    @Override
    public String line(int index) {
        if (!is(Trait.MASKED)) {
            return line.text();
        }
        // Only the character that is being chosen shows, and it has the underline.
        StringBuilder stars = new StringBuilder("*".repeat(line.length()));
        Focus focus = focus();
        if (focus.cursor() == Cursor.UNDERLINE) {
            stars.setCharAt(focus.column(), line.get(focus.column()));
        }
        return stars.toString();
    }

    @Override
    public void wipe() {
        if (is(Trait.MASKED)) {
            settle();
            endStepping();
            line.wipe();
        }
    }
}
