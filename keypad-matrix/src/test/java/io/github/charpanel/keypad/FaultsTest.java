package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedPin;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest extends OnBench {
    @Test
    void aWaitEndsOnTimeWhileReadsFailAndScanningThenResumes() throws InterruptedException {
        try (Bench polled = Bench.withoutEdges()) {
            Keypad<Character> keypad = polled.keypad().open();
            IntStream.of(Bench.COLUMNS).forEach(gpio -> polled.board.pin(gpio).failReads());
            long start = polled.board.clock().now();

            assertThat(keypad.poll(ofMillis(200))).isEmpty();

            assertThat(ofNanos(polled.board.clock().now() - start)).isBetween(ofMillis(200), ofMillis(201));
            assertThat(polled.faults)
                    .singleElement()
                    .satisfies(fault -> assertThat(fault).hasMessageContaining("keypad column 0, GPIO 12"));
            polled.board.mendPins();
            polled.type("3");
            assertThat(Bench.events(keypad)).containsExactly("pressed 3", "released 3");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anOutageAtAnyPointOfAScanIsReportedOnceAndInventsNothing(Scan scan) {
        Keypad<Character> keypad =
                bench.keypad().scan(scan).holdAfter(ofMillis(10_000)).open();
        for (int outage = 1; outage <= 60; outage++) {
            if (outage % 2 == 0) {
                board.afterPinWrites(outage / 2, board::failPins);
            } else {
                board.afterPinReads(outage, board::failPins);
            }
            bench.press("5");
            bench.pass(1_200);
            board.mendPins();
            bench.pass(50);
            bench.release("5");
            bench.type("D");

            assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5", "pressed D", "released D");
            assertThat(bench.faults).hasSize(outage);
            bench.pass(5_000);
        }
    }

    @Test
    void aKeyStaysDownThroughAHiccup() {
        Keypad<Character> keypad = bench.keypad().open();
        bench.press("5");

        board.failPins();
        bench.pass(30);
        board.mendPins();
        bench.pass(100);

        assertThat(Bench.events(keypad)).containsExactly("pressed 5");
        assertThat(bench.faults).hasSize(1);
    }

    @Test
    void aLongOutageReleasesAHeldKeyWhichThenDoesNotCountAgain() {
        Keypad<Character> keypad =
                bench.keypad().repeat(ofMillis(200), ofMillis(50)).open();
        bench.press("5");

        board.failPins();
        bench.pass(1_000);
        assertThat(keypad.down()).isEmpty();
        board.mendPins();
        bench.pass(1_000);
        bench.release("5");
        bench.type("5");

        assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5", "pressed 5", "released 5");
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 1_000})
    void aShiftKeyThatCameUpDuringAnOutageShiftsNothing(int outageMillis) {
        Keypad<Character> keypad = bench.keypad()
                .shift('*', KeyMap.of("abc ", "def ", "ghi ", "    "))
                .open();
        bench.press("*");

        swapDuringAnOutage('*', '5', outageMillis);

        assertThat(Bench.typed(keypad)).isEqualTo("5");
    }

    @Test
    void aFirstKeyThatCameUpDuringAnOutageBlocksNoOther() {
        Keypad<Character> keypad = bench.keypad().firstKeyOnly().open();
        bench.press("1");

        swapDuringAnOutage('1', '5', 50);

        assertThat(Bench.events(keypad)).containsExactly("pressed 1", "released 1", "pressed 5");
    }

    @Test
    void aDeviceThatComesAndGoesLeavesNoKeyStuck() {
        Keypad<Character> keypad = bench.keypad().open();
        bench.press("5");

        pad.release('5');
        for (int hiccup = 0; hiccup < 10; hiccup++) {
            board.failPins();
            bench.pass(6);
            board.mendPins();
            bench.pass(24);
        }

        assertThat(Bench.events(keypad)).containsExactly("pressed 5", "released 5");
    }

    @Test
    void twoSpikesOnEitherSideOfAnOutageAreNoPress() {
        Keypad<Character> keypad = bench.keypad().open();
        bench.pass(10);
        pad.press('5');
        bench.pass(2);

        board.failPins();
        bench.pass(10);
        board.mendPins();
        bench.pass(15);
        pad.release('5');
        bench.pass(100);

        assertThat(Bench.events(keypad)).isEmpty();
    }

    @Test
    void anExpanderThatIsUnpluggedIsReportedOnceAndComesBack() {
        SimulatedKeypad remote =
                board.keypad("12", "34").rows(0, 1).columns(2, 3).onPcf8574(1, 0x20);
        Keypad<Character> keypad = onExpander(board).open();

        board.unplug(1, 0x20);
        board.advance(remote.type("12"));
        board.plug(1, 0x20);
        board.advance(remote.type("34"));

        assertThat(Bench.typed(keypad)).isEqualTo("34");
        assertThat(bench.faults)
                .singleElement()
                .satisfies(fault -> assertThat(fault).hasMessageContaining("0x20"));
    }

    @Test
    void anExpanderThatWasResetWhileIdleIsDrivenAgain() {
        SimulatedKeypad remote =
                board.keypad("12", "34").rows(0, 1).columns(2, 3).onPcf8574(1, 0x20);
        I2cDevice expander = board.i2c("keypad", 1, 0x20);
        Keypad<Character> keypad = onExpander(lending(expander)).open();

        expander.write(new byte[] {(byte) 0xFF}, 1);
        bench.pass(100);
        board.advance(remote.type("4"));

        assertThat(Bench.typed(keypad)).isEqualTo("4");
        assertThat(bench.faults)
                .singleElement()
                .satisfies(fault -> assertThat(fault).hasMessageContaining("driven low reads high"));
    }

    @Test
    void aMissingExpanderFailsTheOpenAndIsGivenBack() {
        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(onExpander(board)::open)
                .withMessageContaining("i2c-1 address 0x20");

        assertThat(board.claims()).isEmpty();
        assertThat(board.manualClock().workers()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPinThatFailsTheOpenIsNamedAndNothingStaysClaimed(boolean onlyReads) {
        if (onlyReads) {
            board.pin(20).failReads();
        } else {
            board.pin(20).fail();
        }

        assertThatExceptionOfType(DeviceException.class)
                .isThrownBy(bench.keypad()::open)
                .withMessageContaining("keypad column 2, GPIO 20");

        assertThat(board.claims()).isEmpty();
        assertThat(board.pin(5).state()).isEqualTo(SimulatedPin.State.INPUT);
    }

    @Test
    void anErrorFromAReadIsReportedAndScanningGoesOn() {
        SimulatedKeypad remote =
                board.keypad("12", "34").rows(0, 1).columns(2, 3).onPcf8574(1, 0x20);
        AtomicBoolean failing = new AtomicBoolean();
        Keypad<Character> keypad = onExpander(lending(outOfMemoryOnce(failing))).open();

        failing.set(true);
        bench.pass(100);
        board.advance(remote.type("4"));

        assertThat(Bench.typed(keypad)).isEqualTo("4");
        assertThat(bench.faults).singleElement().matches(fault -> fault.getCause() instanceof OutOfMemoryError);
    }

    @Test
    void anErrorFromAPinReadIsReportedAndScanningGoesOn() {
        Keypad<Character> keypad = bench.keypad().open();
        board.afterPinReads(3, () -> {
            throw new OutOfMemoryError("thrown by the test");
        });

        bench.type("45");

        assertThat(Bench.typed(keypad)).isEqualTo("45");
        assertThat(bench.faults).singleElement().matches(fault -> fault.getCause() instanceof OutOfMemoryError);
    }

    @Test
    void anErrorWhileOpeningLeavesNothingClaimed() {
        board.keypad("12", "34").rows(0, 1).columns(2, 3).onPcf8574(1, 0x20);

        assertThatExceptionOfType(OutOfMemoryError.class)
                .isThrownBy(onExpander(lending(outOfMemoryOnce(new AtomicBoolean(true))))::open);

        assertThat(board.claims()).isEmpty();
    }

    @Test
    void aWorkerThatCannotStartLeavesNothingClaimedOrRunning() {
        board.manualClock().limitWorkers(0);

        assertThatExceptionOfType(OutOfMemoryError.class).isThrownBy(bench.keypad()::open);

        assertThat(board.claims()).isEmpty();
        assertThat(board.manualClock().workers()).isEmpty();
    }

    private I2cDevice outOfMemoryOnce(AtomicBoolean failing) {
        I2cDevice expander = board.i2c("test", 1, 0x20);
        return new I2cDevice() {
            @Override
            public void write(byte[] bytes, int length) {
                expander.write(bytes, length);
            }

            @Override
            public void read(byte[] bytes, int length) {
                if (failing.getAndSet(false)) {
                    throw new OutOfMemoryError("thrown by the test");
                }
                expander.read(bytes, length);
            }

            @Override
            public void close() {
                expander.close();
            }
        };
    }

    private void swapDuringAnOutage(char up, char down, int outageMillis) {
        board.failPins();
        pad.release(up);
        bench.pass(outageMillis);
        pad.press(down);
        board.mendPins();
        bench.pass(100);
    }

    private KeypadBuilder<Character> onExpander(Board host) {
        return Keypad.builder(host, KeyMap.of("12", "34"))
                .pcf8574(1, 0x20)
                .rows(0, 1)
                .columns(2, 3)
                .onFault(bench.faults::add);
    }

    /** A board that hands out a device which the test can also write to, behind the keypad's back. */
    private Board lending(I2cDevice device) {
        return new Board() {
            @Override
            public Pin input(String role, int gpio, Pull pull) {
                return board.input(role, gpio, pull);
            }

            @Override
            public Pin output(String role, int gpio, boolean high) {
                return board.output(role, gpio, high);
            }

            @Override
            public I2cDevice i2c(String role, int bus, int address) {
                return device;
            }

            @Override
            public Clock clock() {
                return board.clock();
            }

            @Override
            public String name() {
                return board.name();
            }

            @Override
            public void close() {
                board.close();
            }
        };
    }
}
