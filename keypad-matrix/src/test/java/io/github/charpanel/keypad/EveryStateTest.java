package io.github.charpanel.keypad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.keypad.filter.Contacts;
import io.github.charpanel.keypad.filter.Debouncer;
import java.util.BitSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All 65,536 states of a 4x4 without diodes. Bit {@code 4 * row + column} of a state is a key. */
class EveryStateTest {
    private static final int STATES = 1 << 16;
    private static final int FIRST_ROW = 0x000F;
    private static final int FIRST_COLUMN = 0x1111;

    @ParameterizedTest
    @MethodSource("io.github.charpanel.keypad.Bench#everyScanAndPolarity")
    void exactlyTheKeysThatCannotBePhantomsAreReported(Scan scan, Polarity polarity) {
        try (Bench bench = new Bench()) {
            KeypadWiring<Character> wiring = new KeypadWiring<>(KeyMap.MEMBRANE);
            wiring.rows = Bench.ROWS;
            wiring.columns = Bench.COLUMNS;
            wiring.scan = scan;
            wiring.polarity = polarity;
            KeypadWiring.Opened lines = wiring.open(wiring.claim(bench.board), bench.board.clock(), bench.faults::add);
            BitSet visited = new BitSet();
            int state = 0;
            // A Gray code reaches each state by moving one key.
            for (int step = 1; step <= STATES; step++) {
                int key = Math.min(15, Integer.numberOfTrailingZeros(step));
                state ^= 1 << key;
                move(bench.pad, key, (state >> key & 1) != 0);
                visited.set(state);

                Report report = read(lines);

                int expected = scan == Scan.REVERSAL ? namedByPatterns(state) : notInAnL(state);
                if (report.keys != expected || report.ambiguous != (expected != state)) {
                    assertThat(tuple(report.keys, report.ambiguous))
                            .as("keys and ambiguity in state %04x", state)
                            .isEqualTo(tuple(expected, expected != state));
                }
            }
            assertThat(visited.cardinality()).isEqualTo(STATES);
        }
    }

    private static void move(SimulatedKeypad pad, int key, boolean down) {
        if (down) {
            pad.press(key / 4, key % 4);
        } else {
            pad.release(key / 4, key % 4);
        }
    }

    /** Shows a scan to a new filter for longer than its debounce time, as if all the keys had gone down at once. */
    private static Report read(KeypadWiring.Opened lines) {
        lines.incremental().scan(lines.result(), false, false, 0);
        Report report = new Report();
        Debouncer filter = new Debouncer(4, 4, false, new Debouncer.Timing(10, 20, true), report);
        filter.update(lines.result(), 0, 0);
        filter.update(lines.result(), 11, 0);
        return report;
    }

    private static int namedByPatterns(int state) {
        return liesOnOneLine(state) ? state : 0;
    }

    private static int notInAnL(int state) {
        int certain = 0;
        for (int rest = state; rest != 0; ) {
            int group = joinedTo(Integer.lowestOneBit(rest), state);
            certain |= liesOnOneLine(group) ? group : 0;
            rest &= ~group;
        }
        return certain;
    }

    private static int joinedTo(int keys, int state) {
        int grown = keys;
        for (int line = 0; line < 4; line++) {
            grown |= (keys & FIRST_ROW << 4 * line) == 0 ? 0 : state & FIRST_ROW << 4 * line;
            grown |= (keys & FIRST_COLUMN << line) == 0 ? 0 : state & FIRST_COLUMN << line;
        }
        return grown == keys ? keys : joinedTo(grown, state);
    }

    private static boolean liesOnOneLine(int keys) {
        for (int line = 0; line < 4; line++) {
            if ((keys & ~(FIRST_ROW << 4 * line)) == 0 || (keys & ~(FIRST_COLUMN << line)) == 0) {
                return true;
            }
        }
        return false;
    }

    private static final class Report implements Contacts {
        int keys;
        boolean ambiguous;

        @Override
        public void closed(int row, int column, long time) {
            keys |= 1 << 4 * row + column;
        }

        @Override
        public void opened(int row, int column, long time) {
            throw new AssertionError("Nothing was released");
        }

        @Override
        public void ambiguous(long time) {
            ambiguous = true;
        }

        @Override
        public void mayHaveMissed(long time) {
            throw new AssertionError("Nothing was held up");
        }
    }
}
