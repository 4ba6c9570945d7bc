package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedPin;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScanningTest extends OnBench {
    private static final String EVERY_WAY = "io.github.charpanel.keypad.Bench#everyScanAndPolarity";

    @ParameterizedTest
    @MethodSource(EVERY_WAY)
    void onSlowLinesEachKeyReportsOnlyItself(Scan scan, Polarity polarity) {
        try (Bench slow = new Bench(SimulatedBoard.create(), parts -> parts.recovery(ofNanos(30_000)))) {
            Keypad<Character> keypad = slow.keypad()
                    .scan(scan)
                    .polarity(polarity)
                    .settle(ofNanos(50_000))
                    .open();

            slow.type(Bench.KEYS);

            assertThat(Bench.typed(keypad)).isEqualTo(Bench.KEYS);
        }
    }

    @Test
    void aSettleTimeShorterThanTheLinesNeedMisreadsThem() {
        try (Bench slow = new Bench(SimulatedBoard.create(), parts -> parts.recovery(ofNanos(80_000)))) {
            try (Keypad<Character> hasty = slow.keypad().open()) {
                slow.type("1");
                assertThat(Bench.typed(hasty)).isNotEqualTo("1");
            }
            Keypad<Character> patient = slow.keypad().settle(ofNanos(100_000)).open();

            slow.type("1");

            assertThat(Bench.typed(patient)).isEqualTo("1");
        }
    }

    @ParameterizedTest
    @MethodSource(EVERY_WAY)
    void externalResistorsDoInsteadOfTheBoards(Scan scan, Polarity polarity) {
        Pull pull = polarity == Polarity.ACTIVE_LOW ? Pull.UP : Pull.DOWN;
        try (Bench fitted = new Bench(
                SimulatedBoard.create(),
                parts -> parts.rowResistors(scan == Scan.ROW_DRIVE ? Pull.NONE : pull)
                        .columnResistors(scan == Scan.COLUMN_DRIVE ? Pull.NONE : pull))) {
            Keypad<Character> keypad = fitted.keypad()
                    .scan(scan)
                    .polarity(polarity)
                    .externalResistors()
                    .open();

            fitted.type("159D");

            assertThat(Bench.typed(keypad)).isEqualTo("159D");
        }
    }

    @Test
    void externalResistorsTurnTheBoardsOff() {
        bench.keypad().externalResistors().open().close();

        assertThat(board.faults()).extracting(Fault::kind).containsOnly(Fault.Kind.FLOATING_READ);
        board.clearFaults();
    }

    @ParameterizedTest
    @EnumSource
    void noPairOrTripleOfKeysMakesAShortOrAPhantom(Scan scan) {
        Keypad<Character> keypad = bench.keypad().scan(scan).open();
        for (int a = 0; a < 16; a++) {
            for (int b = a + 1; b < 16; b++) {
                for (int c = b; c < 16; c++) {
                    String keys = "" + Bench.KEYS.charAt(a) + Bench.KEYS.charAt(b) + Bench.KEYS.charAt(c);
                    bench.press(keys);
                    bench.release(keys);

                    assertThat(Bench.typed(keypad).split(""))
                            .isSubsetOf(keys.split(""))
                            .doesNotHaveDuplicates();
                }
            }
        }
        assertThat(board.faults()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(EVERY_WAY)
    void theFourthCornerIsNeverReportedAndNothingSticks(Scan scan, Polarity polarity) {
        Keypad<Character> keypad = bench.keypad().scan(scan).polarity(polarity).open();

        bench.press("124");
        assertThat(keypad.down()).containsExactly('1', '2');
        bench.release("421");
        bench.type("5");

        assertThat(Bench.events(keypad))
                .containsExactly(
                        "pressed 1", "pressed 2", "ambiguous", "released 2", "released 1", "pressed 5", "released 5");
        assertThat(keypad.down()).isEmpty();
    }

    @Test
    void aKeyThatWasHeldBackCountsOnceTheDoubtEnds() {
        Keypad<Character> keypad = bench.keypad().open();

        bench.press("124D");
        bench.release("2");

        assertThat(Bench.typed(keypad)).isEqualTo("12D4");
    }

    @Test
    void reversalDoesNotGuessAtADiagonal() {
        Keypad<Character> keypad = bench.keypad().scan(Scan.REVERSAL).open();

        bench.press("15");
        bench.release("15");

        assertThat(Bench.events(keypad))
                .containsExactly("pressed 1", "ambiguous", "pressed 5", "released 1", "released 5");
    }

    @ParameterizedTest
    @CsvSource({"'',false", "4,false", "'',true", "4,true"})
    void aKeyThatMovesBetweenTheHalvesOfAReversalIsNotMisread(String replacement, boolean eager) {
        KeypadBuilder<Character> builder = bench.keypad().scan(Scan.REVERSAL).debounce(Duration.ZERO, Duration.ZERO);
        Keypad<Character> keypad = (eager ? builder.eager() : builder).open();
        bench.pass(10);
        // The third column is driven only in the second half.
        board.pin(Bench.COLUMNS[2]).onChange(state -> {
            pad.release('3');
            replacement.chars().forEach(key -> pad.press((char) key));
        });

        pad.press('3');
        bench.pass(50);

        assertThat(pad.closedKeys()).isEqualTo(replacement);
        assertThat(Bench.typed(keypad)).isEqualTo(replacement);
    }

    /** Three corners of a rectangle stand in each way, and two of them move at each pair of moments within a scan. */
    @ParameterizedTest
    @EnumSource
    void keysThatMoveInTheMiddleOfAScanMakeNoPhantomEvenWhenEager(Scan scan) {
        Keypad<Character> keypad = bench.keypad()
                .scan(scan)
                .eager()
                .debounce(Duration.ZERO, Duration.ZERO)
                .open();
        for (String corners : List.of("124", "245", "451", "512")) {
            for (int start = 1; start < 8; start++) {
                for (int movers = 0; movers < 9; movers++) {
                    for (int first = 1; first < 28; first++) {
                        for (int i = 0; i < 3; i++) {
                            if ((start >> i & 1) != 0) {
                                pad.press(corners.charAt(i));
                            }
                        }
                        char early = corners.charAt(movers / 3);
                        char late = corners.charAt(movers % 3);
                        board.afterPinReads(first, () -> {
                            toggle(early);
                            board.afterPinReads(1 + corners.indexOf(early), () -> toggle(late));
                        });
                        bench.pass(12);
                        corners.chars().forEach(key -> pad.release((char) key));
                        bench.pass(10);

                        assertThat(Bench.typed(keypad)).matches("[" + corners + "]*");
                    }
                }
            }
        }
    }

    private void toggle(char key) {
        if (pad.isClosed(key)) {
            pad.release(key);
        } else {
            pad.press(key);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ROW_DRIVE,ACTIVE_LOW,false",
        "ROW_DRIVE,ACTIVE_HIGH,true",
        "COLUMN_DRIVE,ACTIVE_LOW,true",
        "COLUMN_DRIVE,ACTIVE_HIGH,false"
    })
    void withDiodesEveryCombinationCounts(Scan scan, Polarity polarity, boolean anodesOnRows) {
        try (Bench fitted = new Bench(
                SimulatedBoard.create(),
                parts -> anodesOnRows ? parts.diodesRowToColumn() : parts.diodesColumnToRow())) {
            Keypad<Character> keypad =
                    fitted.keypad().scan(scan).polarity(polarity).diodes().open();

            fitted.press("124");
            assertThat(keypad.down()).containsExactly('1', '2', '4');
            fitted.press(Bench.KEYS);

            assertThat(keypad.down()).isEqualTo(KeyMap.MEMBRANE.keys());
        }
    }

    @Test
    void aKeyThatTheMapLeavesOutIsSilentButStillMakesNoPhantom() {
        Keypad<Character> keypad = Keypad.builder(board, KeyMap.of("12  ", " 5  ", "    ", "    "))
                .rows(Bench.ROWS)
                .columns(Bench.COLUMNS)
                .open();

        bench.type("4D");
        bench.press("124");

        assertThat(Bench.events(keypad)).containsExactly("pressed 1", "pressed 2", "ambiguous");
    }

    @ParameterizedTest
    @EnumSource
    void scansSlowerThanTheDebounceTimeStillGiveEachKeyOnce(Scan scan) {
        Keypad<Character> keypad = bench.keypad()
                .scan(scan)
                .settle(ofMillis(scan == Scan.REVERSAL ? 70 : 35))
                .open();

        board.advance(pad.type("1D550", ofMillis(500), ofMillis(500)));

        assertThat(Bench.typed(keypad)).isEqualTo("1D550");
        assertThat(keypad.down()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aMatrixOnAnExpanderReadsEveryKey(Scan scan) {
        SimulatedKeypad remote =
                board.keypad(Bench.LABELS).rows(7, 0, 5, 2).columns(1, 6, 3, 4).onPcf8574(1, 0x20);
        Keypad<Character> keypad = Keypad.builder(board, KeyMap.MEMBRANE)
                .pcf8574(1, 0x20)
                .rows(7, 0, 5, 2)
                .columns(1, 6, 3, 4)
                .scan(scan)
                .open();

        board.advance(remote.type(Bench.KEYS));

        assertThat(Bench.typed(keypad)).isEqualTo(Bench.KEYS);
    }

    @Test
    void underReversalSomeLineIsAnInputAtEveryMoment() {
        Keypad<Character> keypad = bench.keypad().scan(Scan.REVERSAL).open();
        List<SimulatedPin> pins = IntStream.concat(IntStream.of(Bench.ROWS), IntStream.of(Bench.COLUMNS))
                .mapToObj(board::pin)
                .toList();
        List<Long> inputs = new ArrayList<>();
        pins.forEach(pin -> pin.onChange(state -> inputs.add(pins.stream()
                .filter(each -> each.state() == SimulatedPin.State.INPUT)
                .count())));

        bench.press("123A");

        assertThat(keypad.down()).hasSize(4);
        assertThat(Collections.min(inputs)).isEqualTo(4);
    }
}
