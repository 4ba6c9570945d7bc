package io.github.charpanel.board.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LcdInstructionTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    @AfterEach
    void failOnFaults() {
        board.close();
    }

    private HandDriver driver(SimulatedLcdBuilder lcd) {
        return HandDriver.fourBit(board, lcd.startIn4BitMode());
    }

    @Test
    void clearBlanksAndUnshiftsAndCountsUpButKeepsGlyphsAndShiftOnWrite() {
        HandDriver driver = driver(board.lcd(8, 2));
        driver.command(0x40).write(0x15).command(0x80).print("text").command(0x18, 0x05);

        LcdRegisters registers = driver.command(0x01).panel.registers();

        assertThat(registers.ddram()).containsOnly(0x20);
        assertThat(registers.cgram()).startsWith(0x15);
        assertThat(List.of(registers.shift(), registers.addressCounter())).containsOnly(0);
        assertThat(List.of(registers.increments(), registers.shiftsOnWrite())).containsOnly(true);
    }

    @Test
    void homeUnshiftsAndKeepsTheText() {
        HandDriver driver = driver(board.lcd(8, 1));

        driver.print("text").command(0x18, 0x02).print("n");

        assertThat(driver.panel.rows()).containsExactly("next    ");
    }

    @ParameterizedTest
    @CsvSource({"0x06, '    ABC '", "0x04, '  CBA   '", "0x07, ' ABC    '", "0x05, '     CBA'"})
    void entryModeSetsTheDirectionAndTheShift(int mode, String shown) {
        HandDriver driver = driver(board.lcd(8, 1));

        driver.command(mode, 0x84).print("ABC");

        assertThat(driver.panel.rows()).containsExactly(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "HD44780U, 0x28, 0x27, 0x40",
        "HD44780U, 0x28, 0x67, 0x00",
        "HD44780U, 0x20, 0x27, 0x28",
        "HD44780U, 0x20, 0x4F, 0x00",
        "WS0010, 0x28, 0x27, 0x28",
        "WS0010, 0x28, 0x7F, 0x00"
    })
    void theAddressCounterStepsOverTheGapsBothWays(SimulatedChip chip, int function, int from, int to) {
        HandDriver driver = driver(board.lcd(8, 2).chip(chip)).command(function, 0x80 | from);

        assertThat(driver.print("A").status()).isEqualTo(to);
        assertThat(driver.command(0x10).status()).isEqualTo(from);
    }

    @ParameterizedTest
    @CsvSource({
        "0x28, 0x06, 0x7F, CGRAM at 0x3F",
        "0x28, 0x04, 0x40, CGRAM at 0x00",
        "0x28, 0x06, 0xE7, DDRAM at 0x67",
        "0x28, 0x04, 0x80, DDRAM at 0x00",
        "0x28, 0x04, 0xC0, DDRAM at 0x40",
        "0x20, 0x06, 0xCF, DDRAM at 0x4F"
    })
    void writingOnPastAnEndThatNoDatasheetDescribesIsAFault(int function, int mode, int address, String place) {
        HandDriver driver = driver(board.lcd(8, 2).strict()).command(function, mode, address);
        driver.print("A").command(address).print("B");
        assertThat(board.faults()).isEmpty();

        driver.print("CD");

        assertThat(board.faults())
                .singleElement()
                .asString()
                .startsWith("UNDEFINED")
                .contains(place);
        board.clearFaults();
    }

    @Test
    void eachLineRotatesWithinItself() {
        HandDriver driver = driver(board.lcd(8, 2));
        driver.print("ab").command(0xA7).print("zAB").command(0xE7).print("Z");

        assertThat(driver.command(0x1C).panel.rows()).containsExactly("zab     ", "ZAB     ");
        assertThat(driver.command(0x18, 0x18).panel.rows()).containsExactly("b       ", "B       ");
    }

    @Test
    void oneLineIsARingOfEightyAndLeavesTheSecondRowDark() {
        HandDriver driver = driver(board.lcd(8, 2));

        driver.command(0xC0).print("hidden").command(0x20, 0xCF).print("za").command(0x1C);

        assertThat(driver.panel.rows()).containsExactly("za      ", "        ");
    }

    @Test
    void aDisplayThatIsOffShowsNothingAndForgetsNothing() {
        HandDriver driver = driver(board.lcd(8, 1)).print("kept");

        assertThat(driver.command(0x0B).panel.rows()).containsExactly("        ");
        assertThat(driver.panel.cursors()).isEmpty();
        assertThat(driver.panel.cell(0, 0).code()).isEqualTo('k');
        assertThat(driver.command(0x0C).panel.rows()).containsExactly("kept    ");
    }

    @Test
    void theCursorFollowsTheAddressAndTheShift() {
        HandDriver driver = driver(board.lcd(8, 2));

        assertThat(driver.command(0x0E, 0xC3).panel.cursors()).hasToString("[' ' at (1, 3), underlined]");
        assertThat(driver.command(0x0D, 0x18).panel.cursors()).hasToString("[' ' at (1, 2), blinking]");
        assertThat(driver.command(0xD0).panel.cursors()).isEmpty();
    }

    @Test
    void theStatusShowsBusyThenTheOldAddressThenTheNew() {
        HandDriver driver = HandDriver.ready(board).command(0x85);

        driver.send(true, 'A');
        driver.settle(51_000);
        assertThat(driver.status()).isEqualTo(0x85);
        driver.settle(2_000);
        assertThat(driver.status()).isEqualTo(0x05);
        driver.settle(8_000);
        assertThat(driver.status()).isEqualTo(0x06);
    }

    @Test
    void pollingTheBusyFlagAndThenWaitingTheLongestAddressUpdateSuitsAnySpeed() {
        HandDriver driver = driver(board.lcd(8, 1).slowdown(100));

        for (char letter : "slow".toCharArray()) {
            driver.send(true, letter);
            while ((driver.status() & 0x80) != 0) {
                driver.pause(10_000);
            }
            driver.pause(7_895);
        }

        assertThat(driver.panel.rows()).containsExactly("slow    ");
    }

    @Test
    void bothMemoriesReadBackWithoutShifting() {
        HandDriver driver = driver(board.lcd(8, 1));
        driver.print("abc").command(0x7F).write(0xF1, 0x02).command(0x07, 0x7F);

        assertThat(List.of(driver.readData(), driver.readData())).containsExactly(0xF1, 0x02);
        assertThat(driver.panel.registers().isInCgram()).isTrue();
        assertThat(driver.command(0x80).readData()).isEqualTo('a');
        assertThat(driver.command(0x14).readData()).isEqualTo('c');
        assertThat(driver.panel.registers().shift()).isZero();
    }

    @Test
    void aWs0010ShowsTextOnlyInTextModeWithThePowerOn() {
        HandDriver driver = driver(board.lcd(8, 1).chip(SimulatedChip.WS0010)).print("oled");

        assertThat(driver.command(0x13).panel.rows()).containsExactly("        ");
        assertThat(driver.command(0x1F).panel.rows()).containsExactly("        ");
        assertThat(driver.command(0x17).panel.rows()).containsExactly("oled    ");
    }

    @Test
    void activityTellsWhatWasExecutedAndKeepsOnlyTheLatest() {
        HandDriver driver = driver(board.lcd(8, 1));
        driver.command(0x01, 0x08, 0x08, 0x0C).print("x".repeat(2000) + "yz").status();

        LcdActivity activity = driver.panel.activity();
        driver.panel.resetActivity();

        assertThat(activity).hasToString("4 instructions (1 clears, 1 blankings), 2002 data bytes, 1 reads");
        assertThat(activity.instructions()).containsExactly(0x01, 0x08, 0x08, 0x0C);
        assertThat(activity.data()).hasSize(1024).endsWith((int) 'y', (int) 'z');
        assertThat(driver.panel.activity())
                .hasToString("0 instructions (0 clears, 0 blankings), 0 data bytes, 0 reads");
    }
}
