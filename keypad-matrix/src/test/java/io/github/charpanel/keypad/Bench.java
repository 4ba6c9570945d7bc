package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedKeypadBuilder;
import io.github.charpanel.keypad.KeyEvent.Type;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** A simulated membrane keypad on a board. Closing it fails the test if there was a short or a floating read. */
final class Bench implements AutoCloseable {
    static final int[] ROWS = {5, 6, 13, 19};
    static final int[] COLUMNS = {12, 16, 20, 21};
    static final String[] LABELS = {"123A", "456B", "789C", "*0#D"};
    static final String KEYS = String.join("", LABELS);

    final SimulatedBoard board;
    final SimulatedKeypad pad;
    final List<DeviceException> faults = new CopyOnWriteArrayList<>();

    Bench() {
        this(SimulatedBoard.create(), UnaryOperator.identity());
    }

    Bench(SimulatedBoard board, UnaryOperator<SimulatedKeypadBuilder> parts) {
        this.board = board;
        this.pad = parts.apply(board.keypad(LABELS).rows(ROWS).columns(COLUMNS)).onPins();
    }

    static Bench withoutEdges() {
        return new Bench(SimulatedBoard.builder().withoutEdges().open(), UnaryOperator.identity());
    }

    static Stream<Arguments> everyScanAndPolarity() {
        return Stream.of(Scan.values())
                .flatMap(scan -> Stream.of(Polarity.values()).map(polarity -> Arguments.of(scan, polarity)));
    }

    static <K> List<KeyEvent<K>> drain(Keypad<K> keypad) {
        return Stream.generate(keypad::poll)
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
    }

    /** Empties the queue into words. */
    static List<String> events(Keypad<?> keypad) {
        return drain(keypad).stream().map(KeyEvent::toString).toList();
    }

    /** Empties the queue, and returns the keys of its presses. */
    static String typed(Keypad<?> keypad) {
        return drain(keypad).stream()
                .filter(event -> event.type() == Type.PRESSED)
                .map(event -> event.key().toString())
                .collect(Collectors.joining());
    }

    /** Like {@link #typed}, with a question mark before each press that is in doubt. */
    static String presses(Keypad<?> keypad) {
        return drain(keypad).stream()
                .filter(event -> event.type() == Type.PRESSED)
                .map(event -> (event.isInDoubt() ? "?" : "") + event.key())
                .collect(Collectors.joining());
    }

    KeypadBuilder<Character> keypad() {
        return Keypad.builder(board, KeyMap.MEMBRANE)
                .rows(ROWS)
                .columns(COLUMNS)
                .onFault(faults::add);
    }

    /** Presses each key in turn, and gives it time to count. */
    void press(String keys) {
        for (char key : keys.toCharArray()) {
            pad.press(key, ofMillis(3));
            pass(40);
        }
    }

    void release(String keys) {
        for (char key : keys.toCharArray()) {
            pad.release(key, ofMillis(3));
            pass(40);
        }
    }

    void type(String keys) {
        board.advance(pad.type(keys));
    }

    void pass(long millis) {
        board.advance(ofMillis(millis));
    }

    @Override
    public void close() {
        board.close();
    }
}
