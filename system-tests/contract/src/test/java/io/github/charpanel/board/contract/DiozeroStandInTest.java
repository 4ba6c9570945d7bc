package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import java.lang.reflect.Proxy;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Diozero's own drivers ask for the default factory. They break the datasheet's rules, so faults are not judged. */
class DiozeroStandInTest {
    @Test
    void diozerosLcdDriverRunsOnOneBoardAfterAnother() {
        SimulatedBoard first = SimulatedBoard.create();
        SimulatedLcd onI2c = first.lcd(16, 2).startIn8BitMode().onPcf8574(1, 0x27);
        DiozeroStandIn.asDefault(first);
        show(new LcdConnection.PCF8574LcdConnection(1, 0x27), first, onI2c);

        SimulatedBoard second = SimulatedBoard.create();
        SimulatedLcd onPins = second.lcd(16, 2)
                .startIn8BitMode()
                .rs(25)
                .enable(24)
                .data(23, 17, 18, 22)
                .onPins();
        DiozeroStandIn.asDefault(second);
        show(new LcdConnection.GpioLcdConnection(23, 17, 18, 22, 24, 25), second, onPins);

        assertThat(first.claims()).isEmpty();
    }

    private static void show(LcdConnection connection, SimulatedBoard wires, SimulatedLcd panel) {
        // The driver's own sleeps do not move the manual clock.
        LcdConnection paced = (LcdConnection) Proxy.newProxyInstance(
                LcdConnection.class.getClassLoader(),
                new Class<?>[] {LcdConnection.class},
                (proxy, method, arguments) -> {
                    wires.advance(Duration.ofMillis(5));
                    return method.invoke(connection, arguments);
                });

        new HD44780Lcd(paced, 16, 2).setText(0, "Hello");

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
