package io.github.charpanel.board.simulator;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LcdStartUpTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    @AfterEach
    void failOnFaults() {
        board.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFreshPanelStartsAfterFortyMilliseconds(boolean fourBit) {
        HandDriver driver =
                fourBit ? HandDriver.fourBit(board, board.lcd(8, 2)) : HandDriver.eightBit(board, board.lcd(8, 2));
        board.advance(ofMillis(40));

        driver.startUp().print("OK").command(0xC0).print("too");

        assertThat(driver.panel.rows()).containsExactly("OK      ", "too     ");
    }

    @Property(seed = "1", tries = 600)
    void startUpByInstructionWorksFromAnyStateAndCanBeRepeated(
            @ForAll @IntRange(min = -2, max = 15) int pending, @ForAll boolean fourBit, @ForAll long junk) {
        try (SimulatedBoard own = SimulatedBoard.create()) {
            SimulatedLcdBuilder lcd = own.lcd(8, 2).junk(junk);
            if (pending >= 0) {
                lcd.startMidByte(pending);
            } else if (pending == -1) {
                lcd.startIn4BitMode();
            }
            HandDriver driver = fourBit ? HandDriver.fourBit(own, lcd) : HandDriver.eightBit(own, lcd);

            driver.startUp().print("first").startUp().print("OK");

            assertThat(driver.panel.rows()).containsExactly("OK      ", "        ");
        }
    }

    @Test
    void halfADataByteIsCompletedAsAnInstruction() {
        HandDriver driver = HandDriver.fourBit(board, board.lcd(8, 2).startIn4BitMode());
        driver.strobe(true, 0x40);
        assertThat(driver.panel.registers().isMidByte()).isTrue();

        driver.startUp();

        assertThat(driver.panel.activity().instructions()).startsWith(0x43, 0x33, 0x2F, 0x28);
        assertThat(driver.panel.activity().data()).isEmpty();
    }

    @Test
    void junkIsRepeatableAndVaries() {
        SimulatedLcd first = board.lcd(16, 2).junk(1).onPcf8574(1, 0x20);
        SimulatedLcd same = board.lcd(16, 2).junk(1).onPcf8574(1, 0x21);
        SimulatedLcd other = board.lcd(16, 2).junk(2).onPcf8574(1, 0x22);

        assertThat(first.registers().ddram())
                .isEqualTo(same.registers().ddram())
                .isNotEqualTo(other.registers().ddram());
    }

    @Test
    void aPowerCycleLosesTextGlyphsAndModes() {
        HandDriver driver = HandDriver.fourBit(board, board.lcd(8, 2).startIn4BitMode());
        driver.print("text").command(0x40).write(1, 2, 3).command(0x05);

        driver.panel.powerCycle();

        LcdRegisters registers = driver.panel.registers();
        assertThat(registers.ddram()).containsOnly(0x20);
        assertThat(registers.cgram().subList(0, 3)).isNotEqualTo(List.of(1, 2, 3));
        assertThat(List.of(registers.isEightBit(), registers.increments())).containsOnly(true);
        assertThat(List.of(registers.isTwoLines(), registers.isDisplayOn(), registers.shiftsOnWrite()))
                .containsOnly(false);
        assertThat(driver.status() & 0x80).as("busy flag").isEqualTo(0x80);
    }

    @Test
    void aStrayPulsePutsTheHalvesOutOfStepUntilTheNextStartUp() {
        HandDriver driver = HandDriver.fourBit(board, board.lcd(8, 2).startIn4BitMode());
        driver.print("D");
        board.advance(ofMillis(1));

        driver.panel.strayPulse();
        assertThat(board.faults()).isEmpty();
        driver.strobe(true, 0x50);
        driver.settle(HandDriver.DATA);

        assertThat(driver.panel.rows().get(0)).isEqualTo("DE      ");
        assertThat(driver.startUp().print("OK").panel.rows().get(0)).isEqualTo("OK      ");
    }

    @Property(seed = "2", tries = 300)
    void fiveZerosBringAWs0010To8BitModeFromAnyState(
            @ForAll @IntRange(min = -2, max = 15) int pending, @ForAll boolean fourBit, @ForAll long junk) {
        try (SimulatedBoard own = SimulatedBoard.create()) {
            SimulatedLcdBuilder lcd = own.lcd(8, 2).chip(SimulatedChip.WS0010).junk(junk);
            if (pending >= 0) {
                lcd.startMidByte(pending);
            } else if (pending == -1) {
                lcd.startIn4BitMode();
            }
            HandDriver driver = fourBit ? HandDriver.fourBit(own, lcd) : HandDriver.eightBit(own, lcd);
            driver.clearTime = 6_200_000;

            for (int i = 0; i < 5; i++) {
                driver.strobe(false, 0);
                driver.settle(0);
            }
            assertThat(driver.panel.registers().isEightBit()).isTrue();
            if (fourBit) {
                driver.strobe(false, 0x20);
            }
            driver.command(fourBit ? 0x28 : 0x38, 0x17, 0x0C, 0x01, 0x06);
            driver.print("A").command(0xC0).print("B");

            assertThat(driver.panel.rows()).containsExactly("A       ", "B       ");
        }
    }
}
