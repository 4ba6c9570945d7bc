package io.github.charpanel.entry;

import io.github.charpanel.lcd.Cursor;

/** Text as on an arcade machine: the character under the cursor steps through an alphabet. */
final class SteppingEditor extends LineEditor<String> {
    private final String alphabet;

    SteppingEditor(Line line, String alphabet) {
        super(line);
        this.alphabet = alphabet;
    }

    @Override
    public Style style() {
        return Style.STEPPING;
    }

    @Override
    public void load(String value) {
        String text = Widths.editable("the initial value", value);
        if (text.chars().anyMatch(character -> alphabet.indexOf(character) < 0)) {
            throw new IllegalArgumentException(
                    "The initial value \"%s\" must have only characters of \"%s\"".formatted(value, alphabet));
        }
        line.load(text);
    }

    @Override
    public boolean type(char digit, long time) {
        return false;
    }

    @Override
    public boolean apply(Action action) {
        if (action == Action.NEXT || action == Action.PREVIOUS) {
            return step(action == Action.NEXT ? 1 : -1);
        }
        if (action == Action.BACKSPACE && line.cursor() == line.length() - 1) {
            // The character that is still being chosen is the one that was typed last.
            line.apply(Action.RIGHT);
        }
        return line.apply(action);
    }

    private boolean step(int by) {
        int at = line.cursor();
        if (at == line.length()) {
            return line.insert(alphabet.charAt(by > 0 ? 0 : alphabet.length() - 1)) && line.apply(Action.LEFT);
        }
        line.set(at, alphabet.charAt(Math.floorMod(alphabet.indexOf(line.get(at)) + by, alphabet.length())));
        return true;
    }

    @Override
    public boolean isFull() {
        return line.isFull() && line.cursor() == line.length();
    }

    @Override
    public String value() {
        return line.text();
    }

    @Override
    public Focus focus() {
        // A blinking block would hide the character that is being chosen.
        return line.focus(line.cursor(), line.cursor() < line.length() ? Cursor.UNDERLINE : Cursor.BLINK);
    }
}
