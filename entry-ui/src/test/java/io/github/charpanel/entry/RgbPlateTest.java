package io.github.charpanel.entry;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.bus.Backpack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plate's LCD and buttons share one chip. This is the lowest module that has both drivers. */
class RgbPlateTest {
    private final SimulatedBoard board = SimulatedBoard.create();
    private final SimulatedLcd glass = board.lcd(16, 2).onMcp23017(1, 0x20);
    private final SimulatedButton up = board.expander(1, 0x20).button(3);
    private final List<NavKey> pressed = new ArrayList<>();

    @AfterEach
    void closeBoard() {
        board.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noTapIsLostWhileTheScreenIsRedrawnAndEachClosesAlone(boolean buttonsFirst) {
        Keypad<NavKey> early = buttonsFirst ? buttons() : null;
        Lcd lcd = lcd();
        Keypad<NavKey> buttons = early == null ? buttons() : early;

        for (int tap = 0; tap < 30; tap++) {
            long end = board.clock().after(up.tap());
            for (int frame = 0; board.clock().now() < end; frame++) {
                lcd.show(("" + frame % 10).repeat(16), ("" + frame % 7).repeat(16));
            }
        }
        lcd.show("Still here", "");
        if (buttonsFirst) {
            buttons.close();
            lcd.show("Still here", "alone");
        } else {
            lcd.close();
        }
        board.advance(up.tap());

        assertThat(glass.rows())
                .containsExactly("Still here      ", (buttonsFirst ? "alone" : "     ") + " ".repeat(11));
        assertThat(pressed).isEqualTo(Collections.nCopies(buttonsFirst ? 30 : 31, NavKey.UP));
        lcd.close();
        buttons.close();
        assertThat(board.claims()).isEmpty();
    }

    @Test
    void bothComeBackAfterAPowerCutThatPressesNothing() {
        lcd().show("Hello", "");
        buttons();
        for (int cut = 0; cut < 20; cut++) {
            board.advance(ofMillis(23));
            board.expander(1, 0x20).powerCycle();
            glass.powerCycle();
            board.advance(ofMillis(1_500));
            board.clearFaults();

            board.advance(up.tap());

            assertThat(glass.rows().get(0)).isEqualTo("Hello           ");
            assertThat(board.faults()).isEmpty();
        }
        assertThat(pressed).isEqualTo(Collections.nCopies(20, NavKey.UP));
    }

    private Lcd lcd() {
        return Lcd.builder(Backpack.ADAFRUIT_RGB_PLATE.on(board, 1, 0x20), Geometry.of(16, 2))
                .healEvery(ofMillis(500))
                .onFault(fault -> {})
                .open();
    }

    private Keypad<NavKey> buttons() {
        Keypad<NavKey> buttons =
                Keypad.rgbPlate(board, 1, 0x20).onFault(fault -> {}).open();
        buttons.addListener(event -> {
            if (event.type() == KeyEvent.Type.PRESSED) {
                pressed.add(event.key());
            }
        });
        return buttons;
    }
}
