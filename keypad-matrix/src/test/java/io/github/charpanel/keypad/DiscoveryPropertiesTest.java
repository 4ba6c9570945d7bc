package io.github.charpanel.keypad;

import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DiscoveryPropertiesTest {
    @Property(seed = "6", tries = 200)
    void anyShuffleOfThePinsIsRecovered(@ForAll boolean sixteenKeys, @ForAll Polarity polarity, @ForAll long seed)
            throws InterruptedException {
        String[] labels = sixteenKeys ? Bench.LABELS : new String[] {"123", "456", "789", "*0#"};
        int[] given = IntStream.range(0, sixteenKeys ? 8 : 7).toArray();
        int[] wired = new Random(seed)
                .ints(0, given.length)
                .distinct()
                .limit(given.length)
                .toArray();
        int[] rows = Arrays.copyOf(wired, 4);
        int[] columns = Arrays.copyOfRange(wired, 4, wired.length);
        try (SimulatedBoard board = SimulatedBoard.create();
                WiringDiscovery<Character> discovery =
                        WiringDiscovery.open(board, KeyMap.of(labels), polarity, given)) {
            SimulatedKeypad pad = board.keypad(labels)
                    .rows(rows)
                    .columns(columns)
                    .recovery(ofNanos(30_000))
                    .seed(seed)
                    .onPins();

            assertThat(WiringDiscoveryTest.answerAll(discovery, pad)).hasSize(given.length - 1);

            assertThat(discovery.rows()).isEqualTo(rows);
            assertThat(discovery.columns()).isEqualTo(columns);
        }
    }
}
