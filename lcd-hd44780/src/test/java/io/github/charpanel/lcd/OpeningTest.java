package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedChip;
import io.github.charpanel.board.simulator.SimulatedLcdBuilder;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.bus.Pinout;
import io.github.charpanel.lcd.controller.Profile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OpeningTest extends Bench {
    private static final Geometry SIZE = Geometry.of(16, 2);

    @ParameterizedTest
    @EnumSource(names = {"HD44780U", "WS0010"})
    void everyStartingStateGivesTheSameCleanScreen(SimulatedChip chip) {
        for (int state = -2; state < 16; state++) {
            try (SimulatedBoard fresh = SimulatedBoard.create()) {
                SimulatedLcdBuilder part = fresh.lcd(16, 2).chip(chip).junk(state);
                panel = LcdWiring.FOUR_PINS.attach(
                        state == -2
                                ? part.startIn8BitMode()
                                : state == -1 ? part.startIn4BitMode() : part.startMidByte(state));
                Profile profile = chip == SimulatedChip.WS0010 ? Profile.WS0010 : Profile.HD44780U;

                Lcd.builder(LcdWiring.FOUR_PINS.bus(fresh), SIZE)
                        .profile(profile)
                        .open()
                        .print("A\nB");

                assertThat(panel.rows()).containsExactly("A               ", "B               ");
                assertThat(panel.cursors()).isEmpty();
            }
        }
    }

    @Test
    void theNextProgramCanKeepWhatTheLastOneLeft() {
        open(16, 2);
        lcd.showRow(0, "first é");
        lcd.close();

        try (Lcd next =
                Lcd.builder(LcdWiring.PCF8574.bus(board), SIZE).keepContents().open()) {
            next.showRow(1, "second è");
        }
        assertThat(panel.rows()).containsExactly("first ₀         ", "second e        ");
        assertThat(dotsAt(0, 6)).isEqualTo(dots(builtIn('é')));

        Lcd.builder(LcdWiring.PCF8574.bus(board), SIZE).open();
        assertThat(panel.rows()).containsOnly(" ".repeat(16));
    }

    @Test
    void keptContentsThatCanBeReadAreKnownAndSoRepaired() {
        open(16, 2);
        lcd.showRow(0, "first é");
        lcd.close();
        lcd = Lcd.builder(LcdWiring.PCF8574.bus(board), SIZE)
                .keepContents()
                .readBack()
                .open();
        lcd.showRow(1, "second è");

        panel.powerCycle();
        lcd.repair();

        assertThat(panel.rows()).containsExactly("first ₀         ", "second ₁        ");
        assertThat(dotsAt(0, 6)).isEqualTo(dots(builtIn('é')));
    }

    @Test
    void aLightThatStartsOffIsNeverOnUntilAskedAndThenNeedsNoPulse() {
        panel = board.lcd(16, 2).onPcf8574();
        List<Integer> written = new ArrayList<>();
        board.onTransfer(transfer -> written.addAll(transfer.isRead() ? List.of() : transfer.bytes()));
        lcd = Lcd.builder(LcdWiring.PCF8574.bus(board), SIZE).backlight(false).open();
        lcd.print("dark");
        lcd.clear();
        assertThat(written).isNotEmpty().noneMatch(port -> (port & 0x08) != 0);
        written.clear();

        lcd.backlight(true);

        assertThat(written).singleElement().matches(port -> (port & 0x0C) == 0x08);
    }

    @Test
    void aCustomMapWithAnActiveLowLightHoldsItsBitLow() {
        panel = LcdWiring.MJKDZ.attach(board.lcd(16, 2));
        Pinout.Builder map = Pinout.builder()
                .data(0, 1, 2, 3)
                .enable(4)
                .readWrite(5)
                .rs(6)
                .backlight(7)
                .backlightActiveLow();
        List<Integer> written = new ArrayList<>();
        board.onTransfer(transfer -> written.addAll(transfer.isRead() ? List.of() : transfer.bytes()));

        Lcd.builder(Backpack.pcf8574(map.build()).on(board, 1, 0x27), SIZE)
                .open()
                .print("Hi");

        assertThat(panel.rows().get(0)).startsWith("Hi ");
        assertThat(written).allMatch(port -> port < 0x80);
        assertThatIllegalArgumentException()
                .isThrownBy(map.rs(4)::build)
                .withMessageStartingWith("Pin 4 is given as both LCD enable and LCD RS");
    }

    @Test
    void thePlateShowsItsColours() {
        open(LcdWiring.RGB_PLATE, 16, 2, options -> options);
        for (int rgb : new int[] {0xFF0000, 0x00FF00, 0x0000FF, 0xFF00FF, 0}) {
            lcd.backlightColor(rgb);
            lcd.print("x");

            assertThat(panel.backlightColor()).isEqualTo(rgb);
        }
        assertThat(panel.rows().get(0)).startsWith("xxxxx ");
    }

    @Test
    void aWrongAddressIsNamedAndReleased() {
        panel = board.lcd(16, 2).onPcf8574(1, 0x3F);

        assertThatThrownBy(Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), SIZE)::open)
                .isInstanceOf(DeviceException.class)
                .hasMessageStartingWith("LCD, i2c-1 address 0x27: ")
                .cause()
                .isNotNull();
        assertThat(board.claims()).isEmpty();

        Lcd.builder(Backpack.PCF8574.on(board, 1, 0x3F), SIZE).open().print("OK");
        assertThat(panel.rows().get(0)).startsWith("OK ");
    }

    @Test
    void aPinThatFailsIsNamedAndThoseBeforeItAreReleased() {
        board.pin(23).fail();

        assertThatThrownBy(Lcd.builder(LcdWiring.FOUR_PINS.bus(board), SIZE)::open)
                .isInstanceOf(DeviceException.class)
                .hasMessageStartingWith("LCD D4, GPIO 23: ");
        assertThat(board.claims()).isEmpty();
    }

    @Test
    void whatCannotWorkIsRefusedBeforeAnyPinMoves() {
        LcdBus pins = LcdWiring.FOUR_PINS.bus(board);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.of(16, 3))
                .withMessageStartingWith("There is no 16x3 panel");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Geometry.custom(16, 0x00, 0x08))
                .withMessageContaining("overlap");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pinout.builder().data(1, 2, 3))
                .withMessageContaining("not 3");
        assertThatIllegalArgumentException()
                .isThrownBy(Pinout.builder().rs(1).data(2, 3, 4, 5)::build)
                .withMessageContaining("no enable pin");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Backpack.pcf8574(
                        Pinout.builder().rs(0).enable(8).data(4, 5, 6, 7).build()))
                .withMessageContaining("bits 0 to 7");
        assertThatIllegalArgumentException()
                .isThrownBy(Lcd.builder(pins, Geometry.of(40, 4))::open)
                .withMessageContaining("2 enable");
        assertThatIllegalArgumentException()
                .isThrownBy(Lcd.builder(pins, Geometry.custom(16, 0x20, 0x40))::open)
                .withMessageContaining("0x28");
        assertThatIllegalArgumentException()
                .isThrownBy(Lcd.builder(pins, SIZE).busyFlag()::open)
                .withMessageContaining("R/W");
        assertThatIllegalArgumentException()
                .isThrownBy(Lcd.builder(pins, SIZE).tallFont()::open)
                .withMessageContaining("one line");
        assertThat(board.pin(24).state()).isEqualTo(board.pin(27).state());
        assertThat(board.claims()).isEmpty();
    }

    @Test
    void closingLeavesTheTextAndReleasesAllElse() {
        open(LcdWiring.FOUR_PINS_RW, 16, 2, options -> options.busyFlag().healEvery(Duration.ofSeconds(1)));
        lcd.show("goodbye");

        lcd.close();
        lcd.close();

        assertThat(panel.rows().get(0)).startsWith("goodbye");
        assertThat(List.of(board.pin(24).state(), board.pin(4).state())).containsOnly(SimulatedPin.State.LOW);
        assertThat(board.claims()).isEmpty();
        assertThat(board.manualClock().workers()).isEmpty();
        assertThatIllegalStateException().isThrownBy(() -> lcd.show("again")).withMessage("The LCD is closed");
    }

    @Test
    void aBusOfYourOwnIsOneMethodAndAClock() {
        panel = board.lcd(16, 2).rs(0).enable(1).data(2, 3, 4, 5).onPins();
        List<Pin> pins = IntStream.range(0, 6)
                .mapToObj(gpio -> board.output("own", gpio, false))
                .toList();
        LcdBus own = new LcdBus() {
            @Override
            public void write(int controller, boolean rs, int bits) {
                pins.get(0).drive(rs);
                IntStream.range(0, 4).forEach(i -> pins.get(2 + i).drive((bits >> i & 1) == 1));
                for (boolean enable : new boolean[] {false, true, false}) {
                    pins.get(1).drive(enable);
                    clock().waitUntil(clock().now() + 500);
                }
            }

            @Override
            public Clock clock() {
                return board.clock();
            }
        };

        Lcd.builder(own, SIZE).open().show("mine");

        assertThat(panel.rows().get(0)).startsWith("mine ");
    }

    @Test
    void aBusHasOneOwnerAtATime() {
        panel = board.lcd(16, 2).onPcf8574();
        LcdBuilder builder = Lcd.builder(LcdWiring.PCF8574.bus(board), SIZE);
        lcd = builder.open();
        lcd.show("first");

        assertThatIllegalStateException().isThrownBy(builder::open).withMessageContaining("still open");
        assertThat(panel.rows().get(0)).startsWith("first");

        lcd.close();
        builder.open().show("second");
        assertThat(panel.rows().get(0)).startsWith("second");
    }

    @Test
    void theLightComesBackInItsColour() {
        open(LcdWiring.RGB_PLATE, 16, 2, options -> options);
        lcd.backlightColor(0xFF0000);

        lcd.backlight(false);
        lcd.backlight(true);

        assertThat(panel.backlightColor()).isEqualTo(0xFF0000);
    }

    @Test
    void aColourOnPinsIsActiveHighForDriverAndSimulatorAlike() {
        panel = board.lcd(16, 2)
                .rs(0)
                .enable(1)
                .data(2, 3, 4, 5)
                .backlight(6, 7, 8)
                .onPins();
        Pinout pins = Pinout.builder()
                .rs(0)
                .enable(1)
                .data(2, 3, 4, 5)
                .backlight(6, 7, 8)
                .build();

        Lcd.builder(pins.on(board), SIZE).open().backlightColor(0xFF0000);

        assertThat(panel.backlightColor()).isEqualTo(0xFF0000);
    }
}
