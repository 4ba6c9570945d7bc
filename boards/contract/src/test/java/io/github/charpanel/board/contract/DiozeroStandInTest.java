package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import org.junit.jupiter.api.Test;

/** Diozero's own drivers ask for the default factory. They break the datasheet's rules, so faults are not judged. */
class DiozeroStandInTest {
    @Test
    void diozerosLcdDriverRunsOnOneBoardAfterAnother() {
        SimulatedBoard first = SimulatedBoard.create(Clock.system());
        SimulatedLcd onI2c = first.lcd(16, 2).slowdown(1).startIn8BitMode().onPcf8574(1, 0x27);
        DiozeroStandIn.asDefault(first);
        show(new LcdConnection.PCF8574LcdConnection(1, 0x27), onI2c);

        SimulatedBoard second = SimulatedBoard.create(Clock.system());
        SimulatedLcd onPins = second.lcd(16, 2)
                .slowdown(1)
                .startIn8BitMode()
                .rs(25)
                .enable(24)
                .data(23, 17, 18, 22)
                .onPins();
        DiozeroStandIn.asDefault(second);
        show(new LcdConnection.GpioLcdConnection(23, 17, 18, 22, 24, 25), onPins);

        assertThat(first.claims()).isEmpty();
    }

    private static void show(LcdConnection connection, SimulatedLcd panel) {
        new HD44780Lcd(connection, 16, 2).setText(0, "Hello");

        assertThat(panel.rows()).containsExactly("Hello           ", "                ");
    }

    @Test
    void diozerosKeypadDriverReadsAKey() {
        SimulatedBoard wires = SimulatedBoard.create();
        SimulatedKeypad pad = Parts.attachKeypad(wires);
        char[][] labels = pad.labels().stream().map(String::toCharArray).toArray(char[][]::new);
        DiozeroStandIn.asDefault(wires);

        try (com.diozero.devices.Keypad keypad = new com.diozero.devices.Keypad(Parts.ROWS, Parts.COLUMNS, labels)) {
            pad.press('8');

            assertThat(keypad.getKeys()).containsExactly('8');
        }
    }
}
