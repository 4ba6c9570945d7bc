package io.github.charpanel.board.contract;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Safe outputs that switch themselves off, on the boards that can run on a manual clock. */
@ParameterizedClass
@EnumSource(names = {"SIMULATOR", "LINUX"})
class TimedOutputTest {
    @RegisterExtension
    final Warnings warnings = new Warnings();

    private final SimulatedBoard wires = SimulatedBoard.create();
    private final Board board;
    private final Pin valve;

    TimedOutputTest(Platform platform) {
        board = platform.open(wires);
        valve = board.safeOutput("valve", 26, true, ofMinutes(10));
    }

    @AfterEach
    void closingLeavesNoTimer() {
        board.close();
        assertThat(wires.manualClock().workers()).isEmpty();
    }

    @Test
    void itGoesOffAtItsTimeWithNoWarning() {
        valve.onFor(ofMinutes(10));

        assertOnForExactly(ofMinutes(10));
        assertThat(warnings.lines).isEmpty();
    }

    @Test
    void aLaterCallReplacesTheTime() {
        valve.onFor(ofMinutes(5));
        wires.advance(ofMinutes(1));
        valve.onFor(ofMinutes(1));
        assertOnForExactly(ofMinutes(1));

        valve.onFor(ofMinutes(1));
        valve.onFor(ofMinutes(3));
        assertOnForExactly(ofMinutes(3));
    }

    @Test
    void switchingItOnAgainGainsNoTimeButABreakDoes() {
        valve.drive(false);
        wires.advance(ofMinutes(6));
        valve.drive(false);
        valve.onFor(ofMinutes(9));
        assertOnForExactly(ofMinutes(4));
        assertThat(warnings.lines).singleElement().asString().contains("valve", "longest on-time");

        valve.drive(true);
        valve.drive(false);
        wires.advance(ofMinutes(6));
        valve.drive(true);
        valve.drive(false);
        assertOnForExactly(ofMinutes(10));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLoopThatKeepsAskingGetsTheLongestOnTimeOnce(boolean timed) {
        Runnable ask = timed ? () -> valve.onFor(ofSeconds(90)) : () -> valve.drive(false);
        int minutesOn = 0;
        for (int minute = 0; minute < 60; minute++) {
            ask.run();
            minutesOn += wires.pin(26).state() == State.LOW ? 1 : 0;
            wires.advance(ofMinutes(1));
        }
        assertThat(minutesOn).isEqualTo(10);
        assertThat(warnings.lines).hasSize(1);

        if (timed) {
            wires.advance(ofSeconds(30));
        } else {
            valve.drive(true);
        }
        valve.onFor(ofMinutes(2));

        assertOnForExactly(ofMinutes(2));
    }

    @Test
    void aReleasedOutputCountsAsOff() {
        valve.drive(false);
        valve.release();
        wires.advance(ofMinutes(20));
        assertThat(wires.pin(26).state()).isEqualTo(State.INPUT);

        valve.onFor(ofMinutes(1));

        assertOnForExactly(ofMinutes(1));
        assertThat(warnings.lines).isEmpty();
    }

    @Test
    void anOutputWithNoLimitStaysOnOnceItIsDriven() {
        Pin lamp = board.safeOutput("lamp", 27, false);
        lamp.onFor(ofSeconds(1));
        lamp.drive(true);

        wires.advance(Duration.ofDays(1));

        assertThat(wires.pin(27).state()).isEqualTo(State.HIGH);
    }

    @Test
    void aWriteThatFailsIsReportedOnceAndTriedUntilItWorks() {
        valve.onFor(ofSeconds(1));
        wires.pin(26).fail();
        wires.advance(ofSeconds(5));
        assertThat(valve.isOn()).isTrue();

        wires.pin(26).mend();
        wires.advance(ofMillis(100));

        assertThat(wires.pin(26).state()).isEqualTo(State.HIGH);
        assertThat(warnings.lines).singleElement().asString().startsWith("valve: could not be switched off");
    }

    @Test
    void itStaysOffIfNoTimerCanStartOrTheTimeIsWrong() {
        wires.manualClock().limitWorkers(0);

        assertThatThrownBy(() -> valve.drive(false)).isInstanceOf(OutOfMemoryError.class);
        assertThatIllegalArgumentException().isThrownBy(() -> valve.onFor(ofMinutes(11)));
        assertThatIllegalArgumentException().isThrownBy(() -> valve.onFor(ofSeconds(-1)));
        assertThatIllegalArgumentException().isThrownBy(() -> board.safeOutput("pump", 27, true, Duration.ZERO));

        assertThat(wires.pin(26).state()).isEqualTo(State.HIGH);
        assertThat(wires.claims()).hasSize(1);
    }

    private void assertOnForExactly(Duration time) {
        wires.advance(time.minusNanos(1));
        assertThat(wires.pin(26).state()).isEqualTo(State.LOW);
        assertThat(valve.isOn()).isTrue();
        wires.advance(Duration.ofNanos(1));
        assertThat(wires.pin(26).state()).isEqualTo(State.HIGH);
        assertThat(valve.isOn()).isFalse();
    }
}
