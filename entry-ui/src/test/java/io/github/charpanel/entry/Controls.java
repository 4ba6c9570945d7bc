package io.github.charpanel.entry;

import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedKnob;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.NavKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A bench with any of the inputs that people fit. Besides a keypad's labels, a script has {@code +} and {@code -} for up
 * and down or a slow detent, {@code <} and {@code >}, {@code o} for select and {@code O} for a long select.
 */
final class Controls implements AutoCloseable {
    enum Input {
        TWELVE_KEYS,
        SIXTEEN_KEYS,
        THREE_BUTTONS,
        FOUR_BUTTONS,
        FIVE_BUTTONS,
        KNOB,
        KEYS_AND_KNOB
    }

    private static final List<NavKey> BUTTONS =
            List.of(NavKey.SELECT, NavKey.UP, NavKey.DOWN, NavKey.LEFT, NavKey.RIGHT);

    final Bench bench;
    final SimulatedKnob knob;
    final Keypad<?> keypad;
    private final Map<NavKey, SimulatedButton> buttons = new EnumMap<>(NavKey.class);

    Controls(Input input) {
        this(input, 16, 2);
    }

    Controls(Input input, int columns, int rows) {
        bench = new Bench(columns, rows, input == Input.SIXTEEN_KEYS ? KeyMap.MEMBRANE : KeyMap.PHONE);
        knob = bench.board.knob(17, 18, 4);
        BUTTONS.forEach(key -> buttons.put(key, bench.board.button(22 + BUTTONS.indexOf(key))));
        keypad = switch (input) {
            case TWELVE_KEYS, SIXTEEN_KEYS -> bench.keypad;
            case THREE_BUTTONS -> openButtons(3);
            case FOUR_BUTTONS -> openButtons(4);
            case FIVE_BUTTONS -> openButtons(5);
            case KNOB -> Keypad.knob(bench.board, 17, 18, 22).open();
            case KEYS_AND_KNOB ->
                Keypad.<Object>join(
                        bench.keypad, Keypad.knob(bench.board, 17, 18, 22).open());
        };
        if (!keypad.keys().contains('#')) {
            bench.keypad.close();
        }
    }

    private Keypad<NavKey> openButtons(int count) {
        return Keypad.builder(bench.board, KeyMap.ofRows(List.of(BUTTONS.subList(0, count))))
                .buttons(IntStream.range(22, 22 + count).toArray())
                .open();
    }

    <T> Field<T> open(Entry<T> entry) {
        return entry.open(bench.lcd, keypad);
    }

    <T> List<Outcome<T>> play(Field<T> field, String script) {
        List<Outcome<T>> outcomes = new ArrayList<>();
        boolean turns = keypad.keys().contains(NavKey.CLOCKWISE);
        for (char key : script.replace(" ", "").toCharArray()) {
            outcomes.addAll(
                    switch (key) {
                        case '+' -> turns ? turn(field, 1, 100) : hold(field, NavKey.UP, 60);
                        case '-' -> turns ? turn(field, -1, 100) : hold(field, NavKey.DOWN, 60);
                        case '<' -> hold(field, NavKey.LEFT, 60);
                        case '>' -> hold(field, NavKey.RIGHT, 60);
                        case 'o' -> hold(field, NavKey.SELECT, 60);
                        case 'O' -> hold(field, NavKey.SELECT, 900);
                        default -> bench.type(field, String.valueOf(key));
                    });
        }
        return outcomes;
    }

    /** Plays a script into a new field, and returns the values that it confirmed. */
    <T> List<T> values(Entry<T> entry, String script) {
        try (Field<T> field = open(entry)) {
            return play(field, script).stream()
                    .map(outcome -> outcome.value().orElseThrow())
                    .toList();
        }
    }

    <T> List<Outcome<T>> turn(Field<T> field, int detents, long millisEach) {
        return bench.run(
                field,
                knob.turn(detents, Duration.ofMillis(millisEach), Duration.ZERO).plusMillis(20));
    }

    <T> List<Outcome<T>> hold(Field<T> field, NavKey key, long millis) {
        SimulatedButton button = button(key);
        button.press();
        bench.board.after(Duration.ofMillis(millis), button::release);
        return bench.run(field, Duration.ofMillis(millis + 60));
    }

    SimulatedButton button(NavKey key) {
        return Objects.requireNonNull(buttons.get(key));
    }

    List<String> rows() {
        return bench.rows();
    }

    @Override
    public void close() {
        keypad.close();
        bench.close();
    }
}
