package io.github.charpanel.entry.editors;

/** Digits as text, so that leading zeros count. */
public final class DigitEditor extends LineEditor<String> {
    private DigitEditor(Line line) {
        super(line);
    }

    /** Returns this kind of field. */
    public static Kind<String> kind() {
        return (min, max) -> new DigitEditor(new Line(min, max));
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
