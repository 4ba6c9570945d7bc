package io.github.charpanel.board.contract;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.lcd.bus.Pinout;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The panel that these tests wire up, from both sides. */
final class Parts {
    static final int[] ROWS = {5, 6, 13, 19};
    static final int[] COLUMNS = {12, 16, 20};

    private Parts() {}

    static SimulatedKeypad attachKeypad(SimulatedBoard wires) {
        return wires.keypad("123", "456", "789", "*0#")
                .rows(ROWS)
                .columns(COLUMNS)
                .onPins();
    }

    static KeypadBuilder<Character> keypad(Board board) {
        return Keypad.builder(board, KeyMap.PHONE).rows(ROWS).columns(COLUMNS);
    }

    static List<State> keypadLines(SimulatedBoard wires) {
        return Stream.of(ROWS, COLUMNS)
                .flatMapToInt(Arrays::stream)
                .mapToObj(gpio -> wires.pin(gpio).state())
                .toList();
    }

    static SimulatedLcd attachLcdToPins(SimulatedBoard wires) {
        return wires.lcd(16, 2).rs(25).enable(24).data(23, 17, 18, 22).onPins();
    }

    static Lcd lcdOnPins(Board board) {
        return Lcd.builder(
                        Pinout.builder()
                                .rs(25)
                                .enable(24)
                                .data(23, 17, 18, 22)
                                .build()
                                .on(board),
                        Geometry.of(16, 2))
                .open();
    }

    static Lcd lcdOnI2c(Board board) {
        return Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(16, 2))
                .open();
    }
}
