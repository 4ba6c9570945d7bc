package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.controller.Profile;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest extends Bench {
    private static final Duration INTERVAL = Duration.ofMillis(500);

    private final List<DeviceException> reported = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneCallRestoresTextGlyphCursorAndBacklight(boolean powerCut) {
        open(LcdWiring.PCF8574, 16, 2, options -> options.backlight(false));
        lcd.define('♥', HEART);
        lcd.print("I ♥ it");
        lcd.cursor(Cursor.BLINK);
        (powerCut ? (Runnable) panel::powerCycle : (Runnable) panel::strayPulse).run();

        lcd.repair();

        assertThat(panel.rows()).containsExactly("I ₀ it          ", "                ");
        assertThat(dotsAt(0, 2)).isEqualTo(dots(HEART));
        assertThat(panel.cursors()).singleElement().matches(cell -> cell.column() == 6 && cell.isBlinking());
        assertThat(panel.isBacklightOn()).isFalse();
    }

    @Test
    void theTextOfAFailedCallComesWithTheNextOne() {
        open(16, 2);
        board.unplug(1, 0x27);
        assertThatThrownBy(() -> lcd.showRow(0, "not lost")).isInstanceOf(DeviceException.class);
        board.plug(1, 0x27);
        panel.powerCycle();

        lcd.showRow(1, "and more");

        assertThat(panel.rows()).containsExactly("not lost        ", "and more        ");
    }

    @Test
    void whileHealingEachOutageIsReportedOnceAndNeverThrown() {
        open(LcdWiring.PCF8574, 16, 2, options -> options.healEvery(INTERVAL).onFault(reported::add));
        for (int outage = 1; outage <= 2; outage++) {
            board.unplug(1, 0x27);
            lcd.show("outage " + outage);
            board.advance(Duration.ofSeconds(5));
            board.plug(1, 0x27);
            board.advance(INTERVAL.multipliedBy(2));

            assertThat(panel.rows().get(0)).startsWith("outage " + outage);
            assertThat(reported).hasSize(outage);
            board.advance(Duration.ofSeconds(5));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_PINS", "EIGHT_PINS_RW", "PCF8574", "RGB_PLATE", "SPI"})
    void healingNeverBlanksAHealthyScreen(LcdWiring wiring) {
        open(wiring, 16, 2, options -> options.healEvery(INTERVAL));
        lcd.show("steady");
        forgetTraffic();

        board.advance(Duration.ofSeconds(3));

        assertThat(panel.activity().dataCount()).isPositive();
        assertThat(panel.activity().clears() + panel.activity().blankings()).isZero();
        assertThat(panel.rows().get(0)).startsWith("steady ");
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_PINS_RW", "PCF8574"})
    void whereItMayReadHealingWritesOnlyAfterAMismatchAndAddsNoFaultOfItsOwn(LcdWiring wiring) {
        open(wiring, 16, 2, options -> options.readBack().healEvery(INTERVAL));
        lcd.show("checked é");
        forgetTraffic();
        board.advance(Duration.ofSeconds(3));
        assertThat(panel.activity().reads()).isPositive();
        assertThat(panel.activity().dataCount()).isZero();

        panel.strayPulse();
        board.advance(INTERVAL.multipliedBy(2));

        assertThat(panel.activity().dataCount()).isPositive();
        assertThat(panel.rows().get(0)).startsWith("checked ₀ ");
    }

    @Test
    void anMcp23017IsSetUpAfreshAfterAStreamRanThroughItsRegisters() {
        open(LcdWiring.RGB_PLATE, 16, 2, options -> options);
        panel.powerCycle();
        lcd.show("lands everywhere");
        lcd.repair();
        board.clearFaults();

        assertThat(lcd.controller().read()).isEqualTo('l');
    }

    @Test
    void aClosedBoardEndsHealingQuietly() {
        open(LcdWiring.PCF8574, 16, 2, options -> options.healEvery(INTERVAL).onFault(reported::add));

        board.close();
        board.advance(Duration.ofSeconds(2));

        assertThat(reported).isEmpty();
        assertThat(board.manualClock().workers()).isEmpty();
        assertThatThrownBy(() -> lcd.show("late"))
                .isInstanceOfSatisfying(
                        DeviceException.class,
                        e -> assertThat(e.isBoardClosed()).isTrue());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCursorNeverShowsElsewhereDuringARound(boolean readBack) {
        open(LcdWiring.FOUR_PINS_RW, 16, 2, options -> readBack ? options.readBack() : options);
        lcd.print("Name: é");
        lcd.cursor(Cursor.UNDERLINE);
        List<Integer> columns = new ArrayList<>();
        board.pin(24).onChange(state -> panel.cursors().forEach(cell -> columns.add(cell.column())));

        lcd.heal();

        assertThat(columns).containsOnly(7);
    }

    @Test
    void aRoundThatFindsTheMemoryRightStillSendsTheProfilesStartUp() {
        open(LcdWiring.EIGHT_PINS_RW, 16, 2, options -> options.readBack().profile(Profile.HD44780U.withStartUp(0x14)));

        lcd.heal();

        assertThat(panel.activity().instructions()).containsSequence(0x38, 0x14);
    }

    @Test
    void healingOutlivesAnErrorFromTheBusAndFromTheHandler() {
        panel = LcdWiring.PCF8574.attach(board.lcd(16, 2));
        LcdBus wires = LcdWiring.PCF8574.bus(board);
        AtomicBoolean failing = new AtomicBoolean();
        LcdBus bus = (LcdBus) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {LcdBus.class}, (proxy, method, arguments) -> {
                    if (failing.getAndSet(false)) {
                        throw new OutOfMemoryError("thrown by the test");
                    }
                    return method.invoke(wires, arguments);
                });
        lcd = Lcd.builder(bus, Geometry.of(16, 2))
                .healEvery(INTERVAL)
                .onFault(fault -> {
                    reported.add(fault);
                    throw new StackOverflowError("thrown by the test");
                })
                .open();
        lcd.show("still here");
        failing.set(true);
        board.advance(INTERVAL.multipliedBy(2));

        panel.powerCycle();
        board.advance(INTERVAL.multipliedBy(2));

        assertThat(reported).singleElement().matches(fault -> fault.getCause() instanceof OutOfMemoryError);
        assertThat(takeLog()).contains("The fault handler threw", "StackOverflowError");
        assertThat(panel.rows().get(0)).isEqualTo("still here      ");
    }
}
