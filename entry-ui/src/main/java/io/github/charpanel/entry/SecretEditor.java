package io.github.charpanel.entry;

/** Digits that show as stars and never become a {@code String}. */
final class SecretEditor extends LineEditor<Secret> {
    SecretEditor(Line line) {
        super(line);
    }

    @Override
    public void load(Secret value) {
        throw new IllegalArgumentException("A secret takes no initial value, since nothing would ever wipe it");
    }

    @Override
    public Secret value() {
        return new Secret(line.copy());
    }

    @Override
    public void discard(Secret value) {
        value.close();
    }

    @Override
    public void wipe() {
        line.wipe();
    }

    @Override
    public String line(int index) {
        return "*".repeat(line.length());
    }
}
