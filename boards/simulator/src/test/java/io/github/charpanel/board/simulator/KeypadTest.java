package io.github.charpanel.board.simulator;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeypadTest {
    private static final int[] ROWS = {0, 1, 2};
    private static final int[] COLUMNS = {3, 4, 5};

    private final SimulatedBoard board = SimulatedBoard.create();
    private final SimulatedKeypadBuilder wiring =
            board.keypad("123", "456", "789").rows(ROWS).columns(COLUMNS);

    @AfterEach
    void failOnFaults() {
        board.close();
    }

    private List<Pin> inputs(int[] gpios, Pull pull) {
        return Arrays.stream(gpios)
                .mapToObj(gpio -> board.input("line", gpio, pull))
                .toList();
    }

    /** Drives each row in turn, and returns the keys that seem to be down. */
    private static String scan(List<Pin> rows, List<Pin> columns, boolean active) {
        StringBuilder seen = new StringBuilder();
        for (int row = 0; row < 3; row++) {
            rows.get(row).drive(active);
            for (int column = 0; column < 3; column++) {
                if (columns.get(column).read() == active) {
                    seen.append(3 * row + column + 1);
                }
            }
            rows.get(row).release();
        }
        return seen.toString();
    }

    private String scanWith(SimulatedKeypad pad, String keys, Pull pull, boolean active) {
        keys.chars().forEach(key -> pad.press((char) key));
        return scan(inputs(ROWS, Pull.NONE), inputs(COLUMNS, pull), active);
    }

    @ParameterizedTest
    @CsvSource({"5, 5", "19, 19", "12, 12", "124, 1245", "12569, 123456789"})
    void anyChainOfKeysMakesAGhost(String keys, String seen) {
        SimulatedKeypad pad = wiring.onPins();

        assertThat(scanWith(pad, keys, Pull.UP, false)).isEqualTo(seen);
        assertThat(pad.closedKeys()).isEqualTo(keys);
    }

    @ParameterizedTest
    @CsvSource({"true, UP, false, ''", "true, DOWN, true, 124", "false, UP, false, 124", "false, DOWN, true, ''"})
    void diodesStopGhostsAndPassOnlyOneWay(boolean rowToColumn, Pull pull, boolean active, String seen) {
        SimulatedKeypad pad = (rowToColumn ? wiring.diodesRowToColumn() : wiring.diodesColumnToRow()).onPins();

        assertThat(scanWith(pad, "124", pull, active)).isEqualTo(seen);
    }

    @Test
    void diodesLetIdleRowsBeDrivenHigh() {
        SimulatedKeypad pad = wiring.diodesColumnToRow().onPins();
        board.output("row", 0, false);
        board.output("row", 1, true);

        pad.press('1');
        pad.press('4');

        assertThat(board.input("column", 3, Pull.UP).read()).isFalse();
    }

    @Test
    void outsideResistorsOverruleTheBoardsOwn() {
        assertThat(scanWith(wiring.columnResistors(Pull.DOWN).onPins(), "6", Pull.UP, true))
                .isEqualTo("6");
    }

    @Test
    void aPullUpAgainstAPullDownIsNoLevel() {
        wiring.onPins().press('1');
        board.input("row", 0, Pull.DOWN);

        board.input("column", 3, Pull.UP).read();

        assertThat(board.faults()).map(Fault::kind).containsExactly(Fault.Kind.FLOATING_READ);
        board.clearFaults();
    }

    @Test
    void aReleasedLineRecoversSlowlyAndThenReportsItsEdge() {
        wiring.recovery(ofNanos(30_000)).onPins().press('1');
        Pin row = board.input("row", 0, Pull.NONE);
        Pin column = board.input("column", 3, Pull.UP);
        board.advance(ofMillis(1));
        List<Long> edges = new ArrayList<>();
        column.watch(() -> edges.add(board.clock().now()));

        row.drive(false);
        row.release();

        board.advance(ofNanos(29_999));
        assertThat(column.read()).isFalse();
        board.advance(ofMillis(1));
        assertThat(column.read()).isTrue();
        assertThat(edges).containsExactly(1_000_000L, 1_030_000L);
    }

    @Property(seed = "3", tries = 100)
    void aTapChattersOnlyWithinItsBounceAndRepeatsWithItsSeed(@ForAll long seed) {
        List<Long> edges = edgesOfATap(seed);

        assertThat(edges).startsWith(0L).contains(60_000_000L).hasSizeGreaterThanOrEqualTo(6);
        assertThat(edges).allMatch(time -> time % 60_000_000 <= 5_000_000);
        assertThat(edges.stream().filter(time -> time < 60_000_000).count()).isOdd();
        assertThat(edges.size()).isEven();
        assertThat(edges).isEqualTo(edgesOfATap(seed)).isNotEqualTo(edgesOfATap(seed + 1));
    }

    private static List<Long> edgesOfATap(long seed) {
        try (SimulatedBoard own = SimulatedBoard.create()) {
            SimulatedKeypad pad = own.keypad("1").rows(0).columns(1).seed(seed).onPins();
            own.output("row", 0, false);
            List<Long> edges = new ArrayList<>();
            own.input("column", 1, Pull.UP).watch(() -> edges.add(own.clock().now()));
            own.advance(pad.type("1"));
            return List.copyOf(edges);
        }
    }

    @Test
    void tapsQueueBehindEachOtherAndMoveNoTime() {
        SimulatedKeypad pad = wiring.onPins();

        pad.type("12", ofMillis(20), ofMillis(20));
        assertThat(pad.tap(2, 2)).isEqualTo(ofMillis(200));
        assertThat(board.clock().now()).isZero();

        List<String> closed = new ArrayList<>();
        board.advance(ofMillis(10));
        for (int i = 0; i < 8; i++) {
            closed.add(pad.closedKeys());
            board.advance(ofMillis(20));
        }
        assertThat(closed).containsExactly("1", "", "2", "", "9", "9", "9", "");
    }

    @Test
    void anUnknownLabelQueuesNothing() {
        SimulatedKeypad pad = wiring.onPins();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> pad.type("1A"))
                .withMessage("No key is labelled 'A'; the labels are [123, 456, 789]");

        assertThat(pad.closedKeys()).isEmpty();
    }

    @Test
    void theLargestMatrixReachesItsLastLine() {
        SimulatedKeypad pad = board.keypad()
                .rows(IntStream.range(0, 16).toArray())
                .columns(IntStream.range(16, 32).toArray())
                .onPins();
        board.output("row", 15, false);
        Pin column = board.input("column", 31, Pull.UP);

        pad.press(15, 15);
        assertThat(column.read()).isFalse();
        pad.release(15, 15);
        assertThat(column.read()).isTrue();
    }

    @Test
    void buttonsJoinAPinToGroundOrToTheSupply() {
        SimulatedButton low = board.button(20);
        SimulatedButton high = board.buttonToSupply(21);
        board.pin(21).resistor(Pull.DOWN);
        List<Pin> pins = List.of(board.input("low", 20, Pull.UP), board.input("high", 21, Pull.NONE));
        assertThat(pins).map(Pin::read).containsExactly(true, false);

        low.press(ofMillis(5));
        high.tap();
        board.advance(ofMillis(5));
        assertThat(pins).map(Pin::read).containsExactly(false, true);

        low.release();
        board.advance(ofMillis(60));
        assertThat(pins).map(Pin::read).containsExactly(true, false);
    }

    @Test
    void keysMoveAndReportEdgesOnTheRealClockToo() throws InterruptedException {
        try (SimulatedBoard real = SimulatedBoard.create(Clock.system())) {
            SimulatedKeypad pad =
                    real.keypad("1").rows(0).columns(1).bounce(Duration.ZERO).onPins();
            real.output("row", 0, false);
            CountDownLatch edges = new CountDownLatch(4);
            real.input("column", 1, Pull.UP).watch(edges::countDown);

            pad.type("11", ofMillis(1), ofMillis(1));

            assertThat(edges.await(30, TimeUnit.SECONDS)).isTrue();
        }
    }
}
