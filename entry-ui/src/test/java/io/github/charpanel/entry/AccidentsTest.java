package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedExpander;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedLine;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.Scan;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Whatever befalls the keypad while a code is typed, what is confirmed is that code, or the person was told first. */
class AccidentsTest {
    private enum Ending {
        RIGHT,
        TOLD,
        NOT_CONFIRMED,
        WRONG
    }

    @Test
    void aConfirmedValueIsWhatWasTypedOrThePersonWasToldFirst() {
        List<Ending> endings = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < 300; seed++) {
            try (Trial trial = new Trial(seed)) {
                Ending ending = trial.run();
                endings.add(ending);
                if (ending == Ending.WRONG) {
                    wrong.add("seed " + seed + ": " + trial.story);
                }
            }
        }
        assertThat(wrong).isEmpty();
        // Neither warning of everything nor harmless accidents would prove anything.
        assertThat(endings).filteredOn(Ending.RIGHT::equals).hasSizeGreaterThan(50);
        assertThat(endings).filteredOn(Ending.TOLD::equals).hasSizeGreaterThan(50);
    }

    private static final class Trial implements AutoCloseable {
        private static final int KEY_MILLIS = 600;

        final List<String> story = new ArrayList<>();
        private final Random random;
        private final SimulatedBoard board = SimulatedBoard.create();
        private final SimulatedLcd panel = board.lcd(16, 2).onPcf8574(1, 0x27);
        private final List<SimulatedLine> lines = new ArrayList<>();
        private final Set<Character> stuck = new HashSet<>();
        private final boolean onBus;
        private final SimulatedKeypad pad;
        private final Keypad<Character> keypad;

        Trial(int seed) {
            random = new Random(new Random(seed).nextLong());
            onBus = random.nextBoolean();
            int[] rows = onBus ? new int[] {0, 1, 2, 3} : new int[] {20, 21, 22, 23};
            int[] columns = onBus ? new int[] {4, 5, 6} : new int[] {24, 25, 26};
            Scan scan = Scan.values()[random.nextInt(Scan.values().length)];
            var wired = board.keypad("123", "456", "789", "*0#").rows(rows).columns(columns);
            KeypadBuilder<Character> builder = Keypad.builder(board, KeyMap.PHONE)
                    .rows(rows)
                    .columns(columns)
                    .scan(scan)
                    .onFault(fault -> {});
            SimulatedExpander expander = board.pcf8574(1, 0x20);
            pad = onBus ? wired.on(expander) : wired.onPins();
            for (int line = 0; line < 7; line++) {
                lines.add(onBus ? expander.line(line) : board.line(20 + line));
            }
            keypad = (onBus ? builder.pcf8574(1, 0x20) : builder).open();
            story.add(scan + (onBus ? " on a bus" : " on pins"));
        }

        Ending run() {
            Lcd lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(16, 2))
                    .open();
            String code = Integer.toString(1000 + random.nextInt(99_000));
            String keys = code + "##";
            int opensAt = 1000;
            int end = opensAt + (keys.length() + 1) * KEY_MILLIS;
            for (int i = 0; i < keys.length(); i++) {
                tap(keys.charAt(i), opensAt + 200 + i * KEY_MILLIS + random.nextInt(100));
            }
            for (int accidents = random.nextInt(4); accidents > 0; accidents--) {
                plan(random.nextInt(end), opensAt);
            }
            board.advance(Duration.ofMillis(opensAt));
            Field<String> field = Entry.digits("Code").afresh().open(lcd, keypad);

            boolean told = false;
            for (long until = board.clock().after(Duration.ofMillis(end));
                    board.clock().now() < until; ) {
                board.advance(Duration.ofMillis(20));
                Optional<String> value = field.poll().flatMap(Outcome::value);
                if (value.isPresent()) {
                    story.add(code + " gave " + value.get());
                    return told ? Ending.TOLD : value.get().equals(code) ? Ending.RIGHT : Ending.WRONG;
                }
                told |= panel.rows().get(0).startsWith("Keys lost");
            }
            return Ending.NOT_CONFIRMED;
        }

        /** One tap in twenty leaves its key stuck. */
        private void tap(char key, int at) {
            Duration bounce = Duration.ofMillis(random.nextInt(8));
            boolean sticks = random.nextInt(20) == 0;
            at(at, () -> {
                if (!stuck.contains(key)) {
                    pad.press(key, bounce);
                }
                if (sticks) {
                    stuck.add(key);
                    story.add(key + " sticks at " + at);
                }
            });
            at(at + 80 + random.nextInt(60), () -> {
                if (!stuck.contains(key)) {
                    pad.release(key, bounce);
                }
            });
        }

        private void plan(int at, int opensAt) {
            int lasts = 30 + random.nextInt(random.nextBoolean() ? 300 : 4000);
            int line = random.nextInt(6);
            String what;
            switch (random.nextInt(5)) {
                case 0 -> {
                    what = "stall";
                    at(at, () -> board.manualClock().stall("charpanel-keypad-scan", Duration.ofMillis(lasts)));
                }
                case 1 -> {
                    // A key that closes by itself while the field is open is a press like any other.
                    char key = (char) ('0' + random.nextInt(10));
                    what = key + " stuck from the start";
                    at(at % (opensAt - 100), () -> {
                        stuck.add(key);
                        pad.press(key);
                    });
                }
                case 2 -> {
                    what = "line " + line + " to ground";
                    at(at, lines.get(line)::shortToGround);
                    at(at + lasts, lines.get(line)::mend);
                }
                case 3 -> {
                    // Row to row, or column to column: a row that meets a column is a key, and nothing can tell
                    // otherwise.
                    int neighbour = line == 3 ? 2 : line + 1;
                    what = "line " + line + " to " + neighbour;
                    at(at, () -> lines.get(line).shortTo(lines.get(neighbour)));
                    at(at + lasts, lines.get(line)::mend);
                }
                default -> {
                    what = "outage";
                    at(at, onBus ? () -> board.unplug(1, 0x20) : board::failPins);
                    at(at + lasts, onBus ? () -> board.plug(1, 0x20) : board::mendPins);
                }
            }
            story.add(what + " at " + at + " for " + lasts);
        }

        private void at(int millis, Runnable action) {
            board.after(Duration.ofMillis(millis), action);
        }

        @Override
        public void close() {
            board.mendPins();
            board.close();
        }
    }
}
