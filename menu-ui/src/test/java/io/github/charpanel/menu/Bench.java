package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;

import io.github.charpanel.board.simulator.GlassCell;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedKnob;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.lcd.bus.Pinout;
import io.github.charpanel.lcd.font.Transcriber;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A simulated panel with a menu on it. Closing it fails the test if the hardware saw a fault. */
final class Bench implements AutoCloseable {
    final SimulatedBoard board = SimulatedBoard.create();
    final SimulatedLcd glass;
    final Lcd lcd;
    final Keypad<?> keypad;
    final List<Throwable> errors = new ArrayList<>();
    final List<Throwable> keypadFaults = new ArrayList<>();
    private final Input input;
    private final Map<Character, SimulatedButton> buttons = new HashMap<>();
    private @Nullable SimulatedKeypad pad;
    private @Nullable SimulatedKnob knob;
    private @Nullable OpenMenu menu;

    Bench() {
        this(16, 2, Input.TWELVE_KEYS);
    }

    Bench(int columns, int rows, Input input) {
        this(columns, rows, input, keys -> {});
    }

    Bench(int columns, int rows, Input input, Consumer<KeypadBuilder<?>> options) {
        this.input = input;
        Geometry geometry = Geometry.of(columns, rows);
        if (geometry.controllers() == 1) {
            glass = board.lcd(columns, rows).onPcf8574(1, 0x27);
            lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), geometry).open();
        } else {
            glass = board.lcd(columns, rows)
                    .rs(14)
                    .enable(15, 17)
                    .data(22, 23, 24, 25)
                    .backlight(26)
                    .onPins();
            lcd = Lcd.builder(
                            Pinout.builder()
                                    .rs(14)
                                    .enable(15, 17)
                                    .data(22, 23, 24, 25)
                                    .backlight(26)
                                    .build()
                                    .on(board),
                            geometry)
                    .open();
        }
        List<KeypadBuilder<?>> parts = new ArrayList<>();
        if (input.labels.length > 0) {
            int[] columnPins = Arrays.copyOf(new int[] {12, 16, 20, 21}, input.labels[0].length());
            pad = board.keypad(input.labels)
                    .rows(5, 6, 13, 19)
                    .columns(columnPins)
                    .onPins();
            parts.add(Keypad.builder(board, KeyMap.of(input.labels))
                    .rows(5, 6, 13, 19)
                    .columns(columnPins));
        }
        if (input.hasKnob()) {
            knob = board.knob(7, 8, 4);
            buttons.put('s', board.button(9));
            parts.add(Keypad.knob(board, 7, 8, 9));
        }
        if (input.hasButtons()) {
            parts.add(buttons(input == Input.FIVE_BUTTONS ? 5 : 3));
        }
        parts.forEach(part -> part.onFault(keypadFaults::add));
        parts.forEach(options);
        keypad = parts.size() == 1
                ? parts.get(0).open()
                : Keypad.<Object>join(parts.get(0).open(), parts.get(1).open());
    }

    private KeypadBuilder<NavKey> buttons(int count) {
        NavKey[] keys = {NavKey.UP, NavKey.DOWN, NavKey.SELECT, NavKey.LEFT, NavKey.RIGHT};
        int[] pins = Arrays.copyOf(new int[] {7, 8, 9, 10, 11}, count);
        for (int i = 0; i < count; i++) {
            buttons.put("udslr".charAt(i), board.button(pins[i]));
        }
        return Keypad.builder(board, KeyMap.ofRow(Arrays.copyOf(keys, count))).buttons(pins);
    }

    /** Opens a menu whose errors go to {@link #errors}. */
    OpenMenu open(Menu declared) {
        menu = declared.onError(errors::add).open(lcd, keypad);
        return menu;
    }

    OpenMenu open(Item... items) {
        return open(Menu.of("Menu", items));
    }

    /**
     * Queues taps, and returns when they are over. A key is its label; {@code u d l r s} are the buttons, {@code S} a long
     * select, and {@code +} and {@code -} detents. {@code ^ v ! <} are previous, next, confirm and back on any input, and
     * a space is a second's pause.
     */
    Duration queue(String script) {
        long at = 0;
        for (char letter : script.toCharArray()) {
            char key = "^v!<".indexOf(letter) < 0 ? letter : input.commands.charAt("^v!<".indexOf(letter));
            long length = key == ' ' ? 940 : key == 'S' ? 700 : 60;
            if (key == '+' || key == '-') {
                board.after(ofMillis(at), () -> turn(key == '+' ? 1 : -1, ofMillis(40)));
            } else if (key != ' ') {
                board.after(ofMillis(at), () -> press(key));
                board.after(ofMillis(at + length), () -> release(key));
            }
            at += length + 60;
        }
        return ofMillis(at);
    }

    void type(String script) {
        pass(queue(script).plusMillis(50));
    }

    /** Keeps the back key down, which leaves any field. */
    void cancel() {
        press(input.commands.charAt(3));
        pass(2.5);
        release(input.commands.charAt(3));
        pass(0.1);
    }

    void press(char key) {
        SimulatedButton button = buttons.get(key == 'S' ? 's' : key);
        if (button != null) {
            button.press();
        } else {
            Objects.requireNonNull(pad).press(key);
        }
    }

    void release(char key) {
        SimulatedButton button = buttons.get(key == 'S' ? 's' : key);
        if (button != null) {
            button.release();
        } else {
            Objects.requireNonNull(pad).release(key);
        }
    }

    Duration turn(int detents, Duration each) {
        return Objects.requireNonNull(knob).turn(detents, each, Duration.ZERO);
    }

    /** Runs the menu for this long. */
    void pass(Duration time) {
        at(time, Thread.currentThread()::interrupt);
        try {
            Objects.requireNonNull(menu).run();
        } catch (InterruptedException timeIsUp) {
            return;
        }
        throw new AssertionError("The menu ended");
    }

    void pass(double seconds) {
        pass(ofMillis(Math.round(seconds * 1000)));
    }

    void at(Duration delay, Runnable action) {
        board.manualClock().schedule(delay, action);
    }

    /** Returns the glass as a person reads it. */
    List<String> rows() {
        return glass.cells().stream()
                .map(row -> row.stream().map(Bench::read).collect(Collectors.joining()))
                .map(row -> row.replace('ﾟ', '°'))
                .toList();
    }

    private static String read(GlassCell cell) {
        return cell.isGlyph() ? cell.dots().flatMap(Transcriber::ofDots).orElseThrow() : cell.text();
    }

    /** Returns the row that has the mark, with single spaces. */
    String marked() {
        return rows().stream()
                .filter(row -> row.startsWith(">"))
                .map(row -> row.substring(1).strip().replaceAll(" +", " "))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing is marked in " + rows()));
    }

    /** Returns each different look of one row, as it comes over this time. */
    List<String> watch(int row, double seconds) {
        List<String> looks = new ArrayList<>(List.of(rows().get(row)));
        for (int millis = 50; millis < seconds * 1000; millis += 50) {
            at(ofMillis(millis), () -> {
                if (!looks.get(looks.size() - 1).equals(rows().get(row))) {
                    looks.add(rows().get(row));
                }
            });
        }
        pass(seconds);
        return looks;
    }

    @Override
    public void close() {
        if (menu != null) {
            menu.close();
        }
        keypad.close();
        lcd.close();
        board.close();
    }
}
