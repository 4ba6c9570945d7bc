package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedExpander;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BrokenLinesTest {
    // A fifth row and column stand for the rail, so their keys short the lines of the 4x4 that is scanned.
    private static final char COLUMN_2 = 'c';
    private static final char ROW_2 = 'r';

    private final SimulatedBoard board = SimulatedBoard.create();
    private final SimulatedKeypad pad = board.keypad("123Ap", "456Bq", "789Cr", "*0#Ds", "abcde")
            .rows(5, 6, 13, 19, 26)
            .columns(12, 16, 20, 21, 27)
            .onPins();
    private final List<DeviceException> faults = new ArrayList<>();

    @AfterEach
    void closeBoard() {
        board.close();
    }

    @ParameterizedTest
    @MethodSource("io.github.charpanel.keypad.Bench#everyScanAndPolarity")
    void aShortedLineIsReportedOnceAndGivesNoKeysUntilItClears(Scan scan, Polarity polarity) {

        Keypad<Character> keypad = keypad(scan, polarity).open();
        board.advance(ofMillis(100));

        pad.press(sensedLine(scan), ofMillis(5));
        board.advance(ofMillis(1_000));
        assertThat(Bench.events(keypad)).containsExactly("ambiguous");
        board.advance(pad.type("195D"));
        assertThat(Bench.typed(keypad)).isEqualTo("15D");

        pad.release(sensedLine(scan), ofMillis(5));
        board.advance(ofMillis(200));
        board.resetTraffic();
        board.advance(ofMillis(1_000));
        assertThat(board.traffic().isSilent()).isTrue();
        board.advance(pad.type("9"));
        assertThat(Bench.events(keypad)).containsExactly("pressed 9", "released 9");
        assertReportedOnce(scan);

        board.advance(ofMillis(5_000));
        pad.press(sensedLine(scan));
        board.advance(ofMillis(100));
        assertThat(faults).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void aLineMayBeShortedAtOpening(Scan scan) {
        pad.press(sensedLine(scan));

        Keypad<Character> keypad = keypad(scan, Polarity.ACTIVE_LOW).eager().open();
        board.advance(ofMillis(100));

        assertThat(Bench.events(keypad)).containsExactly("ambiguous");
        assertReportedOnce(scan);
        board.advance(pad.type("195D"));
        assertThat(Bench.typed(keypad)).isEqualTo("15D");
    }

    @ParameterizedTest
    @EnumSource
    void aShortOnTheOtherSideGivesNoKeysEither(Scan scan) {
        pad.press(scan == Scan.COLUMN_DRIVE ? COLUMN_2 : ROW_2);
        Keypad<Character> keypad = keypad(scan, Polarity.ACTIVE_LOW).open();

        board.advance(pad.type("19"));
        board.advance(ofMillis(200));
        board.advance(pad.type("5D"));

        assertThat(Bench.typed(keypad)).isEqualTo("15D");
        assertThat(faults).hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("io.github.charpanel.keypad.Bench#everyScanAndPolarity")
    void aShortToTheOtherRailIsNamedOnceTypingHasEnded(Scan scan, Polarity polarity) {
        Keypad<Character> keypad = keypad(scan, polarity).open();
        if (polarity == Polarity.ACTIVE_LOW) {
            board.line(20).shortToSupply();
        } else {
            board.line(20).shortToGround();
        }

        board.advance(pad.type("91"));
        assertThat(Bench.presses(keypad)).isEqualTo("1");
        board.advance(ofMillis(3_000));
        assertThat(Bench.events(keypad)).containsExactly("ambiguous");
        board.advance(pad.type("915"));
        assertThat(Bench.presses(keypad)).isEqualTo("?1?5");
        board.line(20).mend();
        board.advance(ofMillis(500));
        board.advance(pad.type("99"));

        assertThat(Bench.presses(keypad)).isEqualTo("?99");
        assertThat(faults).singleElement().asString().contains("keypad column 2, GPIO 20: cannot be made active");
    }

    @ParameterizedTest
    @CsvSource({
        "ROW_DRIVE,6,13",
        "COLUMN_DRIVE,6,13",
        "REVERSAL,6,13",
        "ROW_DRIVE,16,20",
        "COLUMN_DRIVE,16,20",
        "REVERSAL,16,20"
    })
    void neighboursThatShortGiveOnePairInDoubtAndThenNoKeys(Scan scan, int first, int second) {
        Keypad<Character> keypad = keypad(scan, Polarity.ACTIVE_LOW).open();
        board.line(first).shortTo(board.line(second));

        board.advance(pad.type("5"));
        assertThat(Bench.presses(keypad)).matches("(\\?.){2}");
        board.advance(pad.type("591D"));
        assertThat(Bench.typed(keypad)).isEqualTo("1D");
        assertThat(faults).singleElement().asString().contains("GPIO " + first + " and ", "GPIO " + second + ":");
        keypad.close();

        Keypad<Character> reopened = keypad(scan).open();
        board.advance(pad.type("51"));
        assertThat(Bench.typed(reopened)).isEqualTo("1");
        board.line(first).mend();
        board.advance(ofMillis(500));
        board.advance(pad.type("59"));
        assertThat(Bench.typed(reopened)).isEqualTo("59");
    }

    @ParameterizedTest
    @EnumSource
    void onAnExpanderABriefShortToTheOtherRailDoesNotMakeTwoPressesOfOneInSilence(Scan scan) {
        SimulatedExpander chip = board.pcf8574(1, 0x20);
        SimulatedKeypad remote =
                board.keypad("12", "34").rows(0, 1).columns(2, 3).on(chip);
        Keypad<Character> keypad = Keypad.builder(board, KeyMap.of("12", "34"))
                .pcf8574(1, 0x20)
                .rows(0, 1)
                .columns(2, 3)
                .scan(scan)
                .onFault(faults::add)
                .open();
        board.after(ofMillis(50), chip.line(3)::shortToSupply);
        board.after(ofMillis(80), chip.line(3)::mend);

        board.advance(remote.type("4", ofMillis(500), ofMillis(100)));

        assertThat(Bench.presses(keypad)).isEqualTo("4?4");
    }

    @Test
    void aBouncingKeyOnTwoShortedRowsNeverGivesAPressBeyondDoubt() {
        Keypad<Character> keypad = keypad(Scan.ROW_DRIVE).open();
        for (int round = 0; round < 4_000; round++) {
            board.line(13).shortTo(board.line(19));
            board.advance(pad.type("9"));
            assertThat(Bench.presses(keypad)).as("round %d", round).matches("(\\?.)*");

            board.line(13).mend();
            board.advance(ofMillis(2_500));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aShortThatFormsUnderAKeyIsToldOfBeforeTheReleases(Scan scan) {
        Keypad<Character> keypad = keypad(scan).open();
        board.after(ofMillis(40), () -> board.line(16).shortTo(board.line(20)));

        board.advance(pad.type("0", ofMillis(120), ofMillis(200)));

        assertThat(Bench.events(keypad)).containsSubsequence("ambiguous", "released 0");
        assertThat(faults).singleElement().asString().contains("GPIO 16 and ", "GPIO 20:");
    }

    @ParameterizedTest
    @CsvSource({"40, 0#?1", "600, 0?#1"})
    void aBriefShortUnderAKeyPutsOnePressInDoubt(int after, String presses) {
        Keypad<Character> keypad = keypad(Scan.ROW_DRIVE).open();
        board.after(ofMillis(after), () -> board.line(16).shortTo(board.line(20)));
        board.after(ofMillis(after + 20), board.line(16)::mend);

        board.advance(pad.type("01", ofMillis(after + 80), ofMillis(200)));

        assertThat(Bench.presses(keypad)).isEqualTo(presses);
    }

    @ParameterizedTest
    @EnumSource
    void typingChangesNoPullResistor(Scan scan) {
        Map<Pull, Integer> changes = new EnumMap<>(Pull.class);
        Board counting = proxy(Board.class, (self, method, arguments) -> {
            Object result = method.invoke(board, arguments);
            return result instanceof Pin pin ? countingPulls(pin, changes) : result;
        });
        Keypad<Character> keypad = Keypad.builder(counting, KeyMap.MEMBRANE)
                .rows(Bench.ROWS)
                .columns(Bench.COLUMNS)
                .scan(scan)
                .open();
        assertThat(changes).containsOnly(entry(Pull.UP, 8), entry(Pull.DOWN, 8));
        changes.clear();

        board.advance(pad.type(Bench.KEYS, ofMillis(100), ofMillis(2_500)));

        assertThat(Bench.presses(keypad)).isEqualTo(Bench.KEYS);
        assertThat(changes).isEmpty();
    }

    @Test
    void aShortThatFlapsIsReportedOnce() {
        Keypad<Character> keypad = keypad(Scan.ROW_DRIVE).open();
        for (int flap = 0; flap < 10; flap++) {
            board.line(20).shortToGround();
            board.advance(ofMillis(300));
            board.line(20).mend();
            board.advance(ofMillis(1_000));
        }

        assertThat(Bench.typed(keypad)).isEmpty();
        assertReportedOnce(Scan.ROW_DRIVE);
    }

    private KeypadBuilder<Character> keypad(Scan scan, Polarity polarity) {
        board.output("rail as a row", 26, polarity == Polarity.ACTIVE_HIGH);
        board.output("rail as a column", 27, polarity == Polarity.ACTIVE_HIGH);
        return keypad(scan).polarity(polarity);
    }

    private KeypadBuilder<Character> keypad(Scan scan) {
        return Keypad.builder(board, KeyMap.MEMBRANE)
                .rows(Bench.ROWS)
                .columns(Bench.COLUMNS)
                .scan(scan)
                .onFault(faults::add);
    }

    private static Pin countingPulls(Pin pin, Map<Pull, Integer> changes) {
        return proxy(Pin.class, (self, method, arguments) -> {
            if (arguments != null && arguments[0] instanceof Pull pull) {
                changes.merge(pull, 1, Integer::sum);
            }
            return method.invoke(pin, arguments);
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static char sensedLine(Scan scan) {
        return scan == Scan.COLUMN_DRIVE ? ROW_2 : COLUMN_2;
    }

    private void assertReportedOnce(Scan scan) {
        assertThat(faults).hasSize(1);
        assertThat(faults.get(0))
                .hasMessageContaining(scan == Scan.COLUMN_DRIVE ? "keypad row 2, GPIO 13" : "keypad column 2, GPIO 20");
    }
}
