package io.github.charpanel.entry.editors;

import java.util.Optional;
import java.util.function.BiPredicate;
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
    private final BiPredicate<T, T> same;

    private SecretEditor(Options options, Function<char[], T> hold, Consumer<T> wipe, BiPredicate<T, T> same) {
        super(options, codeAlphabet(options));
        this.hold = hold;
        this.wipe = wipe;
        this.same = same;
    }

    /** Returns this kind of field, given how a value takes an array of digits over, and how it is wiped and compared. */
    public static <T> Kind<T> kind(Function<char[], T> hold, Consumer<T> wipe, BiPredicate<T, T> same) {
        return options -> new SecretEditor<>(options, hold, wipe, same);
    }

    @Override
    public boolean is(Trait trait) {
        return trait == Trait.SECRET || trait == Trait.MASKED || trait == Trait.CODE || super.is(trait);
    }

    @Override
    public Optional<String> format(T value) {
        return Optional.empty();
    }

    @Override
    public void load(String what, T value) {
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
    public boolean isSame(T one, T other) {
        return same.test(one, other);
    }

    @Override
    public T nearest(T value) {
        return value;
    }

    @Override
    public void parse(String text) {
        throw noText();
    }

    @Override
    public String toText(T value) {
        throw noText();
    }

    private static IllegalStateException noText() {
        return new IllegalStateException("A secret has no text form; store a hash of it");
    }
}
