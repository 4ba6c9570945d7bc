package io.github.charpanel.board.simulator;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SimulatedBoardTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    @Test
    void closingFailsTheTestOnceAndListsTheFaults() {
        Pin pin = board.input("sensor", 4, Pull.NONE);
        board.advance(ofMillis(2));
        for (int i = 0; i < 103; i++) {
            pin.read();
        }

        assertThatThrownBy(board::close)
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith("The simulated board saw 103 faults:\n  FLOATING_READ at 2 ms, sensor, GPIO 4")
                .hasMessageEndingWith("and 3 more");
        board.close();
        assertThat(board.faults()).hasSize(100);
        assertThat(board.claims()).isEmpty();
    }

    @Test
    void aClosedBoardTellsItsWatchersOnceAndRefusesEverything() {
        Pin pin = board.input("key", 4, Pull.UP);
        I2cDevice device = board.i2c("LCD", 1, 0x27);
        AtomicInteger calls = new AtomicInteger();
        pin.watch(calls::incrementAndGet);

        board.close();
        pin.close();

        assertThat(calls).hasValue(1);
        for (Runnable use : List.<Runnable>of(
                pin::read, pin::release, () -> device.write(new byte[1], 1), () -> board.output("new", 5, true))) {
            assertThatThrownBy(use::run)
                    .isInstanceOfSatisfying(
                            DeviceException.class,
                            e -> assertThat(e.isBoardClosed()).isTrue());
        }
    }

    @Test
    void missingPlacesAreNamedWithWhatThereIs() {
        SimulatedBoard bare = SimulatedBoard.builder().gpios().i2cBuses(3, 0).open();

        assertThatThrownBy(() -> board.output("LCD enable", 64, false))
                .hasMessage("LCD enable, GPIO 64: no such pin; the board has 0 to 63")
                .hasCauseInstanceOf(IOException.class);
        assertThatThrownBy(() -> bare.input("row", 1, Pull.UP)).hasMessageEndingWith("the board has none");
        assertThatThrownBy(() -> bare.i2c("LCD", 9, 0x27))
                .hasMessage("LCD, i2c-9 address 0x27: no such bus; the board has i2c-0, i2c-3");
        assertThatThrownBy(() -> bare.spi("LCD", 1, 0, 1000)).hasMessageEndingWith("has SPI 0.0, SPI 0.1");
        assertThatThrownBy(() -> bare.i2c("LCD", 3, 0x27).write(new byte[1], 1))
                .isInstanceOf(DeviceException.class)
                .hasMessageStartingWith("LCD, i2c-3 address 0x27: no device answers")
                .hasCauseInstanceOf(IOException.class);
        assertThat(bare.i2cBuses()).containsExactly(0, 3);
    }

    @Test
    void aBoardCanHideItsBusClockAndItsEdges() {
        SimulatedBoard plain =
                SimulatedBoard.builder().hideI2cClock().withoutEdges().open();

        assertThat(board.i2c("LCD", 1, 0x27).clockHertz()).hasValue(100_000);
        assertThat(plain.i2c("LCD", 1, 0x27).clockHertz()).isEmpty();
        assertThat(plain.input("key", 1, Pull.UP).watch(() -> {})).isFalse();
    }

    @Test
    void aClosedOutputGoesOnDrivingAndAClosedInputDoesNot() {
        List<SimulatedPin.State> strike = new ArrayList<>();
        board.pin(1).onChange(strike::add);
        Pin output = board.output("strike", 1, false);
        Pin input = board.input("row", 2, Pull.UP);
        output.drive(true);
        output.drive(true);
        input.drive(false);
        assertThat(board.claims()).containsExactly("strike, GPIO 1", "row, GPIO 2");

        output.close();
        input.close();

        assertThat(strike).containsExactly(SimulatedPin.State.LOW, SimulatedPin.State.HIGH);
        assertThat(board.pin(2).state()).isEqualTo(SimulatedPin.State.INPUT);
        assertThat(board.claims()).isEmpty();
    }

    @Test
    void closingAnOldHandleAgainLeavesTheNewOwnerAlone() {
        Pin old = board.input("old", 2, Pull.UP);
        old.close();
        board.output("new", 2, true);

        old.close();

        assertThat(board.pin(2).state()).isEqualTo(SimulatedPin.State.HIGH);
        assertThat(board.claims()).containsExactly("new, GPIO 2");
    }

    @Test
    void pinUseIsCounted() {
        Pin pin = board.input("line", 1, Pull.UP);

        pin.release();
        assertThat(board.traffic().isSilent()).isTrue();
        pin.drive(false);
        pin.drive(false);
        assertThatIllegalStateException().isThrownBy(pin::read).withMessageContaining("output");
        pin.release();
        pin.read();

        assertThat(board.traffic())
                .extracting(Traffic::pinWrites, Traffic::directionChanges, Traffic::pinReads, Traffic::isSilent)
                .containsExactly(2L, 2L, 1L, false);
        board.resetTraffic();
        assertThat(board.traffic().isSilent()).isTrue();
    }

    @Test
    void pinsCanFailAtTheNthWriteAndForATime() {
        Pin pin = board.output("LCD enable", 1, false);
        board.afterPinWrites(2, board::failPins);
        board.resetTraffic();
        board.after(ofMillis(5), board::mendPins);

        pin.drive(false);
        pin.drive(true);
        assertThatThrownBy(() -> pin.drive(false))
                .hasMessage("LCD enable, GPIO 1: the pin has failed")
                .hasCauseInstanceOf(IOException.class);
        assertThatThrownBy(() -> board.output("other", 2, true)).isInstanceOf(DeviceException.class);
        assertThat(board.pin(1).state()).isEqualTo(SimulatedPin.State.HIGH);

        board.advance(ofMillis(5));
        pin.drive(false);
        assertThat(board.pin(1).state()).isEqualTo(SimulatedPin.State.LOW);
        assertThat(board.claims()).containsExactly("LCD enable, GPIO 1");
    }

    @Test
    void readsAloneCanFail() {
        Pin pin = board.input("column", 1, Pull.UP);
        board.afterPinReads(1, board.pin(1)::failReads);

        assertThat(pin.read()).isTrue();
        pin.drive(false);
        pin.release();

        assertThatThrownBy(pin::read).isInstanceOf(DeviceException.class);
    }

    @Test
    void actionsAtOneInstantRunWholeAndInOrderEvenWithinAWaitForHardware() {
        SimulatedButton button = board.button(1);
        board.after(ofNanos(10), () -> {
            button.release();
            button.press();
        });
        board.after(ofNanos(10), button::release);
        AtomicLong time = new AtomicLong();
        board.after(ofNanos(10), () -> time.set(board.clock().now()));

        board.clock().waitUntil(50);

        assertThat(button.isClosed()).isFalse();
        assertThat(time).hasValue(10);
    }

    @Test
    void anActionThatThrowsReachesTheTestAndStopsNoOther() {
        AtomicInteger ran = new AtomicInteger();
        board.after(ofMillis(1), () -> board.pin(99));
        board.after(ofMillis(1), ran::incrementAndGet);
        board.after(ofMillis(2), ran::incrementAndGet);

        assertThatIllegalArgumentException().isThrownBy(() -> board.advance(ofMillis(3)));
        board.advance(ofMillis(3));

        assertThat(ran).hasValue(2);
    }

    static Stream<Arguments> wrongSetUps() {
        return Stream.of(
                wrong("No LCD is 41x2", board -> board.lcd(41, 2)),
                wrong("4 or 8 data pins, not 3", board -> board.lcd(16, 2).data(1, 2, 3)),
                wrong("call rs, enable and data", board -> board.lcd(16, 2).onPins()),
                wrong("a panel of this size has 2", board -> board.lcd(40, 4).onPcf8574()),
                wrong("PCF8574 bit 1 is wired twice", board -> pins(board, 1).onPcf8574()),
                wrong("PCF8574 has no bit 8", board -> pins(board, 8).onPcf8574()),
                wrong("GPIO 64: no such pin", board -> pins(board, 64).onPins()),
                wrong("GPIO 9 is wired twice", board -> pins(board, 9).onPins()),
                wrong("0x21 already has a part", board -> board.lcd(16, 2).onPcf8574(1, 0x21)),
                wrong("i2c-2: no such bus", board -> board.lcd(16, 2).onPcf8574(2, 0x27)),
                wrong("has no I2C of its own", board -> board.lcd(16, 2).onNativeI2c(1, 0x3E)),
                wrong("neither split nor linear", board -> board.lcd(16, 2).split()),
                wrong("cannot begin at 0x38", board -> board.lcd(16, 1).rowAddresses(0x38)),
                wrong("The slowdown is 0.0", board -> board.lcd(16, 2).slowdown(0)),
                wrong("Two keys are labelled '1'", board -> board.keypad("12", "31")),
                wrong(
                        "do not fit",
                        board -> board.keypad("12").rows(1).columns(2).onPins()),
                wrong(
                        "has a gap",
                        board -> board.keypad("1 ")
                                .rows(6)
                                .columns(7, 8)
                                .onPins()
                                .press(0, 1)),
                wrong("0x27 has no part", board -> board.unplug(1, 0x27)),
                wrong("must be 1 or more", board -> board.afterPinWrites(0, () -> {})),
                wrong("PT-1S", board -> board.advance(ofSeconds(-1))));
    }

    private static Arguments wrong(String words, Consumer<SimulatedBoard> setUp) {
        return Arguments.of(words, setUp);
    }

    private static SimulatedLcdBuilder pins(SimulatedBoard board, int enable) {
        return board.lcd(16, 2).rs(0).data(1, 2, 3, 4).enable(enable);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wrongSetUps")
    void aWrongSetUpIsNamedAndWiresNothing(String words, Consumer<SimulatedBoard> setUp) {
        board.button(9);
        board.lcd(16, 2).onPcf8574(1, 0x21);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> setUp.accept(board))
                .withMessageContaining(words);

        assertThat(pins(board, 5).onPins().rows()).hasSize(2);
        assertThat(board.lcd(16, 2).onPcf8574().rows()).hasSize(2);
    }

    @Test
    void drivingAndReadingPinsAllocatesNothing() {
        board.lcd(16, 2).startIn4BitMode().rs(0).enable(1).data(2, 3, 4, 5).onPins();
        SimulatedKeypad pad = board.keypad("12").rows(10).columns(11, 12).onPins();
        pad.press('1');
        pad.press('2');
        Pin enable = board.output("E", 1, false);
        Pin row = board.input("row", 10, Pull.NONE);
        Pin column = board.input("column", 11, Pull.UP);
        column.watch(() -> {});
        board.input("column", 12, Pull.UP).watch(() -> {});
        Clock clock = board.clock();
        com.sun.management.ThreadMXBean threads =
                (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();

        long before = 0;
        for (int round = -100; round < 50_000; round++) {
            before = round == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            enable.drive(round % 2 == 0);
            row.drive(false);
            column.read();
            row.release();
            clock.waitUntil(clock.now() + 70_000);
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .as("bytes in 50,000 rounds")
                .isLessThan(50_000);
        assertThat(board.faults()).isEmpty();
    }

    @Test
    void aPinCanHaveAName() {
        SimulatedBoard named = SimulatedBoard.builder().pinName("PA12", 12).open();

        assertThat(List.of(named.pinNumber("pa12"), named.pinNumber("GPIO5"))).containsExactly(12, 5);
        assertThatThrownBy(() -> named.pinNumber("PA13")).isInstanceOf(DeviceException.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SimulatedBoard.builder().pinName("PA12", 64).open())
                .withMessage("PA12 is GPIO 64: no such pin; the board has 0 to 63");
    }

    @Test
    void whatWouldFillTheMemoryIsRefused() {
        SimulatedKeypad pad = board.keypad("1").rows(40).columns(41).onPins();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> pad.type("1".repeat(5_000_000)))
                .withMessageStartingWith("5000000 taps would be waiting, but the most is 1000000");
        assertThatIllegalArgumentException().isThrownBy(() -> board.keypad("1".repeat(17)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SimulatedBoard.builder().gpios(new int[100_001]));
    }
}
