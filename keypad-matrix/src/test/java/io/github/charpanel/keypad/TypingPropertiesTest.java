package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.keypad.KeyEvent.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TypingPropertiesTest {
    private static final long MILLISECOND = 1_000_000;

    @Property(seed = "4", tries = 300, edgeCases = EdgeCasesMode.NONE)
    void rollingBouncingTapsComeOutOnceEachAndInOrder(
            @ForAll @IntRange(min = 1, max = 16) int rows,
            @ForAll @IntRange(min = 1, max = 16) int columns,
            @ForAll Scan scan,
            @ForAll Polarity polarity,
            @ForAll boolean eager,
            @ForAll boolean edges,
            @ForAll long seed) {
        Random random = new Random(seed);
        try (Matrix matrix = new Matrix(rows, columns, edges, random)) {
            Keypad<Integer> keypad = matrix.open(scan, polarity, eager);
            List<Integer> taps = new ArrayList<>();
            long start = 0;
            long previousEnd = 0;
            for (int i = 0; i < 12; i++) {
                int key = matrix.keys.get(random.nextInt(matrix.keys.size()));
                // A key rolls in under the one before, which lifts while this one is down. A key that is still
                // down or has only just lifted cannot be tapped again yet.
                boolean tooSoon = taps.subList(Math.max(0, i - 2), i).contains(key);
                start = tooSoon
                        ? previousEnd + 40_000
                        : Math.max(start + 45_000, previousEnd + random.nextInt(-30_000, 30_000));
                previousEnd = Math.max(start, previousEnd) + random.nextInt(45_000, 90_000);
                matrix.tap(key, start, previousEnd, 5_000);
                taps.add(key);
            }
            matrix.board.advance(ofNanos(previousEnd * 1000 + 100 * MILLISECOND));

            List<KeyEvent<Integer>> events = Bench.drain(keypad);
            assertThat(keysOf(events, Type.PRESSED)).isEqualTo(taps);
            assertThat(keysOf(events, Type.RELEASED)).containsExactlyInAnyOrderElementsOf(taps);
            assertThat(events).extracting(KeyEvent::time).isSorted();
        }
    }

    @Property(seed = "5", tries = 700, edgeCases = EdgeCasesMode.NONE)
    void bouncingPressesThatFormRectanglesNeverYieldAPhantom(
            @ForAll Scan scan,
            @ForAll Polarity polarity,
            @ForAll boolean eager,
            @ForAll @IntRange(min = 1, max = 40_000) int spreadMicros,
            @ForAll @IntRange(min = 10, max = 9_000) int bounceMicros,
            @ForAll long seed) {
        Random random = new Random(seed);
        try (Matrix matrix = new Matrix(3, 3, true, random)) {
            Keypad<Integer> keypad = matrix.open(scan, polarity, eager);
            for (int round = 0; round < 5; round++) {
                long origin = matrix.board.clock().now();
                Map<Integer, long[]> touched = new HashMap<>();
                for (int key : matrix.threeCornersAndPerhapsMore()) {
                    long down = random.nextInt(spreadMicros);
                    long up = down + 45_000 + random.nextInt(spreadMicros);
                    matrix.tap(key, down, up, bounceMicros);
                    touched.put(key, new long[] {origin + down * 1000, origin + (up + bounceMicros) * 1000});
                }
                matrix.board.advance(ofMillis(200));

                List<KeyEvent<Integer>> events = Bench.drain(keypad);
                assertThat(keysOf(events, Type.PRESSED)).doesNotHaveDuplicates().isSubsetOf(touched.keySet());
                assertThat(keysOf(events, Type.RELEASED))
                        .containsExactlyInAnyOrderElementsOf(keysOf(events, Type.PRESSED));
                events.stream()
                        .filter(event -> event.type() == Type.PRESSED)
                        .forEach(press -> assertThat(press.time())
                                .isBetween(touched.get(press.key())[0], touched.get(press.key())[1] + MILLISECOND));
                assertThat(keypad.down()).isEmpty();
            }
        }
    }

    private static List<Integer> keysOf(List<KeyEvent<Integer>> events, Type type) {
        return events.stream()
                .filter(event -> event.type() == type)
                .map(KeyEvent::key)
                .toList();
    }

    /** A matrix on shuffled pins with slow lines. A key is its number in reading order; larger ones have gaps. */
    private static final class Matrix implements AutoCloseable {
        final SimulatedBoard board;
        final List<Integer> keys = new ArrayList<>();
        private final List<List<Integer>> grid = new ArrayList<>();
        private final SimulatedKeypad pad;
        private final Random random;
        private final int[] rowPins;
        private final int[] columnPins;

        Matrix(int rows, int columns, boolean edges, Random random) {
            this.random = random;
            board = (edges ? SimulatedBoard.builder() : SimulatedBoard.builder().withoutEdges()).open();
            int[] pins = random.ints(0, 64).distinct().limit(rows + columns).toArray();
            rowPins = Arrays.copyOf(pins, rows);
            columnPins = Arrays.copyOfRange(pins, rows, pins.length);
            for (int key = 0; key < rows * columns; key++) {
                if (key % columns == 0) {
                    grid.add(new ArrayList<>());
                }
                boolean gap = key >= 9 && random.nextInt(8) == 0;
                grid.get(key / columns).add(gap ? null : key);
                if (!gap) {
                    keys.add(key);
                }
            }
            pad = board.keypad()
                    .rows(rowPins)
                    .columns(columnPins)
                    .recovery(ofNanos(random.nextInt(30_000)))
                    .seed(random.nextLong())
                    .onPins();
        }

        Keypad<Integer> open(Scan scan, Polarity polarity, boolean eager) {
            KeypadBuilder<Integer> builder = Keypad.builder(board, KeyMap.<Integer>ofRows(grid))
                    .rows(rowPins)
                    .columns(columnPins)
                    .scan(scan)
                    .polarity(polarity);
            return (eager ? builder.eager() : builder).open();
        }

        void tap(int key, long downMicros, long upMicros, int longestBounceMicros) {
            int row = key / columnPins.length;
            int column = key % columnPins.length;
            Duration closing = ofNanos(random.nextInt(longestBounceMicros * 1000));
            Duration opening = ofNanos(random.nextInt(longestBounceMicros * 1000));
            board.after(ofNanos(downMicros * 1000), () -> pad.press(row, column, closing));
            board.after(ofNanos(upMicros * 1000), () -> pad.release(row, column, opening));
        }

        Set<Integer> threeCornersAndPerhapsMore() {
            int[] rows = random.ints(0, 3).distinct().limit(2).toArray();
            int[] columns = random.ints(0, 3).distinct().limit(2).toArray();
            Set<Integer> chosen = new HashSet<>(
                    List.of(3 * rows[0] + columns[0], 3 * rows[0] + columns[1], 3 * rows[1] + columns[0]));
            random.ints(random.nextInt(3), 0, 9).forEach(chosen::add);
            return chosen;
        }

        @Override
        public void close() {
            board.close();
        }
    }
}
