package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.keypad.WiringDiscovery.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WiringDiscoveryTest extends OnBench {
    private static final int[] PINS = {21, 5, 16, 13, 12, 19, 20, 6};

    private WiringDiscovery<Character> open() {
        return WiringDiscovery.open(board, KeyMap.MEMBRANE, Polarity.ACTIVE_LOW, PINS);
    }

    @Test
    void itAsksForTheTopRowAndTheLeftColumnAndTheResultRunsAKeypad() throws InterruptedException {
        WiringDiscovery<Character> discovery = open();

        assertThat(answerAll(discovery, pad)).isEqualTo("123A47*");
        discovery.close();

        bench.pass(200);
        Keypad<Character> keypad = Keypad.builder(board, KeyMap.MEMBRANE)
                .rows(discovery.rows())
                .columns(discovery.columns())
                .open();
        bench.type(Bench.KEYS);
        assertThat(Bench.typed(keypad)).isEqualTo(Bench.KEYS);
    }

    @Test
    void aKeyThatCannotBeTheWantedOneIsAskedForAgain() throws InterruptedException {
        WiringDiscovery<Character> discovery = open();

        assertThat(results(discovery, "112D"))
                .containsExactly(Result.ACCEPTED, Result.WRONG_KEY, Result.ACCEPTED, Result.WRONG_KEY);

        assertThat(answerAll(discovery, pad)).isEqualTo("3A47*");
        assertThat(discovery.columns()).isEqualTo(Bench.COLUMNS);
    }

    @Test
    void waitsThatAreShorterThanTheDebouncingStillTakeAKey() throws InterruptedException {
        WiringDiscovery<Character> discovery = open();
        pad.type("1");

        for (int wait = 0; wait < 20; wait++) {
            discovery.awaitKey(ofMillis(5));
        }

        assertThat(discovery.wantedKey()).isEqualTo('2');
    }

    @Test
    void aMistakeThatShowsLaterStartsItOver() throws InterruptedException {
        WiringDiscovery<Character> discovery = open();

        assertThat(results(discovery, "5233")).endsWith(Result.WRONG_KEY, Result.STARTED_OVER);

        assertThat(answerAll(discovery, pad)).isEqualTo("123A47*");
        assertThat(discovery.rows()).isEqualTo(Bench.ROWS);
    }

    @Test
    void aKeyThatIsStillDownAndMashedKeysDoNotCountAndOnlyOnePinIsEverDriven() throws InterruptedException {
        WiringDiscovery<Character> discovery = open();
        List<Long> outputs = new ArrayList<>();
        IntStream.of(PINS).forEach(gpio -> board.pin(gpio).onChange(state -> outputs.add(outputs())));
        pad.press('1');
        assertThat(discovery.awaitKey(ofSeconds(1))).isEqualTo(Result.ACCEPTED);

        assertThat(discovery.awaitKey(ofMillis(100))).isEqualTo(Result.TIMED_OUT);
        bench.press(Bench.KEYS);
        assertThat(discovery.awaitKey(ofMillis(100))).isEqualTo(Result.TIMED_OUT);
        bench.release(Bench.KEYS.replace("3", ""));
        assertThat(discovery.awaitKey(ofMillis(100))).isEqualTo(Result.TIMED_OUT);

        assertThat(discovery.wantedKey()).isEqualTo('2');
        assertThat(outputs).containsOnly(0L, 1L);
        assertThat(outputs()).isZero();
    }

    @Test
    void aMapWithGapsAndASparePinCanBeDiscovered() throws InterruptedException {
        SimulatedKeypad arrows = board.keypad(" ^ ", "<o>", " v ")
                .rows(33, 31, 35)
                .columns(36, 30, 32)
                .diodesRowToColumn()
                .onPins();
        WiringDiscovery<Character> discovery = WiringDiscovery.open(
                board, KeyMap.of(" ^ ", "<o>", " v "), Polarity.ACTIVE_LOW, 30, 31, 32, 33, 34, 35, 36);

        assertThat(answerAll(discovery, arrows)).isEqualTo("^o<>v");

        assertThat(discovery.rows()).containsExactly(33, 31, 35);
        assertThat(discovery.columns()).containsExactly(36, 30, 32);
    }

    @Test
    void aPinThatIsActiveByItselfIsNamedAndNeverDriven() {
        board.pin(13).resistor(Pull.DOWN);

        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> open().awaitKey(ofSeconds(1)))
                .withMessageContaining("GPIO 13: active with nothing driven");
        assertThat(board.traffic().pinWrites()).isZero();
    }

    @Test
    void aStuckKeyIsNamedByItsPinsAndTheDiscoveryStartsOverOnceItIsFree() throws InterruptedException {
        WiringDiscovery<Character> discovery = open();
        pad.press('9');
        discovery.awaitKey(ofSeconds(1));
        pad.type("2");

        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(() -> discovery.awaitKey(ofSeconds(30)))
                .withMessageContaining("GPIO 13 and GPIO 20: joined for 10 s");

        pad.release('9');
        assertThat(answerAll(discovery, pad)).isEqualTo("123A47*");
    }

    @Test
    void closingFreesTheCallerAndThePins() {
        WiringDiscovery<Character> discovery = open();
        board.manualClock().schedule(ofMillis(50), discovery::close);

        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(() -> discovery.awaitKey(ofSeconds(1)));
        assertThat(board.claims()).isEmpty();
        assertThatIllegalStateException().isThrownBy(discovery::rows).withMessageContaining("key 1 is wanted next");
    }

    @Test
    void pinsOrMapsThatCannotWorkAreRefused() {
        KeyMapTest.refused(
                () -> WiringDiscovery.open(board, KeyMap.PHONE, Polarity.ACTIVE_LOW, 1, 2, 3),
                "has 7 pins, but 3 are given");
        KeyMapTest.refused(
                () -> WiringDiscovery.open(board, KeyMap.of("12"), Polarity.ACTIVE_LOW, 1, 2, 1),
                "GPIO 1 is given twice");
        KeyMapTest.refused(
                () -> WiringDiscovery.open(board, KeyMap.of("1 ", " 2"), Polarity.ACTIVE_LOW, PINS),
                "do not link all rows and columns");
        assertThat(board.claims()).isEmpty();
    }

    private long outputs() {
        return IntStream.of(PINS)
                .filter(gpio -> board.pin(gpio).state() != SimulatedPin.State.INPUT)
                .count();
    }

    private List<Result> results(WiringDiscovery<Character> discovery, String keys) throws InterruptedException {
        List<Result> results = new ArrayList<>();
        pad.type(keys);
        for (int i = 0; i < keys.length(); i++) {
            results.add(discovery.awaitKey(ofSeconds(1)));
        }
        return results;
    }

    /** Presses each key that is asked for, and returns them. */
    static String answerAll(WiringDiscovery<Character> discovery, SimulatedKeypad pad) throws InterruptedException {
        StringBuilder asked = new StringBuilder();
        while (!discovery.isComplete()) {
            asked.append(discovery.wantedKey());
            pad.type(discovery.wantedKey().toString());
            assertThat(discovery.awaitKey(ofSeconds(1))).isEqualTo(Result.ACCEPTED);
        }
        return asked.toString();
    }
}
