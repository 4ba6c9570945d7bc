package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What the Javadoc of {@link Board} promises, on every board. */
@ParameterizedClass
@EnumSource(Platform.class)
class BoardContractTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    private final SimulatedBoard wires = SimulatedBoard.create();
    private final AtomicInteger edges = new AtomicInteger();
    private final Platform platform;
    private final Board board;

    BoardContractTest(Platform platform) {
        this.platform = platform;
        this.board = platform.open(wires);
    }

    @AfterEach
    void closingLeavesNothingClaimed() {
        board.close();

        assertThat(wires.claims()).isEmpty();
        wires.close();
    }

    @Test
    void anOutputStartsAndTurnsRoundWithNoPulseOfTheOtherLevel() {
        List<State> states = history(7);

        Pin pin = board.output("lamp", 7, true);
        pin.release();
        pin.drive(true);
        pin.drive(false);
        pin.release();
        pin.drive(false);

        assertThat(states).containsExactly(State.HIGH, State.INPUT, State.HIGH, State.LOW, State.INPUT, State.LOW);
    }

    @Test
    void anInputHasItsPullWheneverItIsAnInput() {
        Pin up = board.input("up", 7, Pull.UP);
        Pin down = board.input("down", 8, Pull.DOWN);
        assertThat(List.of(up.read(), down.read())).containsExactly(true, false);

        up.drive(false);
        down.drive(true);
        up.release();
        down.release();

        assertThat(List.of(up.read(), down.read())).containsExactly(true, false);
    }

    @Test
    void aNewPullAppliesAtOnceAndLaterAndTheWatchStays() {
        SimulatedButton button = wires.buttonToSupply(7);
        Pin pin = board.input("row", 7, Pull.UP);
        pin.watch(edges::incrementAndGet);

        assertThat(pin.pull(Pull.DOWN)).isTrue();

        assertThat(pin.read()).isFalse();
        assertReportsAnEdge(button::press);
        button.release();
        pin.drive(false);
        pin.pull(Pull.UP);
        assertThat(wires.pin(7).state()).isEqualTo(State.LOW);
        pin.release();
        assertThat(pin.read()).isTrue();
    }

    @Test
    void aPinGoesByItsNumberOrItsGpioName() {
        assertThat(List.of(board.pinNumber("7"), board.pinNumber("GPIO7"), board.pinNumber(" gpio 07 ")))
                .containsOnly(7);
        assertThatIllegalArgumentException().isThrownBy(() -> board.pinNumber(" "));
        assertThatIllegalArgumentException().isThrownBy(() -> board.pinNumber("7".repeat(101)));
        assertFault(() -> board.pinNumber("PA12"), "PA12");
    }

    @Test
    void anAddressKnowsWhileItSharesItsBus() {
        try (SimulatedBoard buses = SimulatedBoard.builder().i2cBuses(1, 10).open();
                Board other = platform.open(buses)) {
            I2cDevice lcd = other.i2c("LCD", 1, 0x27);
            other.i2c("sensor", 10, 0x20);
            assertThat(lcd.sharesBus()).isFalse();

            I2cDevice keypad = other.i2c("keypad", 1, 0x20);
            assertThat(List.of(lcd.sharesBus(), keypad.sharesBus())).containsOnly(true);

            keypad.close();
            keypad.close();
            assertThat(lcd.sharesBus()).isFalse();
        }
    }

    @Test
    void aPinWithNoPullFloats() {
        Pin output = board.output("data", 7, true);
        output.release();

        output.read();
        board.input("sense", 8, Pull.NONE).read();

        assertThat(wires.faults())
                .extracting(Fault::kind)
                .containsExactly(Fault.Kind.FLOATING_READ, Fault.Kind.FLOATING_READ);
        wires.clearFaults();
    }

    @Test
    void aPinThatIsAlreadyAsWantedIsNotReopened() {
        Pin pin = board.input("sense", 7, Pull.UP);
        wires.pin(7).fail();

        pin.release();

        wires.pin(7).mend();
        pin.drive(true);
        wires.resetTraffic();
        pin.drive(false);
        assertThat(wires.traffic().pinWrites()).isOne();
        assertThat(wires.traffic().directionChanges()).isZero();
    }

    @Test
    void anOutputCannotBeRead() {
        assertThatIllegalStateException()
                .isThrownBy(board.output("lamp", 7, true)::read)
                .withMessageContaining("lamp, GPIO 7");
    }

    @Test
    void aWatchReportsBothEdgesAndStaysThroughChangesOfDirection() {
        SimulatedButton button = wires.button(7);
        Pin pin = board.input("button", 7, Pull.UP);
        assertThat(pin.watch(edges::incrementAndGet)).isTrue();

        for (int round = 0; round < 3; round++) {
            assertReportsAnEdge(button::press);
            assertThat(pin.read()).isFalse();
            assertReportsAnEdge(button::release);
            pin.drive(false);
            pin.release();
        }
    }

    @Test
    void aWatchMayBeginOnAnOutput() {
        SimulatedButton button = wires.button(7);
        Pin pin = board.input("button", 7, Pull.UP);
        pin.drive(false);

        assertThat(pin.watch(edges::incrementAndGet)).isTrue();

        pin.release();
        assertReportsAnEdge(button::press);
    }

    @Test
    void aWatchReplacesTheEarlierOneAndEndsWithThePin() {
        SimulatedButton button = wires.button(7);
        AtomicInteger earlier = new AtomicInteger();
        Pin pin = board.input("button", 7, Pull.UP);
        pin.watch(earlier::incrementAndGet);
        pin.watch(edges::incrementAndGet);
        assertReportsAnEdge(button::press);
        edges.set(0);

        pin.close();
        button.release();
        board.close();

        assertThat(earlier).hasValue(0);
        assertThat(edges).hasValue(0);
    }

    @Test
    void aPinThatCannotReportEdgesSaysSoAndStillWorks() {
        try (SimulatedBoard deaf = SimulatedBoard.builder().withoutEdges().open();
                Board other = platform.open(deaf)) {
            Pin pin = other.input("button", 7, Pull.UP);

            assertThat(pin.watch(edges::incrementAndGet)).isFalse();

            pin.drive(false);
            pin.release();
            assertThat(pin.read()).isTrue();
        }
    }

    @Test
    void closingLeavesAnInputAnInputAndAnOutputAsItIs() {
        Pin line = board.input("row", 7, Pull.UP);
        Pin lamp = board.output("lamp", 8, false);
        line.drive(false);
        lamp.drive(true);

        line.close();
        lamp.close();

        assertThat(wires.pin(7).state()).isEqualTo(State.INPUT);
        assertThat(wires.pin(8).state()).isEqualTo(State.HIGH);
    }

    @Test
    void aPlaceHasOneOwnerAtATime() {
        Pin first = board.output("LCD enable", 7, true);
        I2cDevice lcd = board.i2c("LCD", 1, 0x27);

        assertFault(() -> board.input("keypad row", 7, Pull.UP), "keypad row, GPIO 7", "LCD enable");
        assertFault(() -> board.i2c("keypad", 1, 0x27), "keypad, i2c-1 address 0x27", "in use as LCD");
        assertThat(wires.pin(7).state()).isEqualTo(State.HIGH);

        first.close();
        lcd.close();
        board.output("lamp", 7, false);
        board.i2c("keypad", 1, 0x27);
        first.close();
        lcd.close();
        assertFault(() -> first.drive(true), "LCD enable, GPIO 7", "closed");
        assertFault(() -> lcd.write(new byte[1], 1), "LCD, i2c-1", "closed");
        assertThat(wires.pin(7).state()).isEqualTo(State.LOW);
        assertThat(wires.claims()).hasSize(2);
    }

    @Test
    void aPlaceThatDoesNotExistIsNamed() {
        assertFault(() -> board.output("LCD enable", 99, false), "LCD enable, GPIO 99");
        assertFault(() -> board.input("keypad row", -1, Pull.UP), "keypad row, GPIO -1");
        assertFault(() -> board.i2c("LCD", 9, 0x27), "LCD, i2c-9");
        assertFault(() -> board.spi("LCD", 3, 0, 1_000_000), "LCD, SPI 3.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.i2c("LCD", 1, 0x80))
                .withMessageContaining("0x80");
    }

    @Test
    void aPinThatFailsIsNamedAndWorksAgainOnceMended() {
        SimulatedButton button = wires.button(7);
        Pin pin = board.input("row", 7, Pull.UP);
        pin.watch(edges::incrementAndGet);
        Pin lamp = board.output("lamp", 8, false);

        wires.failPins();
        assertFault(pin::read, "row, GPIO 7");
        assertFault(() -> pin.drive(false), "row, GPIO 7");
        assertFault(() -> lamp.drive(true), "lamp, GPIO 8");
        wires.mendPins();

        assertThat(pin.read()).isTrue();
        assertReportsAnEdge(button::press);
        lamp.drive(true);
        assertThat(wires.pin(8).state()).isEqualTo(State.HIGH);
    }

    @Test
    void anI2cTransferIsOneTransactionOfJustTheBytesAskedFor() {
        wires.keypad().rows(0).columns(1).onPcf8574(1, 0x20);
        List<List<Integer>> transfers = transfers();
        I2cDevice port = board.i2c("port", 1, 0x20);
        assertThat(transfers).isEmpty();
        byte[] received = {0, 0, 9};

        port.write(new byte[] {1, 2, 3}, 2);
        port.write(new byte[] {4, 0x53}, 2);
        port.read(received, 2);

        assertThat(transfers).containsExactly(List.of(1, 2), List.of(4, 0x53), List.of(0x53, 0x53));
        assertThat(received).containsExactly(0x53, 0x53, 9);
    }

    @Test
    void anI2cTransferHasFrom1To8192Bytes() {
        wires.keypad().rows(0).columns(1).onPcf8574(1, 0x20);
        List<List<Integer>> transfers = transfers();
        I2cDevice port = board.i2c("port", 1, 0x20);
        byte[] bytes = new byte[8193];

        for (int length : new int[] {1, 257, 8192, 256}) {
            port.write(bytes, length);
        }

        assertThatIllegalArgumentException()
                .isThrownBy(() -> port.write(bytes, 8193))
                .withMessageContaining("8193");
        assertThatIllegalArgumentException().isThrownBy(() -> port.write(bytes, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> port.read(new byte[1], 2));
        assertThat(transfers).extracting(List::size).containsExactly(1, 257, 8192, 256);
    }

    @Test
    void aMissingI2cDeviceShowsAtTheFirstTransfer() {
        I2cDevice absent = board.i2c("LCD", 1, 0x3f);

        assertFault(() -> absent.write(new byte[1], 1), "LCD, i2c-1 address 0x3f", "answers", "check the address");
        assertFault(() -> absent.read(new byte[1], 1), "LCD, i2c-1 address 0x3f", "answers", "check the address");
    }

    @Test
    void spiSendsJustTheBytesAskedForOrIsRefused() {
        if (platform == Platform.JDK_DIO) {
            assertFault(() -> board.spi("LCD", 0, 1, 1_000_000), "LCD, SPI 0.1", "no SPI");
            return;
        }
        List<List<Integer>> transfers = transfers();
        SpiDevice device = board.spi("LCD", 0, 1, 1_000_000);

        device.write(new byte[] {1, 2, 3}, 2);

        assertThatIllegalArgumentException().isThrownBy(() -> device.write(new byte[1], 2));
        assertThat(transfers).containsExactly(List.of(1, 2));
        assertThat(wires.traffic().wireTime()).isEqualTo(Duration.ofNanos(16_000));
    }

    @Test
    void theBusesAreListedWhereTheBoardCan() {
        assertThat(board.i2cBuses()).isEqualTo(platform == Platform.JDK_DIO ? List.of() : List.of(1));
    }

    @Test
    void closingTheBoardFloatsItsInputsTellsTheWatchersAndEndsAllUse() {
        Pin line = board.input("row", 7, Pull.UP);
        I2cDevice lcd = board.i2c("LCD", 1, 0x27);
        line.drive(true);
        line.watch(edges::incrementAndGet);

        board.close();
        board.close();

        assertThat(wires.pin(7).state()).isEqualTo(State.INPUT);
        assertThat(edges).hasValue(1);
        List<ThrowingCallable> uses = List.of(
                line::read,
                line::release,
                () -> line.drive(true),
                () -> line.watch(() -> {}),
                () -> lcd.write(new byte[1], 1),
                () -> board.output("lamp", 8, true),
                () -> board.i2c("keypad", 1, 0x20),
                () -> board.spi("LCD", 0, 0, 1_000_000));
        assertThat(uses)
                .allSatisfy(use -> assertThatThrownBy(use)
                        .isInstanceOfSatisfying(
                                DeviceException.class,
                                fault -> assertThat(fault.isBoardClosed()).isTrue()));
    }

    private void assertReportsAnEdge(Runnable change) {
        edges.set(0);
        change.run();
        assertThat(edges).hasPositiveValue();
    }

    private static void assertFault(ThrowingCallable call, String... words) {
        assertThatThrownBy(call)
                .hasMessageContainingAll(words)
                .isInstanceOfSatisfying(
                        DeviceException.class,
                        fault -> assertThat(fault.isBoardClosed()).isFalse());
    }

    private List<State> history(int gpio) {
        List<State> states = new ArrayList<>();
        wires.pin(gpio).onChange(states::add);
        return states;
    }

    private List<List<Integer>> transfers() {
        List<List<Integer>> transfers = new ArrayList<>();
        wires.onTransfer(transfer -> transfers.add(transfer.bytes()));
        return transfers;
    }

    @Test
    void lastActionsRunOnceLatestFirstEvenIfOneThrowsOrClosesTheBoard() {
        List<String> done = new ArrayList<>();
        Pin strike = board.output("strike", 8, true);
        board.beforeClose(() -> {
            strike.drive(false);
            done.add("first");
        });
        board.beforeClose(board::close);
        board.beforeClose(() -> {
            done.add("last");
            throw new IllegalStateException("thrown by the test");
        });

        board.close();
        board.close();

        assertThat(done).containsExactly("last", "first");
        assertThat(warnings.lines).singleElement().asString().contains("thrown by the test");
        assertThat(wires.pin(8).state()).isEqualTo(State.LOW);
    }
}
