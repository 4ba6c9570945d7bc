package io.github.charpanel.entry.shared;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Outcome;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Lcd;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A menu that shows the entries which its actions {@linkplain Entry#ask ask}, so that its alerts and locks hold meanwhile. */
public interface FieldHost {
    /** The host whose action runs on this thread, if any. */
    ThreadLocal<@Nullable FieldHost> CURRENT = new ThreadLocal<>();

    /** Returns whether these are the host's own devices. */
    boolean shows(Lcd lcd, Keypad<?> keypad);

    /** Shows the entry and waits for its outcome. Returns none if the host timed it out. */
    <T> Optional<Outcome<T>> ask(Entry<T> entry) throws InterruptedException;
}
