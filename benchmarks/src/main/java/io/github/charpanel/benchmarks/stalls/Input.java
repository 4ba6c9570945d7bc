package io.github.charpanel.benchmarks.stalls;

import static io.github.charpanel.benchmarks.rigs.Matrix.FOUR_BY_FOUR;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedExpander;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedKnob;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.NavKey;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The kinds of input that are measured. */
enum Input {
    MATRIX("Matrix, timestamped edges", true),
    BUTTONS("Buttons, timestamped edges", true),
    KNOB("Knob, timestamped edges", true),
    POLLED_MATRIX("Matrix, polled pins", false),
    POLLED_BUTTONS("Buttons, polled pins", false),
    POLLED_KNOB("Knob, polled pins", false),
    EXPANDER("Matrix on a PCF8574, polled", false),
    INTERRUPTING_EXPANDER("Matrix on a PCF8574 with INT", false);

    private static final Duration BOUNCE = Duration.ofMillis(5);
    private static final List<Object> DIGITS =
            "0123456789".chars().<Object>mapToObj(digit -> (char) digit).toList();

    final String label;
    final boolean stamped;

    /** An open keypad, the keys that a code is made of, and a way to begin a stroke that lasts for some time. */
    record Rig(Keypad<?> keypad, List<Object> keys, BiConsumer<Object, Duration> stroke) {}

    Input(String label, boolean stamped) {
        this.label = label;
        this.stamped = stamped;
    }

    SimulatedBoard board() {
        boolean edges = stamped || this == INTERRUPTING_EXPANDER;
        return (edges ? SimulatedBoard.builder() : SimulatedBoard.builder().withoutEdges()).open();
    }

    Rig attach(SimulatedBoard board) {
        return switch (this) {
            case MATRIX, POLLED_MATRIX -> matrix(FOUR_BY_FOUR.attach(board), FOUR_BY_FOUR.charpanel(board));
            case BUTTONS, POLLED_BUTTONS -> buttons(board);
            case KNOB, POLLED_KNOB -> knob(board);
            case EXPANDER, INTERRUPTING_EXPANDER -> expander(board);
        };
    }

    private Rig expander(SimulatedBoard board) {
        SimulatedExpander chip = board.pcf8574(1, 0x20).interrupt(20);
        SimulatedKeypad pad = board.keypad(FOUR_BY_FOUR.labels().toArray(String[]::new))
                .rows(0, 1, 2, 3)
                .columns(4, 5, 6, 7)
                .on(chip);
        KeypadBuilder<Character> builder = FOUR_BY_FOUR.charpanel(board).pcf8574(1, 0x20);
        return matrix(pad, this == EXPANDER ? builder : builder.interruptPin(20));
    }

    private static Rig matrix(SimulatedKeypad pad, KeypadBuilder<Character> builder) {
        return new Rig(builder.open(), DIGITS, (key, time) -> pad.type(key.toString(), time, Duration.ZERO));
    }

    private static Rig buttons(SimulatedBoard board) {
        List<SimulatedButton> buttons =
                IntStream.range(0, 4).mapToObj(board::button).toList();
        Keypad<Integer> keypad = Keypad.builder(board, KeyMap.ofRow(0, 1, 2, 3))
                .buttons(0, 1, 2, 3)
                .open();
        return new Rig(keypad, List.copyOf(keypad.keys()), (key, time) -> {
            SimulatedButton button = buttons.get((Integer) key);
            button.press(BOUNCE);
            board.after(time, () -> button.release(BOUNCE));
        });
    }

    private static Rig knob(SimulatedBoard board) {
        SimulatedKnob shaft = board.knob(0, 1, 4);
        Keypad<NavKey> keypad = Keypad.knob(board, 0, 1).open();
        return new Rig(
                keypad,
                List.copyOf(keypad.keys()),
                (key, time) -> shaft.turn(key == NavKey.CLOCKWISE ? 1 : -1, time, BOUNCE));
    }
}
