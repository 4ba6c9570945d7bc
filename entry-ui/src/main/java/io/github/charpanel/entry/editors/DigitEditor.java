package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Step;

/** Digits as text, so that leading zeros count. */
public final class DigitEditor extends StringEditor {
    private boolean replaceOnNextDigit;

    private DigitEditor(Options options) {
        super(options, codeAlphabet(options));
    }

    /** Returns this kind of field. */
    public static Kind<String> kind() {
        return DigitEditor::new;
    }

    @Override
    public boolean is(Trait trait) {
        return trait == Trait.CODE || super.is(trait);
    }

    @Override
    public void load(String what, String value) {
        line.load(what, value);
        if (!isInAlphabet(value)) {
            throw new IllegalArgumentException("%s \"%s\" must have only the digits 0 to 9%s"
                    .formatted(what, value, takesLetters() ? " and A to D" : ""));
        }
    }

    @Override
    public boolean replaceOnTyping() {
        replaceOnNextDigit = true;
        return true;
    }

    @Override
    public boolean type(char character, long time) {
        if (replaceOnNextDigit) {
            clear();
        }
        return super.type(character, time);
    }

    @Override
    public boolean step(Step step) {
        boolean done = super.step(step);
        replaceOnNextDigit &= !done;
        return done;
    }

    @Override
    public Runnable checkpoint() {
        Runnable restoreLine = super.checkpoint();
        boolean wasReplacing = replaceOnNextDigit;
        return () -> {
            restoreLine.run();
            replaceOnNextDigit = wasReplacing;
        };
    }

    @Override
    public boolean apply(Action action) {
        boolean done = super.apply(action);
        replaceOnNextDigit &= !done;
        return done;
    }

    @Override
    public void clear() {
        replaceOnNextDigit = false;
        super.clear();
    }
}
