package io.github.charpanel.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKnob;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.keypad.NavKey;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a Raspberry Pi, a claim of a bus's pin succeeds and stops the bus. */
class BusPinsTest implements BoardProvider {
    private final SimulatedBoard board =
            SimulatedBoard.builder().withPiBusPins().open();

    @Override
    public String name() {
        return "pi";
    }

    @Override
    public Board open() {
        return board;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            knob = 0,1,2 / relay = 26                       | line 1: knob has GPIO 2, which is a pin of i2c-1
            size = 20x4 / relay = GPIO3                     | line 2: relay has GPIO 3, which is a pin of i2c-1
            spi = 0:0 / relay = 26 / knob = 17,27,10        | line 3: knob has GPIO 10, which is a pin of SPI bus 0
            rs = 2 / e = 4 / data = 5 6 7 8 / relay = 26 / keypad-expander = pcf8574@1:0x20 / buttons = up=0,down=1,select=2 | line 1: rs has GPIO 2
            """)
    void aPinOfABusInUseIsRefusedBeforeAnyPinMoves(String lines, String message) {
        List<SimulatedPin.State> moves = new ArrayList<>();
        IntStream.range(0, 28).forEach(gpio -> board.pin(gpio).onChange(moves::add));
        PanelBuilder builder = Panel.builder(Wiring.parse(lines.replace(" / ", "\n"), Extra.output("relay")));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.open(this))
                .withMessageContaining(message);

        assertThat(moves).isEmpty();
    }

    @Test
    void thePinsOfAnUnusedBusAreFree() throws InterruptedException {
        SimulatedKnob knob = board.knob(2, 3, 4);
        try (Panel panel =
                Panel.builder(Wiring.parse("knob = 2,3,10")).withoutLcd().open(this)) {
            knob.turn(1);

            assertThat(panel.keypad().takeKey()).isEqualTo(NavKey.CLOCKWISE);
        }
    }
}
