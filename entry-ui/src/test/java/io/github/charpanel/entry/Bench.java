package io.github.charpanel.entry;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A simulated LCD and keypad with their drivers. Closing it fails the test if the hardware saw a fault. */
final class Bench implements AutoCloseable {
    final SimulatedBoard board = SimulatedBoard.create();
    final SimulatedLcd panel;
    final SimulatedKeypad pad;
    final Lcd lcd;
    final Keypad<Character> keypad;

    Bench() {
        this(16, 2, KeyMap.PHONE);
    }

    Bench(int columns, int rows, KeyMap<Character> keys) {
        this(columns, rows, keys, UnaryOperator.identity());
    }

    Bench(int columns, int rows, KeyMap<Character> keys, UnaryOperator<KeypadBuilder<Character>> options) {
        int[] rowPins = {5, 6, 13, 19};
        int[] columnPins = Arrays.copyOf(new int[] {12, 16, 20, 21}, keys.columns());
        panel = board.lcd(columns, rows).onPcf8574(1, 0x27);
        pad = board.keypad(labels(keys)).rows(rowPins).columns(columnPins).onPins();
        lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(columns, rows))
                .open();
        keypad = options.apply(Keypad.builder(board, keys).rows(rowPins).columns(columnPins))
                .open();
    }

    /** A bench whose keys repeat after 500 ms, every 100 ms. */
    static Bench repeating(KeyMap<Character> keys) {
        return new Bench(16, 2, keys, keypad -> keypad.repeat(Duration.ofMillis(500), Duration.ofMillis(100)));
    }

    private static String[] labels(KeyMap<Character> keys) {
        return IntStream.range(0, keys.rows())
                .mapToObj(row -> IntStream.range(0, keys.columns())
                        .mapToObj(
                                column -> keys.keyAt(row, column).orElseThrow().toString())
                        .collect(Collectors.joining()))
                .toArray(String[]::new);
    }

    /** Queues taps. A key after {@code _} is held for 700 ms, and a key before {@code ,} is followed by a 1.5 s pause. */
    Duration queue(String script) {
        Duration total = Duration.ZERO;
        for (int i = 0; i < script.length(); i++) {
            boolean held = script.charAt(i) == '_';
            String key = String.valueOf(script.charAt(held ? ++i : i));
            boolean pause = script.startsWith(",", i + 1);
            total = pad.type(key, Duration.ofMillis(held ? 700 : 60), Duration.ofMillis(pause ? 1500 : 60));
            i += pause ? 1 : 0;
        }
        return total;
    }

    /** Types the script into a blocking call. One that gets no outcome fails after a simulated minute. */
    <T> Outcome<T> ask(Entry<T> entry, String script) throws InterruptedException {
        board.manualClock().schedule(queue(script).plusMinutes(1), keypad::close);
        return entry.ask(lcd, keypad);
    }

    <T> T read(Entry<T> entry, String script) throws InterruptedException {
        return ask(entry, script).value().orElseThrow();
    }

    <T> Field<T> open(Entry<T> entry) {
        return entry.open(lcd, keypad);
    }

    <T> List<Outcome<T>> type(Field<T> field, String script) {
        return run(field, queue(script));
    }

    <T> List<Outcome<T>> hold(Field<T> field, char key, long millis) {
        return run(field, pad.type(String.valueOf(key), Duration.ofMillis(millis), Duration.ofMillis(60)));
    }

    /** Polls the field every 20 ms for this long, as an application's loop would. */
    <T> List<Outcome<T>> run(Field<T> field, Duration time) {
        List<Outcome<T>> outcomes = new ArrayList<>();
        long end = board.clock().after(time);
        while (board.clock().now() < end) {
            board.advance(Duration.ofMillis(20));
            field.poll().ifPresent(outcomes::add);
        }
        return outcomes;
    }

    /** Returns the rows of the display without their trailing blanks. */
    List<String> rows() {
        return panel.rows().stream().map(String::stripTrailing).toList();
    }

    /** Returns the cursor as, for example, {@code "blink 1,4"}, or {@code "none"}. */
    String cursor() {
        return panel.cursors().stream()
                .map(cell -> (cell.isUnderlined() ? "line " : "") + (cell.isBlinking() ? "blink " : "") + cell.row()
                        + "," + cell.column())
                .findFirst()
                .orElse("none");
    }

    @Override
    public void close() {
        keypad.close();
        lcd.close();
        board.close();
    }
}
