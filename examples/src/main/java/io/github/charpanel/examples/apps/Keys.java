package io.github.charpanel.examples.apps;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.PatternTable;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Prints every key event, and shows the last key with the levels that it gives on the lines. */
public final class Keys {
    private Keys() {}

    /** Asks for repeating, which is off by default. It begins after the key counts as held. */
    public static void configure(KeypadBuilder<?> keypad) {
        keypad.repeat(Duration.ofSeconds(1), Duration.ofMillis(250));
    }

    /** Runs until it is interrupted or the keypad closes. */
    public static void run(Keypad<Object> keypad, Optional<Lcd> lcd, Consumer<String> results)
            throws InterruptedException {
        lcd.ifPresent(panel -> panel.show("Press a key"));
        results.accept("ready");
        while (true) {
            KeyEvent<Object> event = keypad.take();
            results.accept(event.toString());
            if (event.type() == KeyEvent.Type.PRESSED) {
                lcd.ifPresent(panel -> showKey(panel, event.key(), keypad));
            }
        }
    }

    private static void showKey(Lcd lcd, Object key, Keypad<Object> keypad) {
        // A keypad's patterns are those of its first input. They mean something only if that is a matrix.
        PatternTable<Object> table = keypad.patterns();
        if (!table.keyMap().keys().contains(key)
                || !table.keyMap().keys().stream().allMatch(Character.class::isInstance)) {
            lcd.show(key.toString());
            return;
        }
        String patterns = "C " + table.columnBits(key) + " R " + table.rowBits(key);
        if (lcd.geometry().rows() == 1) {
            lcd.show(key + " " + patterns);
        } else {
            lcd.show("Key " + key + "  index " + table.indexOf(key), patterns);
        }
    }
}
