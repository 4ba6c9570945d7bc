package io.github.charpanel.entry.editors;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Digits that show as stars and never become a {@code String}. Only one that is being stepped shows.
 *
 * @param <T> the type that holds the digits once they are confirmed
 */
public final class SecretEditor<T> extends LineEditor<T> {
    private final Function<char[], T> hold;
    private final Consumer<T> wipe;

    private SecretEditor(Options options, Function<char[], T> hold, Consumer<T> wipe) {
        super(options);
        this.hold = hold;
        this.wipe = wipe;
    }

    /** Returns this kind of field, given how a value takes an array of digits over and how it is wiped. */
    public static <T> Kind<T> kind(Function<char[], T> hold, Consumer<T> wipe) {
        return options -> new SecretEditor<>(options, hold, wipe);
    }

    @Override
    public boolean is(Trait trait) {
        return trait == Trait.SECRET || trait == Trait.CODE || super.is(trait);
    }

    @Override
    public Optional<String> format(T value) {
        return Optional.empty();
    }

    @Override
    public void load(T value) {
        throw new IllegalArgumentException("A secret takes no initial value, since nothing would ever wipe it");
    }

    @Override
    public T value() {
        return hold.apply(line.copy());
    }

    @Override
    public void discard(T value) {
        wipe.accept(value);
    }

    @Override
    public void wipe() {
        endStepping();
        line.wipe();
    }

    @Override
    public String line(int index) {
        StringBuilder stars = new StringBuilder("*".repeat(line.length()));
        if (isStepping()) {
            stars.setCharAt(line.cursor(), line.get(line.cursor()));
        }
        return stars.toString();
    }
}
