package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.PinGroup;
import io.github.charpanel.board.simulator.SimulatedChip;
import io.github.charpanel.lcd.bus.Pinout;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An LCD that looks open works or says why not, and one that is closed holds nothing. */
class OutageTest extends Bench {
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final List<DeviceException> reported = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(names = {"PCF8574", "MCP23008", "RGB_PLATE"})
    void anUnpluggedPanelIsReportedOnceAndShowsTheLatestTextWhenItArrives(LcdWiring wiring) {
        panel = wiring.attach(board.lcd(16, 2).junk(1).startIn4BitMode());
        board.unplug(1, 0x27);
        lcd = builder(wiring).allowUnplugged().open();
        lcd.showRow(0, "Starting");
        board.advance(Duration.ofSeconds(20));
        lcd.showRow(0, "Café");

        board.plug(1, 0x27);
        board.advance(SECOND);

        assertThat(reported).singleElement().asString().contains("0x27");
        assertThat(panel.rows()).containsExactly("Caf₀            ", "                ");
    }

    @ParameterizedTest
    @EnumSource(names = {"PCF8574", "MCP23008", "RGB_PLATE", "NATIVE"})
    void aBusThatComesLateOrGoesForAWhileIsAnOutageToo(LcdWiring wiring) {
        panel = wiring.attach(
                board.lcd(16, 2).chip(wiring == LcdWiring.NATIVE ? SimulatedChip.AIP31068 : SimulatedChip.HD44780U));
        board.unplugBus(1);
        assertThatThrownBy(builder(wiring)::open)
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("i2c-1");
        lcd = builder(wiring).allowUnplugged().open();

        for (String text : List.of("Late", "Back")) {
            lcd.show(text);
            board.advance(Duration.ofSeconds(10));
            board.plugBus(1);
            board.advance(SECOND);
            assertThat(panel.rows().get(0)).startsWith(text);
            board.advance(Duration.ofSeconds(10));
            board.unplugBus(1);
        }

        assertThat(reported).hasSize(2).first().asString().contains("i2c-1");
    }

    @Test
    void anUnpluggedPanelIsReportedThoughNothingIsShown() {
        lcd = builder(LcdWiring.PCF8574).allowUnplugged().open();

        board.advance(Duration.ofMillis(1));

        assertThat(reported).hasSize(1);
    }

    @Test
    void whatCannotBeClaimedStillFailsAtOnce() {
        Pin heater = board.output("heater", 17, false);

        assertThatThrownBy(builder(LcdWiring.FOUR_PINS).allowUnplugged()::open).hasMessageContaining("heater");
        I2cDevice sensor = board.i2c("sensor", 1, 0x27);
        assertThatThrownBy(builder(LcdWiring.PCF8574).allowUnplugged()::open).hasMessageContaining("sensor");

        sensor.close();
        heater.close();
        assertThat(board.claims()).isEmpty();
        assertThat(board.manualClock().workers()).isEmpty();
    }

    @Test
    void aLooseCableIsOneOutageUntilAQuietSpell() {
        panel = LcdWiring.PCF8574.attach(board.lcd(16, 2));
        lcd = builder(LcdWiring.PCF8574).healEvery(Duration.ofMillis(500)).open();
        for (int flap = 0; flap < 20; flap++) {
            unplugFor(SECOND);
            board.advance(SECOND.multipliedBy(2));
        }
        assertThat(reported).hasSize(1);

        board.advance(SECOND.multipliedBy(5));
        unplugFor(SECOND);

        assertThat(reported).hasSize(2);
    }

    @Test
    void healingOutlivesAHandlerThatThrowsACheckedException() {
        open(
                LcdWiring.PCF8574,
                16,
                2,
                options -> options.healEvery(SECOND).onFault(fault -> {
                    reported.add(fault);
                    sneak(new IOException("thrown by the test"));
                }));
        lcd.show("still here");
        unplugFor(SECOND.multipliedBy(2));
        panel.powerCycle();

        board.advance(SECOND.multipliedBy(2));

        assertThat(reported).hasSize(1);
        assertThat(takeLog()).contains("The fault handler threw", "IOException");
        assertThat(panel.rows().get(0)).isEqualTo("still here      ");
    }

    @Test
    void anOutageCanEndBetweenTwoRareRounds() {
        panel = LcdWiring.PCF8574.attach(board.lcd(16, 2));
        lcd = builder(LcdWiring.PCF8574).healEvery(Duration.ofHours(1)).open();
        for (int outage = 1; outage <= 2; outage++) {
            board.unplug(1, 0x27);
            lcd.show("lost");
            board.advance(SECOND);
            board.plug(1, 0x27);
            lcd.show("back");
            board.advance(Duration.ofMinutes(1));

            assertThat(reported).hasSize(outage);
        }
    }

    @Test
    void anLcdWhoseHealingCannotStartIsNotOpenAndHoldsNothing() {
        panel = LcdWiring.FOUR_PINS.attach(board.lcd(16, 2));
        LcdBuilder builder = builder(LcdWiring.FOUR_PINS).healEvery(SECOND);
        board.manualClock().limitWorkers(0);

        assertThatThrownBy(builder::open).isInstanceOf(OutOfMemoryError.class);

        assertThat(board.claims()).isEmpty();
        board.manualClock().limitWorkers(1);
        builder.open().show("second try");
        assertThat(panel.rows().get(0)).startsWith("second try");
    }

    @Test
    void anErrorFromEachPinSkipsNothingOfClosing() {
        panel = LcdWiring.FOUR_PINS.attach(board.lcd(16, 2));
        AtomicBoolean failing = new AtomicBoolean();
        Board faulty = (Board) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Board.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(board, arguments);
                    return result instanceof PinGroup group ? failingAfterEachCall(group, failing) : result;
                });
        Pinout pins = Pinout.builder().rs(25).enable(24).data(23, 17, 18, 22).build();
        lcd = Lcd.builder(pins.on(faulty), Geometry.of(16, 2)).healEvery(SECOND).open();
        failing.set(true);

        lcd.close();

        assertThat(takeLog()).contains("LinkageError");
        assertThat(board.claims()).isEmpty();
        assertThat(board.manualClock().workers()).isEmpty();
    }

    private PinGroup failingAfterEachCall(PinGroup pins, AtomicBoolean failing) {
        return (PinGroup) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {PinGroup.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(pins, arguments);
                    if (failing.get()) {
                        Error error = new LinkageError("thrown by the test");
                        error.setStackTrace(new StackTraceElement[0]);
                        throw error;
                    }
                    return result;
                });
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void sneak(Throwable thrown) throws T {
        throw (T) thrown;
    }

    private void unplugFor(Duration time) {
        board.unplug(1, 0x27);
        board.advance(time);
        board.plug(1, 0x27);
    }

    private LcdBuilder builder(LcdWiring wiring) {
        return Lcd.builder(wiring.bus(board), Geometry.of(16, 2)).onFault(reported::add);
    }
}
