package io.github.charpanel.benchmarks.menu;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKnob;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.menu.Item;
import io.github.charpanel.menu.Menu;
import io.github.charpanel.menu.OpenMenu;
import java.time.Duration;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A menu of numbered settings on a 20x4 behind a PCF8574 at 100 kHz, with a knob, on the manual clock. */
final class MenuRig implements AutoCloseable {
    final SimulatedBoard board = SimulatedBoard.create();
    final SimulatedLcd glass = board.lcd(20, 4).onPcf8574(1, 0x27);
    final SimulatedKnob knob = board.knob(7, 8, 4);
    final OpenMenu menu;
    /** The calls of the items' getters, of which a frame makes three. */
    long reads;

    private final Keypad<NavKey> keypad = Keypad.knob(board, 7, 8, 9).open();
    private final Lcd lcd;

    /** Takes a way to put the LCD on another board than the simulator. */
    MenuRig(int items, UnaryOperator<Board> lcdBoard) {
        lcd = Lcd.builder(Backpack.PCF8574.withI2cClock(100_000).on(lcdBoard.apply(board), 1, 0x27), Geometry.of(20, 4))
                .open();
        menu = Menu.of("Menu", IntStream.range(0, items).mapToObj(this::item).toArray(Item[]::new))
                .open(lcd, keypad);
    }

    private Item item(int number) {
        return Item.setting(
                Entry.number("Channel " + number, 0, 9999),
                () -> {
                    reads++;
                    return number * 7919 % 10_000;
                },
                value -> {});
    }

    /** Turns one detent, slowly, and leaves it in the queue. */
    void click() {
        board.advance(knob.turn(1));
    }

    /** Runs the menu for this long, and returns how often it woke, which is how many frames it drew. */
    long serve(Duration time) {
        long before = reads;
        board.manualClock().schedule(time, Thread.currentThread()::interrupt);
        try {
            menu.run();
            throw new IllegalStateException("The menu ended by itself");
        } catch (InterruptedException timeIsUp) {
            // The first frame is that of the call itself.
            return (reads - before) / 3 - 1;
        }
    }

    /** Returns the number of the marked item. */
    int marked() {
        String row = glass.rows().stream()
                .filter(text -> text.startsWith(">"))
                .findFirst()
                .orElseThrow();
        return Integer.parseInt(row.split(" +", -1)[1]);
    }

    @Override
    public void close() {
        menu.close();
        keypad.close();
        lcd.close();
        board.close();
    }
}
