package io.github.charpanel.kerneltest;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.linux.LinuxBoard;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;

/** The main job on the drivers alone. It sets up no logging. */
public final class PinsInCode {
    private PinsInCode() {}

    /** Takes the board's name. */
    public static void main(String[] args) throws InterruptedException {
        try (Board board = args[0].equals("linux") ? LinuxBoard.open() : DiozeroBoard.open();
                Lcd lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(16, 2))
                        .open();
                Keypad<Character> keypad = Keypad.builder(board, KeyMap.PHONE)
                        .rows(5, 6, 13, 19)
                        .columns(12, 16, 20)
                        .open()) {
            Entry.digits("Please Enter:").read(lcd, keypad).ifPresent(System.out::println);
        }
    }
}
