package io.github.charpanel.entry.editors;

import io.github.charpanel.entry.Action;
import io.github.charpanel.entry.keys.Bindings;
import io.github.charpanel.entry.keys.DefaultKeys;
import io.github.charpanel.entry.keys.Step;
import io.github.charpanel.lcd.Cursor;

/**
 * Lines, of which one is marked. Stepping goes round at both ends.
 *
 * @param <O> the type of the options
 * @param <T> the type of the value
 */
abstract class ListEditor<O, T> implements Editor<T> {
    /** A key that is held a little too long would go right round a list that is no longer than this. */
    private static final int SHORT_LIST = 10;

    final OptionList<O> options;
    final Words words;
    int marked;
    private final int lines;

    ListEditor(OptionList<O> options, Words words, int lines) {
        this.options = options;
        this.words = words;
        this.lines = lines;
    }

    final String label(int index) {
        return words.label(options.label(options.get(index)));
    }

    @Override
    public boolean is(Trait trait) {
        return trait == Trait.LIST;
    }

    @Override
    public void bindDefaults(DefaultKeys keys) {
        keys.firstSpare(Action.PREVIOUS).secondSpare(Action.NEXT);
        keys.tap(Action.PREVIOUS, '2')
                .tap(Action.NEXT, '8')
                .stepWith(Action.PREVIOUS)
                .cancelWithBackspace();
        if (keys.isTwelveKeyPad()) {
            keys.tap(Action.CLEAR, '0').tap(Action.CANCEL, '*');
        }
    }

    @Override
    public boolean isLongList() {
        return lines > SHORT_LIST;
    }

    @Override
    public void checkKeys(Bindings bindings) {
        bindings.require(Action.NEXT, Action.PREVIOUS);
    }

    @Override
    public boolean step(Step step) {
        marked = step.wrap(marked, lines);
        return true;
    }

    @Override
    public Runnable checkpoint() {
        int before = marked;
        return () -> marked = before;
    }

    @Override
    public Focus focus() {
        return new Focus(lines, marked, 0, Integer.MAX_VALUE, Cursor.HIDDEN);
    }
}
