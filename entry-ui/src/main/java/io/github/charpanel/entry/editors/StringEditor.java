package io.github.charpanel.entry.editors;

import java.util.Optional;

/** A line whose value is its text. */
abstract class StringEditor extends LineEditor<String> {
    StringEditor(Options options, String alphabet) {
        super(options, alphabet);
    }

    @Override
    public String nearest(String value) {
        return value.substring(0, Math.min(value.length(), line.capacity()));
    }

    @Override
    public void parse(String text) {
        load("The value", text);
    }

    @Override
    public String toText(String value) {
        return value;
    }

    @Override
    public String value() {
        return line.text();
    }

    @Override
    public Optional<String> format(String value) {
        return Optional.of(is(Trait.MASKED) && !value.isEmpty() ? "****" : value);
    }
}
