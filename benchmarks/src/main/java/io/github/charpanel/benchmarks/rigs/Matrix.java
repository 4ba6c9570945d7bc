package io.github.charpanel.benchmarks.rigs;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.contract.DiozeroStandIn;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import java.util.List;
import java.util.stream.IntStream;

/** A square keypad on pins, described to the simulator and to each driver. */
public record Matrix(List<String> labels) {

    /** The common membrane keypad. */
    public static final Matrix FOUR_BY_FOUR = new Matrix(List.of("123A", "456B", "789C", "*0#D"));

    /** Returns one with this many keys along each side, labelled from the Latin letters beyond Latin-1. */
    public static Matrix of(int side) {
        return new Matrix(IntStream.range(0, side)
                .mapToObj(row -> new String(
                        IntStream.range(0, side)
                                .map(column -> 'Ā' + row * side + column)
                                .toArray(),
                        0,
                        side))
                .toList());
    }

    /** Returns the key that is held wherever one is. */
    public char heldKey() {
        return labels.get(1).charAt(1);
    }

    /** Closes the contact of {@link #heldKey()}. */
    public void holdKey(HollowBoard board) {
        board.join(rowPins()[1], columnPins()[1]);
    }

    /** Wires the keypad to the simulator. */
    public SimulatedKeypad attach(SimulatedBoard board) {
        return board.keypad(labels.toArray(String[]::new))
                .rows(rowPins())
                .columns(columnPins())
                .onPins();
    }

    /** Describes the keypad to this project's driver. */
    public KeypadBuilder<Character> charpanel(Board board) {
        return Keypad.builder(board, KeyMap.of(labels.toArray(String[]::new)))
                .rows(rowPins())
                .columns(columnPins());
    }

    /** Diozero has one provider in a process, so this closes whatever it had open. */
    public com.diozero.devices.Keypad diozero(Board board) {
        DiozeroStandIn.asDefault(board);
        return new com.diozero.devices.Keypad(
                rowPins(),
                columnPins(),
                labels.stream().map(String::toCharArray).toArray(char[][]::new));
    }

    private int[] rowPins() {
        return IntStream.range(0, labels.size()).toArray();
    }

    private int[] columnPins() {
        return IntStream.range(labels.size(), 2 * labels.size()).toArray();
    }
}
