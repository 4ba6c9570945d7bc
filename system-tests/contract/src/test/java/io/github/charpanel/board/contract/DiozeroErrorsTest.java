package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.diozero.api.I2CException;
import com.diozero.api.NoSuchDeviceException;
import com.diozero.api.RuntimeIOException;
import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import io.github.charpanel.lcd.Lcd;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DiozeroErrorsTest {
    private final SimulatedBoard wires =
            SimulatedBoard.builder().i2cBuses(1, 20).open();
    private final DiozeroStandIn factory = DiozeroStandIn.over(wires);
    private final Board board = new OnClock(DiozeroBoard.open(factory), wires.clock());

    @AfterEach
    void close() {
        board.close();
        wires.close();
    }

    @Test
    void aPinThatTheBoardLacks() {
        assertThatThrownBy(() -> board.output("LCD enable", 99, false))
                .hasMessage(
                        "LCD enable, GPIO 99: this board has no such pin; give the GPIO number, not the position on the header")
                .hasCauseInstanceOf(NoSuchDeviceException.class);
    }

    @Test
    void aPinThatAnotherProgramHolds() {
        wires.output("another program", 7, false);

        assertThatThrownBy(() -> board.input("keypad row", 7, Pull.UP))
                .hasMessageContainingAll("keypad row, GPIO 7", "another program", "gpioinfo")
                .hasCauseInstanceOf(RuntimeIOException.class);
    }

    @Test
    void aPinOrAddressThatThisProgramHoldsElsewhereIsRefusedAndLeftAlone() {
        try (Board other = DiozeroBoard.open(factory)) {
            Pin lamp = other.output("lamp", 7, false);
            other.i2c("sensor", 1, 0x27);

            assertThatThrownBy(() -> board.input("keypad row", 7, Pull.UP))
                    .hasMessageContainingAll("keypad row, GPIO 7", "elsewhere in this program");
            assertThatThrownBy(() -> board.i2c("LCD", 1, 0x27)).hasMessageContaining("elsewhere in this program");

            board.close();
            lamp.drive(true);
            assertThat(wires.pin(7).state()).isEqualTo(State.HIGH);
        }
    }

    @Test
    void aMissingBusIsNamedWithThoseThatExist() {
        assertThatThrownBy(() -> board.i2c("LCD", 9, 0x27))
                .hasMessageStartingWith(
                        "LCD, i2c-9 address 0x27: there is no i2c-9; use i2c-1 or i2c-20, or enable I2C")
                .hasCauseInstanceOf(I2CException.class);
    }

    @Test
    void anAddressThatAKernelDriverHolds() {
        wires.i2c("kernel", 1, 0x27);

        assertThatThrownBy(() -> board.i2c("LCD", 1, 0x27))
                .hasMessageContainingAll("LCD, i2c-1 address 0x27", "kernel driver");
    }

    @Test
    void nothingAtTheAddress() {
        assertThatThrownBy(() -> Parts.lcdOnI2c(board))
                .hasMessageContainingAll("i2c-1 address 0x27", "nothing answers", "SDA and SCL")
                .hasRootCauseInstanceOf(I2CException.class);
        assertThat(wires.claims()).isEmpty();
    }

    @Test
    void whenTheThirdLcdPinIsRefusedTheFirstTwoAreGivenBack() {
        wires.pin(23).fail();
        List<List<String>> held = new ArrayList<>();
        wires.pin(24).onChange(state -> held.add(wires.claims()));
        wires.pin(25).onChange(state -> held.add(wires.claims()));

        assertThatThrownBy(() -> Parts.lcdOnPins(board))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("LCD", "GPIO 23")
                .hasCauseInstanceOf(RuntimeIOException.class);

        assertThat(held).last().satisfies(claims -> assertThat(claims).hasSize(2));
        assertThat(wires.claims()).isEmpty();
    }

    @Test
    void anI2cLcdOpensOnABoardWithNoGpioDefinitions() {
        factory.getBoardPinInfo().getGpios().clear();
        SimulatedLcd panel = wires.lcd(16, 2).onPcf8574(1, 0x27);

        try (Lcd lcd = Parts.lcdOnI2c(board)) {
            lcd.show("No pins");
        }

        assertThat(panel.rows()).containsExactly("No pins         ", "                ");
    }
}
