package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.GlassCell;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
        open(Wiring.EIGHT_PINS_RW, 20, 4, options -> (readBack ? options.readBack() : options).healEvery(INTERVAL));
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
    @ValueSource(booleans = {false, true})
    void onPinsTheCursorIsNeverAwayForMoreThanThreeMilliseconds(boolean readBack) {
        open(Wiring.FOUR_PINS_RW, 20, 4, options -> (readBack ? options.readBack() : options).healEvery(INTERVAL));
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
        open(Wiring.PCF8574, 20, 4, options -> options);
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
    void withTheBusyFlagNothingReachesABusyControllerAfterAnAccident(Wiring wiring, double slowdown) {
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
}
