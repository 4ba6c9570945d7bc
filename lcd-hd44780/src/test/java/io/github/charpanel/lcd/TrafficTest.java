package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.simulator.BusTransfer;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedChip;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.lcd.controller.Profile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrafficTest extends Bench {
    @Test
    void aWholeFrameIsOneTransactionUnder30Milliseconds() {
        open(20, 4);
        lcd.printAt(2, 7, "x");
        forgetTraffic();

        lcd.show(Collections.nCopies(4, "#".repeat(20)).toArray(String[]::new));

        assertThat(board.traffic().i2cTransactions()).isOne();
        assertThat(board.traffic().i2cBytes()).isEqualTo(80 * 4 + 6);
        assertThat(board.traffic().wireTime()).isEqualTo(Duration.ofNanos(29_450_000));
    }

    @Test
    void oneCellIsTenBytesAndNoChangeIsSilent() {
        open(20, 4);
        lcd.show("Level", "41 %", "Pump", "on");
        forgetTraffic();

        lcd.show("Level", "42 %", "Pump", "on");
        assertThat(board.traffic().wireTime()).isEqualTo(Duration.ofNanos(1_010_000));
        forgetTraffic();

        lcd.show("Level", "42 %", "Pump", "on");
        assertThat(board.traffic().isSilent()).isTrue();
    }

    @Test
    void englishTextTakesAtMostNinePinWritesAByte() {
        open(LcdWiring.FOUR_PINS, 20, 4, options -> options);

        lcd.show("The boiler is now at", "its set temperature,", "and the pump is off.", "Press any key twice.");

        long bytes = panel.activity().dataCount() + panel.activity().instructionCount();
        assertThat(board.traffic().pinWrites()).isLessThanOrEqualTo(9 * bytes);
    }

    @Test
    void anUnknownClockIsTakenFor400KilohertzAndAGivenOneIsBelieved() {
        board = SimulatedBoard.builder().hideI2cClock().open();
        open(16, 2);
        lcd.show("0123456789");
        assertThat(board.traffic().i2cBytes()).isEqualTo(1 + 10 * 4 + 9 * 2);
        lcd.close();

        lcd = Lcd.builder(Backpack.PCF8574.withI2cClock(100_000).on(board, 1, 0x27), Geometry.of(16, 2))
                .open();
        forgetTraffic();
        lcd.show("0123456789");
        assertThat(board.traffic().i2cBytes()).isEqualTo(1 + 10 * 4);
    }

    @ParameterizedTest
    @EnumSource(names = {"PCF8574", "RGB_PLATE", "NATIVE"})
    void whileAnotherPartIsOpenTheBusIsLeftFreeEveryFewMilliseconds(LcdWiring wiring) {
        panel = wiring.attach(
                board.lcd(20, 4).chip(wiring == LcdWiring.NATIVE ? SimulatedChip.AIP31068 : SimulatedChip.HD44780U));
        lcd = Lcd.builder(wiring.bus(board), Geometry.of(20, 4)).open();
        List<BusTransfer> transfers = new ArrayList<>();
        board.onTransfer(transfers::add);
        I2cDevice neighbour = board.i2c("sensor", 1, 0x48);

        for (int i = 0; i < 20; i++) {
            lcd.showCode(0, 0, 'a' + i);
        }
        lcd.show(Collections.nCopies(4, "#".repeat(20)).toArray(String[]::new));

        long burstStart = 0;
        long lastEnd = 0;
        for (BusTransfer transfer : transfers) {
            burstStart = transfer.time() - lastEnd >= 2_000_000 ? transfer.time() : burstStart;
            lastEnd = transfer.time() + (11 + 9L * transfer.bytes().size()) * 10_000;
            assertThat(lastEnd - burstStart).isLessThan(4_500_000);
        }
        assertThat(panel.rows()).containsOnly("#".repeat(20));
        neighbour.close();
        forgetTraffic();
        lcd.show();
        assertThat(board.traffic().i2cTransactions()).isOne();
    }

    @Test
    void theAddressIsSetWhereTheCounterWouldRunOffTheSecondLine() {
        open(20, 4);
        lcd.printAt(3, 19, "z");
        forgetTraffic();

        lcd.printAt(0, 0, "a");

        assertThat(panel.activity().instructions()).containsExactly(0x80);
    }

    @Test
    void onAFortyByFourTheAddressIsSetBetweenTheLastGlyphAndTheFirst() {
        open(LcdWiring.TWO_ENABLES, 40, 4, options -> options);
        "01234567".chars().forEach(digit -> lcd.define(digit, BOX));
        lcd.show("01234567");
        lcd.define('7', Glyph.of("#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####", "#.#.#"));
        forgetTraffic();

        lcd.define('0', HEART);

        assertThat(panel.activity().instructions()).startsWith(0x40);
        assertThat(dotsAt(0, 0)).isEqualTo(dots(HEART));
    }

    @Test
    void anMcp23008IsNeverReadAndTakesFourStatesAByte() {
        open(LcdWiring.MCP23008, 40, 2, options -> options);

        lcd.print("x".repeat(32));

        assertThat(board.traffic().i2cReads()).isZero();
        assertThat(board.traffic().i2cBytes()).isEqualTo(1 + 1 + 32 * 4);
    }

    @Test
    void aNativeControllerTakesARunOfTextUnderOneControlByte() {
        panel = board.lcd(16, 2).chip(SimulatedChip.AIP31068).onNativeI2c(1, 0x27);
        lcd = Lcd.builder(LcdWiring.NATIVE.bus(board), Geometry.of(16, 2))
                .profile(Profile.AIP31068)
                .open();
        List<List<Integer>> transfers = new ArrayList<>();
        board.onTransfer(transfer -> transfers.add(transfer.bytes()));

        lcd.showRow(1, "ABC");

        assertThat(transfers).containsExactly(List.of(0x80, 0xC0, 0x40, 0x41, 0x42, 0x43));
    }

    @ParameterizedTest
    @EnumSource(names = {"PCF8574", "MCP23008", "RGB_PLATE", "NATIVE"})
    void anAdapterThatLimitsAMessagesLengthGetsShorterOnesAndNoCallFails(LcdWiring wiring) {
        for (int limit : new int[] {3, 5, 16, 32, 60}) {
            board.close();
            board = SimulatedBoard.builder().i2cLongestTransfer(limit).open();
            panel = wiring.attach(board.lcd(20, 4)
                    .chip(wiring == LcdWiring.NATIVE ? SimulatedChip.AIP31068 : SimulatedChip.HD44780U));
            lcd = Lcd.builder(wiring.bus(board), Geometry.of(20, 4)).open();

            for (char letter = 'a'; letter < 'j'; letter++) {
                String row = (letter + "-").repeat(10);
                forgetTraffic();
                lcd.show(row, row, row, row);
                assertThat(panel.rows()).containsOnly(row);
            }

            assertThat(board.traffic().i2cBytes()).isGreaterThan(board.traffic().i2cTransactions() * (limit / 3));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PCF8574", "RGB_PLATE", "NATIVE"})
    void noTransactionExceedsTheCap(LcdWiring wiring) {
        panel = wiring.attach(
                board.lcd(16, 2).chip(wiring == LcdWiring.NATIVE ? SimulatedChip.AIP31068 : SimulatedChip.HD44780U));
        List<BusTransfer> transfers = new ArrayList<>();
        board.onTransfer(transfers::add);

        Lcd.builder(wiring.bus(board, 7), Geometry.of(16, 2)).open().show("a shared bus has", "other customers");

        assertThat(transfers.stream()
                        .mapToInt(transfer -> transfer.bytes().size())
                        .max())
                .hasValue(7);
        assertThat(panel.rows()).containsExactly("a shared bus has", "other customers ");
    }
}
