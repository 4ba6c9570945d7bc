package io.github.charpanel.panel;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With default settings, an LCD costs the keypad on its 100 kHz bus no tap of 80 ms. */
class SharedBusTest {
    private static final int TAPS = 200;
    private static final String KEYS = "123A456B789C*0#D";

    private final SimulatedBoard board = SimulatedBoard.builder().hideI2cClock().open();

    @AfterEach
    void failOnFaults() {
        board.close();
    }

    @ParameterizedTest
    @CsvSource({"16, 2, false", "20, 4, true"})
    void aKeypadOnItsOwnExpanderMissesNothing(int columns, int rows, boolean redrawn) {
        board.lcd(columns, rows).onPcf8574(1, 0x27);
        SimulatedKeypad pad = board.keypad("123A", "456B", "789C", "*0#D")
                .rows(0, 1, 2, 3)
                .columns(4, 5, 6, 7)
                .onPcf8574(1, 0x20);
        Lcd lcd = open(Backpack.PCF8574, 0x27, Geometry.of(columns, rows));
        Keypad<Character> keypad = Keypad.builder(board, KeyMap.MEMBRANE)
                .rows(0, 1, 2, 3)
                .columns(4, 5, 6, 7)
                .pcf8574(1, 0x20)
                .open();
        String typed = KEYS.repeat(TAPS).substring(0, TAPS);

        long end = board.clock().after(pad.type(typed, ofMillis(80), ofMillis(87)));

        assertThat(pressesUntil(end, lcd, keypad, redrawn))
                .isEqualTo(typed.chars().mapToObj(key -> (char) key).toList());
    }

    @Test
    void thePlatesButtonsOnTheLcdsOwnChipMissNothing() {
        board.lcd(16, 2).onMcp23017(1, 0x20);
        var select = board.expander(1, 0x20).button(0);
        Lcd lcd = open(Backpack.ADAFRUIT_RGB_PLATE, 0x20, Geometry.of(16, 2));
        Keypad<NavKey> buttons = Keypad.rgbPlate(board, 1, 0x20).open();
        for (int tap = 0; tap < TAPS; tap++) {
            board.after(ofMillis(167L * tap), select::press);
            board.after(ofMillis(167L * tap + 80), select::release);
        }

        assertThat(pressesUntil(board.clock().after(ofMillis(167L * TAPS)), lcd, buttons, true))
                .isEqualTo(Collections.nCopies(TAPS, NavKey.SELECT));
    }

    private Lcd open(Backpack backpack, int address, Geometry size) {
        Lcd lcd = Lcd.builder(backpack.on(board, 1, address), size)
                .healEvery(ofMillis(500))
                .open();
        lcd.show("éèêëáàâã");
        return lcd;
    }

    private <K> List<K> pressesUntil(long end, Lcd lcd, Keypad<K> keypad, boolean redrawn) {
        List<K> presses = new ArrayList<>();
        for (int frame = 0; board.clock().now() < end; frame++) {
            if (redrawn) {
                String row = (frame % 2 == 0 ? "#" : "=").repeat(20);
                lcd.show(Collections.nCopies(lcd.geometry().rows(), row).toArray(String[]::new));
            }
            board.advance(ofMillis(redrawn ? 0 : 50));
            for (Optional<KeyEvent<K>> event = keypad.poll(); event.isPresent(); event = keypad.poll()) {
                assertThat(event.get().isInDoubt()).as("%s in doubt", event).isFalse();
                event.filter(each -> each.type() == KeyEvent.Type.PRESSED).ifPresent(each -> presses.add(each.key()));
            }
        }
        return presses;
    }
}
