package io.github.charpanel.entry;

/** Digits as text, so that leading zeros count. */
final class DigitEditor extends LineEditor<String> {
    DigitEditor(Line line) {
        super(line);
    }

    @Override
    public void load(String value) {
        if (!value.matches("[0-9]*")) {
            throw new IllegalArgumentException("The initial value \"" + value + "\" must have only the digits 0 to 9");
        }
        line.load(value);
    }

    @Override
    public String value() {
        return line.text();
    }
}
