package io.github.charpanel.benchmarks.kernel.trials;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.linux.LinuxBoard;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.lcd.bus.Pinout;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** Charpanel's drivers, with their default settings. */
@SuppressWarnings("NullAway.Init") // opening is what is timed
public final class CharpanelTrial extends Trial {
    private final Board board;
    private Lcd lcd;
    private Keypad<Character> keypad;

    private CharpanelTrial(Board board) {
        this.board = board;
    }

    /** Takes the board's name, and those of the figures. */
    public static void main(String[] args) throws IOException, InterruptedException {
        long began = System.nanoTime();
        new CharpanelTrial(args[0].equals("linux") ? LinuxBoard.open() : DiozeroBoard.open()).run(began, args);
    }

    @Override
    void openLcd() {
        // A device tree would give the clock, but the virtual board has none.
        lcd = Lcd.builder(Backpack.PCF8574.withI2cClock(100_000).on(board, 1, 0x27), Geometry.of(20, 4))
                .open();
    }

    @Override
    void openLcdOnPins() {
        lcd = Lcd.builder(
                        Pinout.builder()
                                .rs(RS)
                                .enable(ENABLE)
                                .data(DATA)
                                .build()
                                .on(board),
                        Geometry.of(20, 4))
                .open();
    }

    @Override
    void show(String... rows) {
        lcd.show(rows);
    }

    @Override
    void openKeypad() {
        keypad = Keypad.builder(board, KeyMap.MEMBRANE)
                .rows(ROWS)
                .columns(COLUMNS)
                .open();
    }

    @Override
    boolean readKeys(long nanos) throws InterruptedException {
        boolean pressed = false;
        long end = System.nanoTime() + nanos;
        for (long left = nanos; left > 0; left = end - System.nanoTime()) {
            Optional<KeyEvent<Character>> event = keypad.poll(Duration.ofNanos(left));
            pressed |= event.isPresent()
                    && event.get().type() == KeyEvent.Type.PRESSED
                    && event.get().key() == '5';
        }
        return pressed;
    }
}
