package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.Scan;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** "Please Enter:", from bouncing contacts to the display, through every board. */
@ParameterizedClass
@EnumSource(Platform.class)
class MainJobTest {
    private final SimulatedBoard wires = SimulatedBoard.create();
    private final SimulatedKeypad pad = Parts.attachKeypad(wires);
    private final Board board;

    MainJobTest(Platform platform) {
        board = platform.open(wires);
    }

    @AfterEach
    void nothingIsLeftClaimedOrDrivenAndNoRuleWasBroken() {
        assertThat(wires.claims()).isEmpty();
        assertThat(Parts.keypadLines(wires)).containsOnly(State.INPUT);
        board.close();
        wires.close();
    }

    @ParameterizedTest
    @EnumSource(Scan.class)
    void withTheLcdOnI2c(Scan scan) throws InterruptedException {
        SimulatedLcd panel = wires.lcd(16, 2).onPcf8574(1, 0x27);
        try (Lcd lcd = Parts.lcdOnI2c(board)) {
            pleaseEnter(lcd, panel, scan);
        }
    }

    @ParameterizedTest
    @EnumSource(Scan.class)
    void withTheLcdOnPins(Scan scan) throws InterruptedException {
        SimulatedLcd panel = Parts.attachLcdToPins(wires);
        try (Lcd lcd = Parts.lcdOnPins(board)) {
            pleaseEnter(lcd, panel, scan);
        }
    }

    @Test
    void closingTheKeypadTwiceLeavesTheLcdAndItsPinsAlone() throws InterruptedException {
        SimulatedLcd panel = Parts.attachLcdToPins(wires);
        try (Lcd lcd = Parts.lcdOnPins(board)) {
            List<String> lcdClaims = wires.claims();
            Keypad<Character> keypad = Parts.keypad(board).open();

            keypad.close();
            keypad.close();
            lcd.show("Still here");

            assertThat(wires.claims()).isEqualTo(lcdClaims);
            assertThat(wires.manualClock().workers()).isEmpty();
            assertThat(panel.rows()).containsExactly("Still here      ", "                ");
            pleaseEnter(lcd, panel, Scan.ROW_DRIVE);
        }
    }

    private void pleaseEnter(Lcd lcd, SimulatedLcd panel, Scan scan) throws InterruptedException {
        try (Keypad<Character> keypad = Parts.keypad(board).scan(scan).open()) {
            pad.type("12*0345#6");

            Optional<String> code = Entry.digits("Please Enter:").read(lcd, keypad);

            wires.advance(Duration.ofSeconds(1));
            assertThat(code).hasValue("0345");
            assertThat(panel.rows()).containsExactly("Please Enter:   ", "0345            ");
            assertThat(panel.cursors()).isEmpty();

            // The keypad tests its lines once, a few seconds after the last key.
            wires.advance(Duration.ofSeconds(5));
            wires.resetTraffic();
            wires.advance(Duration.ofSeconds(5));
            assertThat(wires.traffic().isSilent()).as("an idle keypad sleeps").isTrue();
        }
    }
}
