package io.github.charpanel.examples.apps;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A character editor over the whole screen. Print writes the code that eight switches set or, while the mode switch is
 * closed, the key that is held on the keypad. The cursor goes round at both ends.
 */
public final class DualMode {
    /** The switches, named by their bit, and the buttons. They are one more keypad, and so are debounced like one. */
    public static final KeyMap<String> CONTROLS =
            KeyMap.ofRow("0", "1", "2", "3", "4", "5", "6", "7", "mode", "print", "back", "forward", "clear");

    /** Far too short for a person to fill the keypad's queue. */
    private static final Duration CATCH_UP = Duration.ofSeconds(1);

    private final Lcd lcd;
    private final Keypad<Object> keypad;
    private final Keypad<String> controls;
    private final int columns;

    // As they were at the event in hand. down() tells how they are now, which is later if the LCD was busy.
    private final Set<String> closed = new HashSet<>();
    private final Set<Object> held = new LinkedHashSet<>();
    private final Queue<KeyEvent<Object>> laterKeys = new ArrayDeque<>();

    private int cell;

    /** Takes the matrix keypad, and the {@link #CONTROLS}. */
    public DualMode(Lcd lcd, Keypad<Object> keypad, Keypad<String> controls) {
        this.lcd = lcd;
        this.keypad = keypad;
        this.controls = controls;
        this.columns = lcd.geometry().columns();
    }

    /** Runs until it is interrupted or the controls close. */
    public void run() throws InterruptedException {
        showCursor();
        while (true) {
            long now = controls.clock().now();
            Optional<KeyEvent<String>> event = controls.poll(CATCH_UP);
            followKeypadUntil(event.map(KeyEvent::time).orElse(now));
            event.ifPresent(this::handle);
        }
    }

    private void handle(KeyEvent<String> event) {
        follow(event, closed);
        lcd.update(() -> {
            if (event.type() == KeyEvent.Type.PRESSED) {
                press(event.key());
            }
            showCursor();
        });
    }

    private void followKeypadUntil(long time) {
        try {
            Stream.generate(keypad::poll).takeWhile(Optional::isPresent).forEach(key -> laterKeys.add(key.get()));
        } catch (KeypadClosedException noMoreKeys) {
            // The controls may still have events, and end the run when they have none.
        }
        while (!laterKeys.isEmpty() && laterKeys.element().time() <= time) {
            follow(laterKeys.remove(), held);
        }
    }

    private static <K> void follow(KeyEvent<K> event, Set<K> down) {
        if (event.type() == KeyEvent.Type.PRESSED) {
            down.add(event.key());
        } else if (event.type() == KeyEvent.Type.RELEASED) {
            down.remove(event.key());
        }
    }

    private void press(String control) {
        switch (control) {
            case "print" -> (isKeypadMode() ? heldKey() : OptionalInt.of(switches())).ifPresent(this::print);
            case "back" -> move(-1);
            case "forward" -> move(1);
            case "clear" -> {
                lcd.clear();
                cell = 0;
            }
            default -> {
                // A switch counts by its position, which is read when it is needed.
            }
        }
    }

    private boolean isKeypadMode() {
        return closed.contains("mode");
    }

    /** Of several keys, the newest. The labels of every layout are ASCII, and so are their own codes. */
    private OptionalInt heldKey() {
        return held.stream()
                .filter(Character.class::isInstance)
                .mapToInt(key -> (Character) key)
                .reduce((older, newer) -> newer);
    }

    private int switches() {
        return IntStream.range(0, Byte.SIZE)
                .filter(bit -> closed.contains(String.valueOf(bit)))
                .map(bit -> 1 << bit)
                .sum();
    }

    private void print(int code) {
        lcd.showCode(cell / columns, cell % columns, code);
        move(1);
    }

    private void move(int cells) {
        cell = Math.floorMod(cell + cells, columns * lcd.geometry().rows());
    }

    private void showCursor() {
        lcd.moveTo(cell / columns, cell % columns);
        lcd.cursor(isKeypadMode() ? Cursor.UNDERLINE : Cursor.BLINK);
    }
}
