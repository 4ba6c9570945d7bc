package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.PinGroup;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.lcd.bus.Pinout;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulator checks every time of the bus. Here a call takes no time, or a group's pins change far apart. */
class PinTimingTest extends Bench {
    private static final int RS = 25;
    private static final int RW = 4;
    private static final int LOWER_E = 26;
    private static final int[] NIBBLE = {23, 17, 18, 22};

    @ParameterizedTest
    @CsvSource({"0, true", "0, false", "400, true", "400, false"})
    void aGroupMaySetItsPinsInAnyOrderAndAtAnySpeed(int nanosPerPin, boolean lastFirst) {
        panel = LcdWiring.TWO_ENABLES.attach(board.lcd(40, 4));
        Board skewed = (Board) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Board.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(board, arguments);
                    return result instanceof PinGroup group ? skewed(group, nanosPerPin, lastFirst) : result;
                });
        lcd = builder(skewed).busyFlag().open();

        lcd.show("one", "two", "three", "four");
        lcd.heal();
        lcd.repair();

        assertThat(panel.rows()).map(String::strip).containsExactly("one", "two", "three", "four");
        assertThat(board.faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProgramThatWasKilledWithEHighCostsTheNextNoHoldTime(boolean reading) {
        panel = LcdWiring.TWO_ENABLES.attach(board.lcd(40, 4));
        builder(board).open().close();
        List<Pin> left = new ArrayList<>(List.of(board.output("RS", RS, !reading), board.output("R/W", RW, reading)));
        for (int gpio : NIBBLE) {
            left.add(board.output("data", gpio, true));
            if (reading) {
                left.get(left.size() - 1).release();
            }
        }
        board.advance(Duration.ofMillis(1));
        left.add(board.output("E", LOWER_E, true));
        left.forEach(Pin::close);
        board.advance(Duration.ofSeconds(1));
        assertThat(board.faults()).isEmpty();

        lcd = builder(board).open();
        lcd.show("one", "two", "three", "four");

        assertThat(panel.rows()).map(String::strip).containsExactly("one", "two", "three", "four");
        assertThat(board.faults()).isEmpty();
    }

    @Test
    void aDataPinThatFailsLeavesELowAndNoWrongCharacter() {
        open(LcdWiring.EIGHT_PINS_RW, 8, 2, options -> options);
        lcd.print("0");
        board.pin(18).fail();

        assertThatThrownBy(() -> lcd.print("q")).isInstanceOf(DeviceException.class);

        assertThat(board.pin(24).state()).isEqualTo(SimulatedPin.State.LOW);
        lcd.close();
        assertThat(panel.rows()).startsWith("0       ");
    }

    private static LcdBuilder builder(Board board) {
        Pinout pins = Pinout.builder()
                .rs(RS)
                .readWrite(RW)
                .enable(24, LOWER_E)
                .data(NIBBLE)
                .build();
        return Lcd.builder(pins.on(board), Geometry.of(40, 4));
    }

    private PinGroup skewed(PinGroup pins, int nanosPerPin, boolean lastFirst) {
        return new PinGroup() {
            @Override
            public Pin pin(int index) {
                return pins.pin(index);
            }

            @Override
            public void drive(int mask, int levels) {
                for (int rest = mask; rest != 0; ) {
                    int next = lastFirst ? Integer.highestOneBit(rest) : Integer.lowestOneBit(rest);
                    board.clock().waitUntil(board.clock().now() + nanosPerPin);
                    pins.drive(next, levels);
                    rest &= ~next;
                }
            }

            @Override
            public void close() {
                pins.close();
            }
        };
    }
}
