package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedInputDevice;
import io.github.charpanel.keypad.Keypad;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A USB number pad, a remote or a barcode reader fills in fields with no bindings. */
class InputDeviceTest {
    /** Linux's codes for backspace, escape, the arrows, OK, and the number pad's point and minus. */
    private static final Map<Character, Integer> CODES =
            Map.of('b', 14, 'e', 1, 'u', 103, 'd', 108, 'l', 105, 'r', 106, 'o', 352, '.', 83, '-', 74);

    private static final Map<String, Entry<?>> ENTRIES = Map.of(
            "digits", Entry.digits("Code"),
            "decimal", Entry.number("Offset", -50, 50, 1),
            "text", Entry.text("Name"),
            "choice", Entry.choice("Mode", List.of("Heat", "Cool", "Off")),
            "set", Entry.severalOf("Zones", List.of(1, 2)),
            "date", Entry.date("Due"),
            "address", Entry.ipv4("Address"));

    private final Bench bench = new Bench();
    private final SimulatedInputDevice device = bench.board.inputDevice("Pad");
    private final Keypad<Object> keypad =
            Keypad.inputDevices(bench.board, "Pad").open();

    @AfterEach
    void close() {
        keypad.close();
        bench.close();
    }

    @Test
    void aKeyDuringAStallHoldsOffTheTimeOut() {
        Field<String> field =
                Entry.digits("Code").timeout(Duration.ofSeconds(2)).open(bench.lcd, keypad);
        bench.run(field, Duration.ofMillis(1500));
        device.type("5");

        bench.board.manualClock().stall(Duration.ofSeconds(1));

        assertThat(field.poll()).isEmpty();
        assertThat(bench.rows()).containsExactly("Code", "5");
    }

    @Test
    void keysThatOverlapAndComeUpTogetherAllCount() {
        Field<String> field = Entry.digits("Code").open(bench.lcd, keypad);
        int five = 6;
        int enter = 28;
        device.press(five);
        device.press(enter);
        bench.run(field, Duration.ofMillis(20));

        device.release(enter);
        device.release(five);

        assertThat(bench.run(field, Duration.ofMillis(40)).get(0).value()).contains("5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            digits  | 159#            | 159
            digits  | 12*34#          | 34
            digits  | 158b9#          | 159
            digits  | 19l5#           | 159
            digits  | uuoo            | 1
            digits  | 15e             | cancelled
            decimal | -12.5#          | -12.5
            decimal | 12.5bb#         | 12.0
            decimal | 7uu#            | 7.2
            decimal | 7e              | cancelled
            text    | 22r2b3#         | BD
            choice  | ddu#            | Cool
            choice  | do              | Cool
            choice  | b               | cancelled
            set     | d#d#            | [2]
            date    | 2024-2-29#      | 2024-02-29
            date    | 2024-02-28b9#   | 2024-02-29
            address | 192.168.178.25# | /192.168.178.25
            """)
    void itsKeysNeedNoBindings(String kind, String keys, String result) {
        Field<?> field = Objects.requireNonNull(ENTRIES.get(kind)).open(bench.lcd, keypad);

        for (int i = 0; i < keys.length(); i++) {
            Integer code = CODES.get(keys.charAt(i));
            if (code == null) {
                device.type(keys.substring(i, i + 1));
            } else {
                device.tap(code);
            }
            bench.board.advance(Duration.ofMillis(200));
        }

        Outcome<?> outcome = field.poll().orElseThrow();
        assertThat(outcome.isConfirmed() ? outcome.value().orElseThrow() : outcome)
                .hasToString(result);
    }

    @Test
    void barcodesOfFortyDigitsArriveWholeAtFullSpeed() throws InterruptedException {
        String barcode = "0011223344556677889901234567899876543210";
        Entry<String> article = Entry.digits("Article").length(1, 64);
        bench.board.manualClock().schedule(Duration.ofMinutes(1), keypad::close);

        device.type(barcode + "#" + barcode + "#", Duration.ofNanos(500_000), Duration.ofNanos(500_000));

        assertThat(article.read(bench.lcd, keypad)).contains(barcode);
        assertThat(article.read(bench.lcd, keypad)).contains(barcode);
        assertThat(bench.rows()).containsExactly("Article", barcode.substring(25));
    }
}
