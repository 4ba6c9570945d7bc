package io.github.charpanel.board.simulator;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A driver that is wrong by the least amount is caught, once for each kind of fault, and the right one is not. */
class WrongDriverTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    private void assertCaught(Fault.Kind kind, String words) {
        assertThat(board.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.kind()).isEqualTo(kind);
            assertThat(fault.message()).contains(words);
        });
    }

    @Test
    void aDriverExactlyAtEveryLimitIsRight() {
        HandDriver driver = HandDriver.fourBit(board, board.lcd(16, 2).startIn4BitMode());

        driver.command(0x01).print("OK").command(0x80);

        assertThat(driver.readData()).isEqualTo('O');
        assertThat(board.faults()).isEmpty();
    }

    @Test
    void aByteDuringPowerUpIsLost() {
        HandDriver driver = HandDriver.eightBit(board, board.lcd(16, 2));
        board.advance(ofMillis(39));

        driver.command(0x0C);

        assertCaught(
                Fault.Kind.BUSY, "at 39.00006 ms, LCD: an instruction came 999.94 µs before the end of its power-up");
        assertThat(driver.panel.registers().isDisplayOn()).isFalse();
    }

    @Test
    void aByteDuringTheAddressUpdateIsLostWholeAndTheNextArrives() {
        HandDriver driver = HandDriver.fourBit(board, board.lcd(8, 1).startIn4BitMode());
        driver.dataTime = 60_400;

        driver.print("ABC");

        assertCaught(Fault.Kind.BUSY, "before the end of a data write");
        assertThat(driver.panel.rows()).containsExactly("AC      ");
    }

    @Test
    void aDataReadWhileBusy() {
        HandDriver driver = HandDriver.ready(board);
        driver.instructionTime = 37_000;

        driver.command(0x80).readData();

        assertCaught(Fault.Kind.BUSY, "a data read came");
    }

    @ParameterizedTest
    @CsvSource({
        "HD44780U, , 0x80, 52578",
        "HD44780U, , 0x01, 2160000",
        "HD44780U, , 0x02, 2160000",
        "HD44780U, 1, 0x80, 37000",
        "HD44780U, 2, 0x01, 3040000",
        "HD44780U, 100, 0x80, 3700000",
        "ST7066U, , 0x80, 52578",
        "SPLC780D, 1, 0x80, 38000",
        "KS0066, 1, 0x80, 39000",
        "KS0066, 1, 0x01, 1530000",
        "WS0010, , 0x01, 6200000"
    })
    void eachChipIsBusyForExactlyItsTime(SimulatedChip chip, Double slowdown, int code, long nanos) {
        SimulatedLcdBuilder lcd = board.lcd(16, 2).chip(chip).startIn8BitMode();
        HandDriver driver = HandDriver.eightBit(board, slowdown == null ? lcd : lcd.slowdown(slowdown));
        driver.pulse = 460;

        driver.send(false, code);
        driver.settle(nanos);
        driver.send(false, code);
        assertThat(board.faults()).isEmpty();
        driver.settle(nanos - 1);
        driver.send(false, code);

        assertCaught(Fault.Kind.BUSY, "came 1 ns before");
    }

    @Test
    void registerSelectSetUpTooLate() {
        HandDriver driver = HandDriver.ready(board);
        driver.addressSetup = 59;

        driver.print("A");

        assertCaught(Fault.Kind.SETUP_TIME, "before E rose for 59 ns, but the least is 60 ns");
    }

    @Test
    void dataSetUpTooLate() {
        HandDriver driver = HandDriver.ready(board);

        driver.raise();
        driver.data.get(7).drive(true);
        driver.pause(194);
        driver.lower();

        assertCaught(Fault.Kind.SETUP_TIME, "data was steady before E fell for 194 ns");
    }

    @Test
    void registerSelectNotHeld() {
        HandDriver driver = HandDriver.ready(board);
        driver.hold = 19;

        driver.send(true, 'A');
        driver.rs.drive(false);

        assertCaught(Fault.Kind.HOLD_TIME, "RS and R/W were held after E fell for 19 ns");
    }

    @Test
    void registerSelectChangedWithinThePulse() {
        HandDriver driver = HandDriver.ready(board);

        driver.raise();
        driver.rs.drive(true);

        assertCaught(Fault.Kind.HOLD_TIME, "while E was high");
    }

    @Test
    void dataNotHeld() {
        HandDriver driver = HandDriver.ready(board);
        driver.hold = 9;

        driver.send(true, 'A');
        driver.data.get(0).drive(false);

        assertCaught(Fault.Kind.HOLD_TIME, "data was held after E fell for 9 ns");
    }

    @Test
    void pulseTooShort() {
        HandDriver driver = HandDriver.ready(board);
        driver.pulse = 449;

        driver.print("A");

        assertCaught(Fault.Kind.PULSE_WIDTH, "E was high for 449 ns");
    }

    @Test
    void halvesTooCloseTogether() {
        HandDriver driver = HandDriver.fourBit(board, board.lcd(16, 2).startIn4BitMode());
        driver.rest = 469;

        driver.print("A");

        assertCaught(Fault.Kind.CYCLE_TIME, "999 ns, but the least is 1 µs");
    }

    @Test
    void replyReadTooEarly() {
        HandDriver driver = HandDriver.ready(board);
        driver.data.forEach(Pin::release);
        driver.rw.drive(true);
        driver.pulse = 359;

        driver.raise();
        driver.data.get(7).read();
        driver.pause(1);
        driver.data.get(7).read();

        assertCaught(Fault.Kind.EARLY_READ, "359 ns");
    }

    @Test
    void readingWithTheDataPinsStillDriven() {
        HandDriver driver = HandDriver.ready(board);
        driver.rw.drive(true);

        driver.raise();

        assertCaught(Fault.Kind.CONTENTION, "while GPIO 10 is driven");
    }

    @Test
    void readingBothControllersAtOnce() {
        HandDriver.twoControllers(board, board.lcd(40, 4).startIn8BitMode()).status();

        assertCaught(Fault.Kind.CONTENTION, "both controllers");
    }

    @Test
    void idleRowsDrivenHighAreShortedByTwoKeysInAColumn() {
        SimulatedKeypad pad = board.keypad("1", "4").rows(5, 6).columns(7).onPins();
        board.output("row 0", 5, false);
        board.output("row 1", 6, true);

        pad.press('1');
        pad.press('4');
        board.input("column", 7, Pull.UP).read();

        assertCaught(Fault.Kind.CONTENTION, "GPIO 6 (high) to GPIO 5 (low)");
    }

    @Test
    void aColumnReadWithNoPull() {
        board.keypad("1").rows(5).columns(7).onPins();
        board.output("row", 5, false);

        board.input("column", 7, Pull.NONE).read();

        assertCaught(Fault.Kind.FLOATING_READ, "column, GPIO 7");
    }

    @Test
    void aReadStraightAfterAWrite() {
        HandDriver driver = HandDriver.ready(board).print("ABCD").command(0x80).print("a");

        assertThat(driver.readData()).as("what was fetched before the write").isEqualTo('A');
        assertThat(driver.readData()).isEqualTo('C');

        assertCaught(Fault.Kind.STALE_READ, "set the address first");
    }

    @Test
    void anAddressBetweenTheLines() {
        HandDriver.ready(board).command(0x80 | 0x28);

        assertCaught(Fault.Kind.INVALID_ADDRESS, "0x28 was set");
    }

    @Test
    void anAddressThatAStartUpMaySetIsCaughtWhenUsed() {
        HandDriver driver = HandDriver.fourBit(board, board.lcd(16, 2).startIn4BitMode());

        driver.command(0x80 | 0x33).print("A");

        assertCaught(Fault.Kind.INVALID_ADDRESS, "0x33 was used");
    }

    @ParameterizedTest
    @CsvSource({"HD44780U, 0x00, not defined", "WS0010, 0x03, test bit", "WS0010, 0x19, shift", "WS0010, 0x29, font"})
    void aForbiddenInstruction(SimulatedChip chip, int code, String words) {
        HandDriver.fourBit(board, board.lcd(16, 2).chip(chip).startIn4BitMode()).command(code);

        assertCaught(Fault.Kind.INVALID_INSTRUCTION, words);
    }
}
