package io.github.charpanel.benchmarks;

import static io.github.charpanel.benchmarks.CheapestSequence.RING;

import io.github.charpanel.benchmarks.rigs.LcdWiring;
import io.github.charpanel.benchmarks.rigs.Screens;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Lcd;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;

/** Seeded changes of up to six cells of a 20x4 on a PCF8574: the bytes that were sent, and the fewest that would do. */
record RandomChanges(List<String[]> screens, long sentBytes, long cheapestBytes) {
    private static final int UPDATES = 300;
    private static final int COLUMNS = Screens.SIZE.columns();
    private static final int RS_BIT = 1;

    static RandomChanges play(Cursor cursor) {
        try (SimulatedBoard board = SimulatedBoard.create()) {
            SimulatedLcd panel = LcdWiring.PCF8574.attach(board, Screens.SIZE);
            Lcd lcd = LcdWiring.PCF8574.charpanel(board, Screens.SIZE).open();
            AtomicBoolean rsHigh = new AtomicBoolean();
            board.onTransfer(transfer ->
                    rsHigh.set((transfer.bytes().get(transfer.bytes().size() - 1) & RS_BIT) != 0));
            StringBuilder cells = new StringBuilder("b".repeat(RING));
            List<String[]> screens = new ArrayList<>();
            screens.add(Screens.fill(Screens.SIZE, cells.toString()));
            lcd.show(screens.get(0));
            lcd.cursor(cursor);
            board.resetTraffic();

            Random random = new Random(2004);
            long cheapest = 0;
            while (screens.size() <= UPDATES) {
                // Often near each other and the address counter, where the order matters.
                int address = panel.registers().addressCounter();
                int counter = address < 0x40 ? address : address - 0x40 + RING / 2;
                int spread = 3 + random.nextInt(random.nextBoolean() ? 10 : RING / 2 - 2);
                List<Integer> places = random.ints(1 + random.nextInt(6), -spread, spread)
                        .map(offset -> Math.floorMod(counter + offset, RING))
                        .distinct()
                        .boxed()
                        .toList();
                int end = Math.floorMod(counter + random.nextInt(-spread, spread), RING);
                // Only a write that ran off the end leaves the counter at 0 with RS high.
                cheapest += CheapestSequence.bytes(
                        places,
                        counter == 0 && rsHigh.get() ? RING : counter,
                        rsHigh.get(),
                        cursor == Cursor.HIDDEN ? CheapestSequence.ANYWHERE : end);

                places.forEach(place -> cells.setCharAt(cell(place), (char) (cells.charAt(cell(place)) ^ 1)));
                String[] rows = Screens.fill(Screens.SIZE, cells.toString());
                screens.add(rows);
                lcd.update(() -> {
                    lcd.show(rows);
                    lcd.moveTo(cell(end) / COLUMNS, cell(end) % COLUMNS);
                });
            }
            return new RandomChanges(screens, board.traffic().i2cBytes(), cheapest);
        }
    }

    /** The address counter passes through rows 0, 2, 1 and 3. */
    private static int cell(int place) {
        int quarter = place / COLUMNS;
        return (quarter / 2 + quarter % 2 * 2) * COLUMNS + place % COLUMNS;
    }

    double excessPercent() {
        return 100.0 * (sentBytes - cheapestBytes) / cheapestBytes;
    }
}
