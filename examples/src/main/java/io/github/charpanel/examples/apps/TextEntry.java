package io.github.charpanel.examples.apps;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Field;
import io.github.charpanel.entry.Outcome;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Text as on a telephone. {@code #} confirms it, and it stays on the display until the next key begins another. */
public final class TextEntry {
    private TextEntry() {}

    /** Asks for repeating, so that a held {@code *} goes on deleting. */
    public static void configure(KeypadBuilder<?> keypad) {
        keypad.repeat(Duration.ofMillis(800), Duration.ofMillis(150));
    }

    /** Runs until it is interrupted or the keypad closes. */
    public static void run(Lcd lcd, Keypad<?> keypad, Consumer<String> results) throws InterruptedException {
        try (Field<String> field = Entry.text("Text:").open(lcd, keypad)) {
            Optional<Outcome<String>> early = Optional.empty();
            while (true) {
                Outcome<String> outcome = early.isPresent() ? early.get() : field.await();
                outcome.value().ifPresent(text -> results.accept("entered: " + text));

                KeyEvent<?> press = nextPress(keypad);
                field.reset();
                early = field.handle(press);
            }
        }
    }

    /** Like {@link Keypad#takeKey()}, but keeps the event, whose time a field needs. */
    private static KeyEvent<?> nextPress(Keypad<?> keypad) throws InterruptedException {
        KeyEvent<?> event = keypad.take();
        while (event.type() != KeyEvent.Type.PRESSED) {
            event = keypad.take();
        }
        return event;
    }
}
