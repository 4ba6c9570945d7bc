package io.github.charpanel.board.simulator;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.claims.LateI2c;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;

/** The ways in which real boards differ. */
class BoardKindsTest {
    private final byte[] bytes = new byte[40];

    @Test
    void aBoardWithoutPullsNeedsAResistor() {
        try (SimulatedBoard board = SimulatedBoard.builder().withoutPulls().open()) {
            Pin pin = board.input("button", 7, Pull.UP);
            pin.read();
            assertThat(board.faults()).extracting(Fault::kind).containsExactly(Fault.Kind.FLOATING_READ);
            board.clearFaults();

            board.pin(7).resistor(Pull.UP);

            assertThat(pin.read()).isTrue();
            assertThat(board.pullsSafeOutput(26)).isFalse();
        }
    }

    @Test
    void aPisBusAndItsPinsExcludeEachOtherWhicheverComesFirst() {
        try (SimulatedBoard board = SimulatedBoard.builder().withPiBusPins().open()) {
            assertThat(board.i2cPins(1)).containsExactly(2, 3);
            assertThat(board.i2cPins(10)).isEmpty();
            assertThat(board.spiPins(0, 1)).containsExactly(7, 9, 10, 11);
            Pin knob = board.input("knob", 2, Pull.UP);
            assertThatThrownBy(() -> board.i2c("LCD", 1, 0x27)).hasMessageContainingAll("GPIO 2", "knob");
            knob.close();

            board.i2c("LCD", 1, 0x27);

            assertThatThrownBy(() -> board.output("lamp", 3, true)).hasMessageContainingAll("lamp, GPIO 3", "i2c-1");
            assertThat(board.pin(3).state()).isEqualTo(State.INPUT);
        }
    }

    @Test
    void anAdapterThatRefusesALengthSendsNothingAndSaysWhatToTry() {
        try (SimulatedBoard board =
                SimulatedBoard.builder().i2cLongestTransfer(32).open()) {
            board.pcf8574(1, 0x20);
            I2cDevice device = board.i2c("port", 1, 0x20);

            assertThatThrownBy(() -> device.write(bytes, 40)).hasMessageContaining("40 bytes");
            device.write(bytes, device.longestTransfer());

            assertThat(board.traffic().i2cBytes()).isEqualTo(20);
        }
    }

    @Test
    void aLateClaimWorksWheneverItsBusIsThere() {
        try (SimulatedBoard board = SimulatedBoard.create()) {
            board.pcf8574(1, 0x20);
            board.unplugBus(1);
            I2cDevice device = LateI2c.claim(board, "port", 1, 0x20);
            for (int round = 0; round < 2; round++) {
                board.unplugBus(1);
                assertThatThrownBy(() -> device.write(bytes, 1)).hasMessageStartingWith("port, i2c-1 address 0x20");
                assertThat(board.claims()).isEmpty();

                board.plugBus(1);
                device.write(bytes, 1);
            }

            assertThat(board.traffic().i2cBytes()).isEqualTo(2);
            assertThatThrownBy(() -> LateI2c.claim(board, "other", 1, 0x20)).hasMessageContaining("already in use");
            device.close();
            assertThatThrownBy(() -> device.write(bytes, 1)).hasMessageContaining("closed");
            assertThat(board.claims()).isEmpty();
        }
    }

    @Test
    void theWallClockFollowsTheManualOneIntoSummerTime() {
        ManualClock clock = ManualClock.create();
        java.time.Clock wall = clock.wallClock();
        clock.advance(ofMinutes(5));
        assertThat(ZonedDateTime.now(wall)).hasToString("2024-01-01T00:05Z");

        clock.setWallClock(ZonedDateTime.parse("2025-03-30T01:59+01:00[Europe/Berlin]"));
        clock.advance(ofMinutes(2));

        assertThat(ZonedDateTime.now(wall)).hasToString("2025-03-30T03:01+02:00[Europe/Berlin]");
    }
}
