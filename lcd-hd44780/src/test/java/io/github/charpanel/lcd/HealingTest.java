package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.Fault;
import io.github.charpanel.board.simulator.GlassCell;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a person, and the controller, see during a round. */
class HealingTest extends Bench {
    private static final Duration INTERVAL = Duration.ofMillis(500);

    @ParameterizedTest
    @CsvSource({"false, 3", "true, 3", "false, -17", "true, -17"})
    void aShiftedScreenStandsStillAtEveryPulse(boolean readBack, int shift) {
        open(LcdWiring.EIGHT_PINS_RW, 20, 4, options -> (readBack ? options.readBack() : options).healEvery(INTERVAL));
        lcd.show("first row é", "second", "third", "the fourth and last");
        lcd.shiftTo(shift);
        List<String> shifted = panel.rows();
        Set<List<String>> seen = new HashSet<>();
        board.pin(24).onChange(state -> seen.add(panel.rows()));

        board.advance(INTERVAL.multipliedBy(3));

        assertThat(shifted.get(0)).isEqualTo(shift == 3 ? "st row ₀         thi" : "rd               fir");
        assertThat(seen).containsExactly(shifted);
    }

    @ParameterizedTest
    @CsvSource({
        "FOUR_PINS, false, 0",
        "FOUR_PINS, false, 3",
        "EIGHT_PINS_RW, false, 3",
        "FOUR_PINS_RW, true, 3",
        "PCF8574, false, 0",
        "PCF8574, false, 3",
        "PCF8574, true, 3",
        "RGB_PLATE, true, -2",
        "SPI, false, -2"
    })
    void fromTheFirstRoundOnNoStepChangesTheTextOrMisplacesTheCursor(LcdWiring wiring, boolean readBack, int shift) {
        open(wiring, 16, 2, options -> readBack ? options.readBack() : options);
        lcd.print("Café is open\nName: ");
        lcd.cursor(Cursor.UNDERLINE);
        lcd.shiftTo(shift);
        List<String> before = panel.rows();
        List<Integer> place = List.of(1, 6 - shift);
        Set<List<String>> screens = new HashSet<>();
        Set<List<Integer>> places = new HashSet<>();
        atEveryStep(wiring, () -> {
            screens.add(panel.rows());
            panel.cursors().forEach(cell -> places.add(List.of(cell.row(), cell.column())));
        });

        lcd.heal();

        assertThat(screens).containsExactly(before);
        assertThat(places).containsExactly(place);
        assertThat(panel.cell(1, 6 - shift).isUnderlined()).isTrue();
    }

    @Test
    void openingThatKeepsTheContentsNeverChangesTheNumberOfLines() {
        open(LcdWiring.FOUR_PINS, 16, 2, options -> options);
        lcd.show("left by", "another program");
        lcd.close();
        Set<List<String>> screens = new HashSet<>();
        atEveryStep(LcdWiring.FOUR_PINS, () -> screens.add(panel.rows()));

        Lcd.builder(LcdWiring.FOUR_PINS.bus(board), Geometry.of(16, 2))
                .keepContents()
                .open();

        assertThat(screens).containsExactly(List.of("left by         ", "another program "));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x0, 0x5, 0xA, 0xF})
    void aRoundMendsAnyHalfByteWhateverTheUnusedDataPinsRead(int unused) {
        panel = board.lcd(16, 2)
                .strict()
                .rs(25)
                .enable(24)
                .data(8, 9, 10, 11, 23, 17, 18, 22)
                .onPins();
        for (int bit = 0; bit < 4; bit++) {
            board.pin(8 + bit).resistor((unused >> bit & 1) == 0 ? Pull.DOWN : Pull.UP);
        }
        lcd = Lcd.builder(LcdWiring.FOUR_PINS.bus(board), Geometry.of(16, 2)).open();
        for (int nibble = 0; nibble <= 16; nibble++) {
            lcd.showRow(1, "second");
            // The pins keep the low half of the last byte, which a stray pulse takes for a high half.
            lcd.showCode(0, 0, 0x40 + nibble);
            board.advance(Duration.ofMillis(1));
            (nibble < 16 ? (Runnable) panel::strayPulse : (Runnable) panel::powerCycle).run();
            board.advance(Duration.ofMillis(40));

            lcd.heal();

            assertThat(panel.rows()).containsExactly((char) (0x40 + nibble) + " ".repeat(15), "second          ");
        }
    }

    @Test
    void untilItIsHealedAPanelKeepsAShiftThatWasMadeForDirectUse() {
        open(16, 2);
        lcd.show("scrolling");
        lcd.shiftTo(1);
        lcd.controller().shiftCursor(true);
        forgetTraffic();

        lcd.shiftTo(2);

        assertThat(panel.activity().instructions()).containsExactly(0x18);
        assertThat(panel.rows().get(0)).isEqualTo("rolling         ");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onPinsTheCursorIsNeverAwayForMoreThanThreeMilliseconds(boolean readBack) {
        open(LcdWiring.FOUR_PINS_RW, 20, 4, options -> (readBack ? options.readBack() : options).healEvery(INTERVAL));
        lcd.print("éèêëáàâã");
        lcd.cursor(Cursor.UNDERLINE);
        List<Long> sightings = new ArrayList<>();
        for (int micros = 0; micros < 1_200_000; micros += 250) {
            board.after(Duration.ofNanos(micros * 1_000L), () -> {
                if (panel.cell(0, 8).isUnderlined()) {
                    sightings.add(board.clock().now());
                }
            });
        }

        board.advance(Duration.ofMillis(1_200));

        assertThat(panel.activity().dataCount() + panel.activity().reads()).isGreaterThan(144);
        assertThat(sightings).hasSizeGreaterThan(4_400);
        for (int i = 1; i < sightings.size(); i++) {
            assertThat(sightings.get(i) - sightings.get(i - 1)).isLessThanOrEqualTo(3_300_000);
        }
    }

    @Test
    void onI2cAllButTheTransactionThatReturnsHomeLeaveTheCursorInPlace() {
        open(LcdWiring.PCF8574, 20, 4, options -> options);
        lcd.print("PIN: ");
        lcd.cursor(Cursor.BLINK);
        List<List<Integer>> cursors = new ArrayList<>();
        board.onTransfer(transfer ->
                cursors.add(panel.cursors().stream().map(GlassCell::column).toList()));

        lcd.heal();

        assertThat(panel.activity().dataCount()).isGreaterThanOrEqualTo(80);
        assertThat(cursors).filteredOn(columns -> !columns.equals(List.of(5))).containsExactly(List.of());
    }

    @ParameterizedTest
    @CsvSource({"FOUR_PINS_RW, 1.4", "FOUR_PINS_RW, 10", "EIGHT_PINS_RW, 10", "PCF8574, 1.4", "PCF8574, 10"})
    void withTheBusyFlagNothingReachesABusyControllerAfterAnAccident(LcdWiring wiring, double slowdown) {
        panel = wiring.attach(board.lcd(16, 2).slowdown(slowdown));
        lcd = Lcd.builder(wiring.bus(board), Geometry.of(16, 2))
                .busyFlag()
                .healEvery(Duration.ofSeconds(2))
                .open();
        for (int i = 0; i < 8; i++) {
            lcd.show("before " + i);
            (i % 2 == 0 ? (Runnable) panel::powerCycle : (Runnable) panel::strayPulse).run();
            if (i % 4 < 2) {
                lcd.heal();
            }

            lcd.show("after " + i);

            assertThat(board.faults()).isEmpty();
            assertThat(panel.rows().get(0)).isEqualTo("after " + i + "         ");
        }
    }

    @ParameterizedTest
    @CsvSource({"FOUR_PINS_RW, 1.4", "FOUR_PINS_RW, 10", "EIGHT_PINS_RW, 1.4", "PCF8574, 1.4", "PCF8574, 10"})
    void anAccidentInMidTransferCostsAtMostTheByteUnderWay(LcdWiring wiring, double slowdown) {
        List<Consumer<SimulatedLcd>> accidents = List.of(SimulatedLcd::powerCycle, SimulatedLcd::strayPulse);
        for (int step = 1; step < 500; step += 3) {
            panel = wiring.attach(board.lcd(16, 2).slowdown(slowdown));
            lcd = Lcd.builder(wiring.bus(board), Geometry.of(16, 2))
                    .busyFlag()
                    .healEvery(Duration.ofHours(1))
                    .open();
            Consumer<SimulatedLcd> accident = accidents.get(step % 2);
            afterSteps(wiring, step, () -> accident.accept(panel));
            if (step % 4 < 2) {
                lcd.heal();
            }

            lcd.show("Boiler: 64 °C é", "The pump is on");

            assertThat(board.faults())
                    .as("pulses while busy, after an accident at step %d", step)
                    .filteredOn(fault -> fault.kind() == Fault.Kind.BUSY)
                    .hasSizeLessThanOrEqualTo(wiring == LcdWiring.EIGHT_PINS_RW ? 1 : 2);
            lcd.heal();
            assertThat(panel.rows().get(1)).isEqualTo("The pump is on  ");
            board.clearFaults();
            board.close();
            board = SimulatedBoard.create();
        }
    }

    @Test
    void withTheBusyFlagDirectUseLooksBeforeItWrites() {
        open(LcdWiring.FOUR_PINS_RW, 16, 2, options -> options.busyFlag().healEvery(INTERVAL));
        lcd.print("A");
        lcd.controller().write('B');
        panel.powerCycle();

        lcd.controller().write('C');

        assertThat(panel.rows().get(0)).isEqualTo("ABC             ");
    }

    private void atEveryStep(LcdWiring wiring, Runnable look) {
        afterSteps(wiring, 1, () -> {
            look.run();
            atEveryStep(wiring, look);
        });
    }

    private void afterSteps(LcdWiring wiring, int count, Runnable action) {
        if (wiring.isOnPins()) {
            board.afterPinWrites(count, action);
        } else {
            board.afterBusBytes(count, action);
        }
    }
}
