package io.github.charpanel.examples.apps;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Field;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Lcd;
import java.util.function.Consumer;

/** The basic prompt. Digits appear on the second row; {@code #} confirms them, and {@code *} starts again. */
public final class PleaseEnter {
    private PleaseEnter() {}

    /** Runs until it is interrupted or the keypad closes. */
    public static void run(Lcd lcd, Keypad<?> keypad, Consumer<String> results) throws InterruptedException {
        try (Field<String> field = Entry.digits("Please Enter:").open(lcd, keypad)) {
            while (true) {
                field.await().value().ifPresent(digits -> results.accept("entered: " + digits));
            }
        }
    }
}
