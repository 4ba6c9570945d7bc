package io.github.charpanel.kerneltest;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.linux.LinuxBoard;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.time.Duration;
import java.util.Optional;

/** Redraws a healed 20x4 without pause, and at {@code #} prints what was typed on a keypad that shares its bus. */
public final class BusyScreen {
    /** The usual ROM has none of these, so healing has all eight glyphs to send as well. */
    private static final String DRAWN_LETTERS = "àâçèéêîô";

    private BusyScreen() {}

    /** Takes the board's name. */
    public static void main(String[] args) {
        try (Board board = args[0].equals("linux") ? LinuxBoard.open() : DiozeroBoard.open();
                Lcd lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(20, 4))
                        .healEvery(Duration.ofMillis(500))
                        .open();
                Keypad<Character> keypad = Keypad.builder(board, KeyMap.MEMBRANE)
                        .pcf8574(1, 0x23)
                        .rows(4, 5, 6, 7)
                        .columns(0, 1, 2, 3)
                        .open()) {
            StringBuilder typed = new StringBuilder();
            for (int frame = 0; typed.indexOf("#") < 0; frame++) {
                String row = Integer.toString(frame % 10).repeat(20);
                lcd.show(DRAWN_LETTERS + row.substring(DRAWN_LETTERS.length()), row, row, row);
                takePresses(keypad, typed);
            }
            lcd.show("Done");
            System.out.println(typed.substring(0, typed.indexOf("#")));
        }
    }

    private static void takePresses(Keypad<Character> keypad, StringBuilder typed) {
        for (Optional<KeyEvent<Character>> event = keypad.poll(); event.isPresent(); event = keypad.poll()) {
            if (event.get().type() == KeyEvent.Type.PRESSED) {
                typed.append(event.get().key());
            }
        }
    }
}
