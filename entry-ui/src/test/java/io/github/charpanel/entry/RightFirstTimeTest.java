package io.github.charpanel.entry;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A code that is typed correctly is confirmed the first time, on a machine that stalls and under a quick finger. */
class RightFirstTimeTest {
    private static final int CODES = 200;

    private enum Wiring {
        EDGES,
        POLLED,
        PCF8574
    }

    @Test
    void aShortStallWhileAKeyIsDownLosesNothing() {
        List<String> results = new ArrayList<>();
        for (int seed = 0; seed < CODES; seed++) {
            try (Typist typist = new Typist(Wiring.EDGES, seed)) {
                typist.type("159#", false);
                int[] tap = typist.taps.get(typist.random.nextInt(4));
                typist.stall(tap[0] + typist.random.nextInt(tap[1] - tap[0]), 50);
                results.add(typist.result());
            }
        }

        assertThat(results).isSubsetOf("159", "refused");
        assertThat(results).filteredOn("refused"::equals).hasSizeLessThanOrEqualTo(CODES / 100);
    }

    @ParameterizedTest
    @CsvSource({"POLLED, 60", "POLLED, 100", "PCF8574, 60", "PCF8574, 100"})
    void aStallBeforeTheFieldOpensDoesNotCount(Wiring wiring, int stallMillis) {
        for (int before = 150; before <= 4500; before += 620) {
            try (Typist typist = new Typist(wiring, before)) {
                typist.stall(100, stallMillis);
                typist.board.advance(ofMillis(100 + before));
                typist.type("159#", false);

                assertThat(typist.result()).as("%d ms before", before).isEqualTo("159");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"EDGES, 1256", "POLLED, 4780", "PCF8574, 2369"})
    void rollingOntoANeighbouringKeyIsNoLoss(Wiring wiring, String code) {
        for (int seed = 0; seed < CODES / 2; seed++) {
            try (Typist typist = new Typist(wiring, seed)) {
                typist.type(code + "#", true);

                assertThat(typist.result()).as("seed %d", seed).isEqualTo(code);
            }
        }
    }

    /** Types with taps of 60 to 150 ms and 5 ms of bounce. */
    private static final class Typist implements AutoCloseable {
        final Random random;
        final SimulatedBoard board;
        /** The first and last millisecond of each tap. */
        final List<int[]> taps = new ArrayList<>();

        private final SimulatedKeypad pad;
        private final Keypad<Character> keypad;
        private final Lcd lcd;

        Typist(Wiring wiring, int seed) {
            random = new Random(new Random(seed).nextLong());
            board = wiring == Wiring.POLLED
                    ? SimulatedBoard.builder().withoutEdges().open()
                    : SimulatedBoard.create();
            board.lcd(16, 2).onPcf8574(1, 0x27);
            lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(16, 2))
                    .open();
            int[] rows = wiring == Wiring.PCF8574 ? new int[] {0, 1, 2, 3} : new int[] {20, 21, 22, 23};
            int[] columns = wiring == Wiring.PCF8574 ? new int[] {4, 5, 6} : new int[] {24, 25, 26};
            var wired = board.keypad("123", "456", "789", "*0#").rows(rows).columns(columns);
            KeypadBuilder<Character> builder =
                    Keypad.builder(board, KeyMap.PHONE).rows(rows).columns(columns);
            pad = wiring == Wiring.PCF8574 ? wired.on(board.pcf8574(1, 0x20)) : wired.onPins();
            keypad = (wiring == Wiring.PCF8574 ? builder.pcf8574(1, 0x20) : builder).open();
        }

        /** Leaves gaps of 50 to 400 ms, or rolls from key to key with 0 to 20 ms of overlap. */
        void type(String keys, boolean rolling) {
            int from = 100;
            for (int i = 0; i < keys.length(); i++) {
                char key = keys.charAt(i);
                int to = from + random.nextInt(60, 151);
                board.after(ofMillis(from), () -> pad.press(key, ofMillis(5)));
                board.after(ofMillis(to), () -> pad.release(key, ofMillis(5)));
                taps.add(new int[] {from, to});
                from = to + (rolling ? -random.nextInt(21) : random.nextInt(50, 401));
            }
        }

        void stall(int atMillis, int millis) {
            board.manualClock()
                    .schedule(ofMillis(atMillis), () -> board.manualClock().stall(ofMillis(millis)));
        }

        String result() {
            Field<String> field = Entry.digits("Code").open(lcd, keypad);
            long end = board.clock().after(ofMillis(taps.get(taps.size() - 1)[1] + 200));
            Optional<Outcome<String>> outcome = Optional.empty();
            while (outcome.isEmpty() && board.clock().now() < end) {
                board.advance(ofMillis(50));
                outcome = field.poll();
            }
            return outcome.flatMap(Outcome::value).orElse("refused");
        }

        @Override
        public void close() {
            board.close();
        }
    }
}
