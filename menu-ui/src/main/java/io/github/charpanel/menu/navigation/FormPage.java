package io.github.charpanel.menu.navigation;

import io.github.charpanel.entry.Outcome;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.menu.keys.Command;
import io.github.charpanel.menu.navigation.Devices.Form;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An entry field, for a setting or a PIN. It takes events as they are, since it has bindings of its own.
 *
 * @param <T> the type of its value
 */
final class FormPage<T> implements Page {
    private final Navigation navigation;
    private final Form<T> form;
    private final Consumer<T> onConfirmed;

    /** In a secret a star clears. Where there is nothing to clear, it goes back as it does in a list. */
    private final boolean starLeaves;

    private boolean empty = true;

    FormPage(Navigation navigation, Form<T> form, boolean starLeaves, Consumer<T> onConfirmed) {
        this.starLeaves = starLeaves;
        this.navigation = navigation;
        this.form = form;
        this.onConfirmed = onConfirmed;
    }

    void handle(KeyEvent<?> event) {
        if (starLeaves && event.type() == KeyEvent.Type.PRESSED) {
            boolean star = event.key().toString().equals("*");
            if (star && empty) {
                navigation.leave();
                return;
            }
            empty = star;
        }
        form.handle(event).ifPresent(this::end);
    }

    @Override
    public void advance() {
        form.advance(navigation.now()).ifPresent(this::end);
    }

    private void end(Outcome<T> outcome) {
        navigation.leave();
        Optional<T> value = outcome.value();
        try {
            value.ifPresent(onConfirmed);
        } finally {
            if (value.orElse(null) instanceof Secret secret) {
                secret.close();
            }
        }
        if (outcome.isTimedOut()) {
            navigation.surprise();
        }
    }

    @Override
    public void obey(Command command) {}

    @Override
    public Picture picture() {
        return new Picture.Editing(form);
    }

    @Override
    public long deadline() {
        return form.deadline();
    }

    @Override
    public void cover(boolean covered) {
        if (covered) {
            form.suspend();
        } else {
            form.draw();
        }
    }

    @Override
    public void close() {
        form.close();
    }
}
