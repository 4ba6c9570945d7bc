package io.github.charpanel.entry.editors;

/** Digits as text, so that leading zeros count. */
public final class DigitEditor extends LineEditor<String> {
    private DigitEditor(Options options) {
        super(options);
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
    public void load(String value) {
        line.load(value);
        if (!isInAlphabet(value)) {
            throw new IllegalArgumentException("The initial value \"%s\" must have only the digits 0 to 9%s"
                    .formatted(value, takesLetters() ? " and A to D" : ""));
        }
    }

    @Override
    public String value() {
        return line.text();
    }
}
