package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.examples.Run;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

class DoorLockTest {
    private static final String WIRING = " --rows 5,6,13,19 --columns 12,16,20 --strike 26 --buzzer 27";

    private final SimulatedBoard board = SimulatedBoard.create();
    private final SimulatedLcd panel = board.lcd(16, 2).onPcf8574(1, 0x27);
    private final SimulatedKeypad pad = board.keypad("123", "456", "789", "*0#")
            .rows(5, 6, 13, 19)
            .columns(12, 16, 20)
            .onPins();
    private final List<Long> strikePulses = pulsesOn(26);
    private final List<Long> beeps = pulsesOn(27);

    @Test
    void aWrongCodeIsDeniedAndTheRightOneUnlocks() {
        assertThat(script("77777#0420#"))
                .containsExactly("denied", "unlocked", "|Code:           |", "|                |");
    }

    @Test
    void eachDigitIsAStar() {
        assertThat(script("1#99*042")).containsExactly("denied", "|Denied. Code:   |", "|***             |");
    }

    @Test
    void anyConfirmedWrongCodeCountsAndTheThirdLocksOut() {
        assertThat(script("#042#04200#0420#"))
                .containsExactly(
                        "denied",
                        "denied",
                        "denied",
                        "locked out for 30 s",
                        "|Wait 30 s       |",
                        "|                |");
    }

    @Test
    void keysDuringALockoutAreDropped() {
        assertThat(script("1#2#3#" + waitSeconds(27) + "0420#99" + waitSeconds(3) + "0420#"))
                .endsWith("locked out for 30 s", "unlocked", "|Code:           |", "|                |");
    }

    @Test
    void lockoutsDoubleUntilTheRightCode() {
        String threeWrong = "1#2#3#";
        String keys = threeWrong + waitSeconds(33) + threeWrong + waitSeconds(63) + threeWrong + waitSeconds(123)
                + "0420#" + waitSeconds(3) + threeWrong;

        assertThat(script(keys))
                .filteredOn(line -> line.contains("locked"))
                .containsExactly(
                        "locked out for 30 s",
                        "locked out for 60 s",
                        "locked out for 120 s",
                        "unlocked",
                        "locked out for 30 s");
    }

    @Test
    void theRightCodeForgivesWrongOnesAndWaitingDoesNot() {
        assertThat(script("1#2#0420#" + waitSeconds(6) + "3#4#" + waitSeconds(30) + "5#"))
                .startsWith("denied", "denied", "unlocked", "denied", "denied", "denied", "locked out for 30 s");
    }

    @Test
    void aCodeTypedWhileTheDoorIsOpenDoesNotOpenItAgain() {
        assertThat(script("0420#0420#" + waitSeconds(9)))
                .containsExactly("unlocked", "|Code:           |", "|                |");
    }

    @Test
    void digitsThatWereLeftStandingAreForgotten() {
        assertThat(script("04" + waitSeconds(12) + "20#")).startsWith("denied");
    }

    @Test
    void theStrikePulsesOnlyForTheRightCodeAndTheBuzzerTellsThemApart() {
        typeOnceOpen("1#0420#");

        assertThat(Run.on(board, "door-lock --pin 0420 --seconds 8" + WIRING).lines())
                .containsExactly("denied", "unlocked");

        assertThat(strikePulses).singleElement().matches(millis -> millis >= 3000 && millis < 3100);
        assertThat(beeps).containsExactly(10L, 10L, 300L, 10L, 10L, 10L, 10L, 10L, 50L, 50L);
    }

    @Test
    void theStrikeGoesOffWhenTheProgramIsStoppedMidPulse() {
        typeOnceOpen("0420#");

        assertThat(Run.on(board, "door-lock --pin 0420 --seconds 2.5" + WIRING).lines())
                .containsExactly("unlocked");

        assertThat(strikePulses).singleElement().matches(millis -> millis < 1500);
        assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.LOW);
    }

    @Test
    void theStrikeGoesOffOnAnError() {
        typeOnceOpen("0420#");
        board.pin(26).onChange(state -> {
            if (state == SimulatedPin.State.HIGH) {
                board.after(Duration.ZERO, board.pin(27)::fail);
            }
        });

        List<String> warnings = new ArrayList<>();
        Logger logger = Logger.getLogger("io.github.charpanel");
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));

        Run run;
        try {
            run = Run.on(board, "door-lock --pin 0420 --seconds 8" + WIRING);
        } finally {
            logger.setFilter(null);
        }

        assertThat(warnings).isNotEmpty().allMatch(line -> line.startsWith("buzzer"));
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).last().asString().contains("buzzer, GPIO 27");
        assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.LOW);
    }

    @Test
    void theStrikeIsOffEvenIfTheLcdIsMissing() {
        board.unplug(1, 0x27);

        assertThat(Run.on(board, "door-lock --pin 0420 --seconds 1" + WIRING).error())
                .contains("0x27");

        assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.LOW);
        assertThat(strikePulses).isEmpty();
    }

    @Test
    void theScreenHealsByDefault() {
        typeOnceOpen("04");
        board.after(Duration.ofSeconds(2), panel::powerCycle);
        // Writing to a controller that is still powering up is not the driver's fault.
        board.after(Duration.ofMillis(3500), board::clearFaults);

        assertThat(Run.on(board, "door-lock --pin 0420 --seconds 4" + WIRING).lines())
                .isEmpty();

        assertThat(panel.rows()).containsExactly("Code:           ", "**              ");
    }

    @Test
    void theSmallestPanelHasRoomForEveryPrompt() {
        assertThat(Run.of("door-lock --pin 1 --size 8x1 --keys 2#3").lines()).containsExactly("denied", "|Again:* |");
    }

    @Test
    void aCodeThatCannotBeTypedIsRefusedWithoutBeingRepeated() {
        assertThat(Run.of("door-lock").error()).startsWith("--pin is missing");
        assertThat(Run.of("door-lock --pin 987x").error())
                .contains("1 to 32 digits")
                .doesNotContain("987");
        assertThat(Run.of("door-lock --pin ''").error()).contains("1 to 32 digits");
    }

    private static List<String> script(String keys) {
        return Run.of("door-lock --pin 0420 --keys " + keys).lines();
    }

    private static String waitSeconds(int seconds) {
        return ",".repeat(seconds * 2 / 3);
    }

    private void typeOnceOpen(String keys) {
        board.after(Duration.ofSeconds(1), () -> pad.type(keys));
    }

    /** Collects how long the pin was high each time, in milliseconds. */
    private List<Long> pulsesOn(int gpio) {
        List<Long> pulses = new ArrayList<>();
        List<Long> rises = new ArrayList<>();
        board.pin(gpio).onChange(state -> {
            if (state == SimulatedPin.State.HIGH) {
                rises.add(board.clock().now());
            } else if (rises.size() > pulses.size()) {
                pulses.add((board.clock().now() - rises.get(pulses.size())) / 1_000_000);
            }
        });
        return pulses;
    }
}
