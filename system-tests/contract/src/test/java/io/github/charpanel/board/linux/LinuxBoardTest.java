package io.github.charpanel.board.linux;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.PinGroup;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.contract.EdgeNotes;
import io.github.charpanel.board.contract.Warnings;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Linux board does beyond the contract. */
class LinuxBoardTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    private final SimulatedBoard wires = SimulatedBoard.create();
    private final LinuxStandIn kernel = new LinuxStandIn(wires);
    private final Board board = kernel.openBoard();

    @AfterEach
    @Timeout(30)
    void noFileIsLeftOpen() throws InterruptedException {
        board.close();
        kernel.awaitAllClosed();
        wires.close();
    }

    @Test
    void aLineIsRequestedOnceUnderItsRoleWhateverItsDirection() {
        Pin row = board.input("keypad row 1", 7, Pull.UP);
        row.watch(() -> {});
        row.drive(false);
        row.release();
        board.output("Türöffner für das große Hoftörchen", 8, false);

        assertThat(kernel.consumers).containsExactly("keypad row 1", "Türöffner für das große Hof");
    }

    @Test
    void aChipWithTwoFilesIsListedOnce() {
        assertThat(board.gpioChips()).singleElement().hasToString("gpiochip3 [board] (32 lines)");
    }

    @Test
    void twoSpellingsOfALineAreOneClaim() {
        board.output("lamp", board.pinNumber("board:11"), true);

        assertThat(wires.pin(7).state()).isEqualTo(State.HIGH);
        assertThatThrownBy(() -> board.output("bell", board.pinNumber("GPIO7"), false))
                .hasMessageStartingWith("bell, GPIO 7: already in use as lamp");
    }

    @Test
    void aWatchThatBeganOnAnOutputWithNoInterruptIsPolled() throws InterruptedException {
        CountDownLatch calls = new CountDownLatch(2);
        try (SimulatedBoard deaf = SimulatedBoard.builder().withoutEdges().open();
                Board other = LinuxStandIn.boardOver(deaf)) {
            Pin pin = other.input("row", 7, Pull.UP);
            pin.drive(false);
            assertThat(pin.watch(calls::countDown)).isTrue();

            pin.release();

            assertThat(calls.await(30, SECONDS)).isTrue();
            assertThat(pin.read()).isTrue();
        }
    }

    @Test
    void aBusyLineNamesItsHolder() {
        wires.output("another program", 7, false);

        assertThatThrownBy(() -> board.input("keypad row", 7, Pull.UP))
                .hasMessageContainingAll("keypad row, GPIO 7", "is using it, as \"w1-gpio\"", "choose another pin");
    }

    @Test
    void anAddressThatAKernelDriverHolds() {
        wires.i2c("kernel", 1, 0x27);

        assertThatThrownBy(() -> board.i2c("LCD", 1, 0x27))
                .hasMessageContainingAll("LCD, i2c-1 address 0x27", "kernel driver", "unbind");
    }

    @Test
    void aForbiddenChipIsNamedAndServesOnceItIsPermitted() {
        kernel.refusedFiles.put("gpiochip3", -1);
        kernel.refusedFiles.put("gpiochip4", -1);
        assertThatThrownBy(() -> board.output("lamp", 7, true))
                .hasMessageContainingAll("lamp, GPIO 7", "/dev/gpiochip3", "no permission");
        assertThatThrownBy(board::gpioChips).hasMessageContaining("no permission");

        kernel.refusedFiles.clear();
        board.output("lamp", 7, true);

        assertThat(wires.pin(7).state()).isEqualTo(State.HIGH);
    }

    @Test
    void aKernelWithoutTheSecondVersionOfTheInterfacePointsToDiozero() {
        kernel.refusedRequests.put(0xC100B405, -22);

        assertThatThrownBy(() -> board.output("lamp", 7, true)).hasMessageContainingAll("5.10", "DiozeroBoard");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.9.16", "5.4.51-v7l+", "4.19.118+", "3.16", "5.4-rc1"})
    void anOldKernelGetsOneLine(String release) {
        assertThatThrownBy(() -> LinuxBoard.checkKernel("Linux", release))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll(release, "5.10", "DiozeroBoard")
                .hasMessageNotContaining("\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5.10.0", "5.15.84-v8+", "6.1.0-59-amd64", "10.0", "custom"})
    void aLaterKernelIsAcceptedButNoOtherSystem(String release) {
        assertThatCode(() -> LinuxBoard.checkKernel("Linux", release)).doesNotThrowAnyException();
        assertThatThrownBy(() -> LinuxBoard.checkKernel("Mac OS X", release)).hasMessageContaining("Mac OS X");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mipsel", "mips64el", "ppc", "ppc64le", "sparcv9"})
    void aProcessorWithOtherRequestNumbersIsRefused(String processor) {
        assertThatThrownBy(() -> LinuxBoard.checkProcessor(processor)).hasMessageContaining(processor);
        List.of("arm", "aarch64", "amd64", "i386", "riscv64").forEach(LinuxBoard::checkProcessor);
    }

    @Test
    void aGroupIsOneRequestThatIsSetOrReadInOneCall() {
        PinGroup data = board.outputs(List.of("LCD RS", "LCD D4", "LCD D5"), new int[] {25, 23, 17}, 0);

        data.drive(0b111, 0b110);
        assertThat(wires.pin(17).state()).isEqualTo(State.HIGH);
        for (int i = 1; i < 3; i++) {
            data.pin(i).pull(i == 1 ? Pull.UP : Pull.DOWN);
            data.pin(i).release();
        }

        assertThat(data.read(0b110)).isEqualTo(0b010);
        assertThat(wires.pin(25).state()).isEqualTo(State.LOW);
        assertThat(kernel.valueCalls).hasValue(2);
        assertThat(kernel.consumers).containsExactly("LCD");
    }

    @Test
    void edgesGoOnAfterAChangeOfPullWhereSettingTheDirectionCutsTheInterrupt() {
        kernel.directionCutsInterrupt = true;
        SimulatedButton button = wires.button(7);
        Pin pin = recorded(board.input("button", 7, Pull.DOWN));
        pin.pull(Pull.UP);

        button.press();

        assertThat(EdgeNotes.read(pin, 0)).containsExactly("low at 0");
    }

    @ParameterizedTest
    @CsvSource({"256, 512, low at 1", "257, 513, lost"})
    void edgesThatTheKernelStillHoldsAreReadAndAnOverflowIsTold(int taps, int entries, String first) {
        SimulatedButton button = wires.button(7);
        Pin pin = recorded(board.input("button", 7, Pull.UP));
        kernel.pollerStopped = true;
        for (int i = 0; i < taps; i++) {
            wires.advance(Duration.ofMillis(1));
            button.press();
            button.release();
        }

        assertThat(EdgeNotes.read(pin, board.clock().now()))
                .hasSize(entries)
                .startsWith(first)
                .endsWith("high at " + taps);
    }

    @Test
    void aFailedReadOfEdgesIsAFaultAndTheEdgesComeLater() {
        SimulatedButton button = wires.button(7);
        Pin pin = recorded(board.input("button", 7, Pull.UP));
        kernel.pollerStopped = true;
        button.press();
        wires.advance(Duration.ofMillis(1));

        kernel.readFailure = -5;
        assertThatThrownBy(() -> EdgeNotes.read(pin, 0)).hasMessageContainingAll("gpiochip3", "error 5");
        kernel.readFailure = 0;

        assertThat(EdgeNotes.read(pin, 0)).containsExactly("low at 0");
    }

    @Test
    void aWaitThatKeepsFailingIsReportedOnceAndDoesNotSpin() throws InterruptedException {
        kernel.waitFailure = -22;
        recorded(board.input("button", 7, Pull.UP));

        long first = kernel.failedWaits.take();
        kernel.failedWaits.take();
        long third = kernel.failedWaits.take();
        kernel.waitFailure = 0;

        assertThat(Duration.ofNanos(third - first)).isGreaterThanOrEqualTo(Duration.ofMillis(500));
        assertThat(warnings.lines).singleElement().asString().contains("epoll failed");
    }

    @Test
    void aSafeOutputIsPulledTowardsItsSafeLevel() {
        board.safeOutput("relay", 26, true).drive(false);
        board.safeOutput("heater", 27, false);
        board.output("lamp", 7, true);

        assertThat(kernel.pulls).isEqualTo(Map.of(26, Pull.UP, 27, Pull.DOWN));
    }

    @ParameterizedTest
    @CsvSource({"-11, 4, arbitration, 8192", "-95, 40, message of 40 bytes, 20", "-95, 1, only SMBus, 8192"})
    void aFailedTransferNamesItsCause(int failure, int length, String cause, int longest) {
        kernel.transferFailure = failure;
        I2cDevice device = board.i2c("LCD", 1, 0x27);

        assertThatThrownBy(() -> device.write(new byte[length], length)).hasMessageContaining(cause);
        assertThat(device.longestTransfer()).isEqualTo(longest);
    }

    private static Pin recorded(Pin pin) {
        assertThat(pin.watch(() -> {}) && pin.recordEdges()).isTrue();
        return pin;
    }
}
