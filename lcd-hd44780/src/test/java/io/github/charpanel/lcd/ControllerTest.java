package io.github.charpanel.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedChip;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.controller.Controller;
import io.github.charpanel.lcd.controller.Profile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ControllerTest extends Bench {
    @Test
    void clearAndHomeAreGivenTheirTime() {
        panel = LcdWiring.FOUR_PINS.attach(board.lcd(16, 2));
        try (Controller controller = Controller.open(LcdWiring.FOUR_PINS.bus(board), Profile.HD44780U)) {
            long start = board.clock().now();

            controller.clear();
            controller.home();
            "Hello World".chars().forEach(controller::write);

            assertThat(board.clock().now() - start).isGreaterThan(2 * 1_520_000);
        }
        assertThat(panel.rows().get(0)).isEqualTo("Hello World     ");
        assertThat(board.claims()).isEmpty();
    }

    @Test
    void eachMethodSendsItsInstruction() {
        open(LcdWiring.EIGHT_PINS_RW, 16, 2, options -> options);
        Controller controller = lcd.controller();

        controller.entryMode(false, true);
        controller.displayControl(true, false, true);
        controller.shiftCursor(true);
        controller.shiftDisplay(false);
        controller.cgramAddress(0x3F);
        controller.ddramAddress(0x67);
        controller.home();
        controller.functionSet(4, 2, 8);
        controller.clear();

        assertThat(panel.activity().instructions())
                .containsExactly(0x05, 0x0D, 0x14, 0x18, 0x7F, 0xE7, 0x02, 0x28, 0x01);
        assertThat(panel.registers().isEightBit()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_PINS_RW", "EIGHT_PINS_RW", "PCF8574", "WIDE_HK", "RGB_PLATE"})
    void allFourReadsAnswerAlsoStraightAfterAWrite(LcdWiring wiring) {
        open(wiring, 16, 2, options -> options);
        lcd.show("abc");
        Controller controller = lcd.controller();

        controller.write('X');
        assertThat(controller.read()).isEqualTo('b');
        assertThat(controller.read()).isEqualTo('c');
        assertThat(controller.readAddress()).isEqualTo(3);

        controller.defineGlyph(2, 0x11, 0x0A);
        controller.cgramAddress(17);
        assertThat(controller.read()).isEqualTo(0x0A);

        controller.clear();
        assertThat(controller.readBusy()).isTrue();
        board.advance(Duration.ofMillis(3));
        assertThat(controller.readBusy()).isFalse();
    }

    @Test
    void definingASlotLeavesThePositionAndTheTextThatFollowsLeavesTheSlot() {
        open(16, 2);
        lcd.moveTo(1, 5);

        lcd.controller().defineGlyph(1, 1, 2, 3, 4, 5, 6, 7, 8);
        lcd.controller().write('X');
        lcd.printAt(0, 0, "éè");

        assertThat(panel.rows()).containsExactly("₀₂              ", "     X          ");
        assertThat(panel.registers().cgram().subList(8, 16)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    }

    @Test
    void theTextLayerKnowsThatADirectClearRemovedItsText() {
        open(16, 2);
        lcd.show("same");
        lcd.controller().clear();

        lcd.show("same");

        assertThat(panel.rows().get(0)).isEqualTo("same            ");
    }

    @Test
    void whatDoesNotExistIsRefusedAndNothingIsSent() {
        open(LcdWiring.FOUR_PINS, 16, 2, options -> options);
        Controller controller = lcd.controller();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> controller.defineGlyph(8, 0))
                .withMessage("Slot 8 is outside 0 to 7");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> controller.ddramAddress(0x28))
                .withMessage("DDRAM address 0x28 is outside 0x00 to 0x27 and 0x40 to 0x67");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> controller.functionSet(8, 2, 8))
                .withMessage("This bus carries 4 bits, not 8");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> controller.functionSet(4, 2, 10))
                .withMessageContaining("needs one line");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> controller.write(256))
                .withMessageContaining("0x100");
        assertThatIllegalStateException().isThrownBy(controller::read).withMessageContaining("R/W");
        assertThat(board.traffic().isSilent()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_PINS", "PCF8574"})
    void slowTimingSuitsAControllerThatTakesTwiceAsLong(LcdWiring wiring) {
        board = SimulatedBoard.builder().i2cClock(400_000).open();
        panel = wiring.attach(board.lcd(16, 2).slowdown(2));
        Profile slow = Profile.HD44780U.withTiming(Profile.HD44780U.timing().slowedBy(1.5));
        lcd = Lcd.builder(wiring.bus(board), Geometry.of(16, 2)).profile(slow).open();

        for (int i = 0; i < 100; i++) {
            String row = Character.toString('A' + i % 26).repeat(16);
            lcd.show(row, row);

            assertThat(panel.rows()).containsExactly(row, row);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_PINS_RW", "EIGHT_PINS_RW", "PCF8574"})
    void theBusyFlagKeepsUpWithAControllerAHundredTimesSlower(LcdWiring wiring) {
        panel = wiring.attach(board.lcd(16, 2).slowdown(100).startIn4BitMode());
        lcd = Lcd.builder(wiring.bus(board), Geometry.of(16, 2)).busyFlag().open();

        lcd.show("patient");

        assertThat(panel.rows().get(0)).isEqualTo("patient         ");
    }

    @Test
    void aBusyFlagThatNeverClearsIsAClearErrorAndReleasesThePins() {
        LcdBus bus = LcdWiring.FOUR_PINS_RW.bus(board);
        List.of(23, 17, 18, 22).forEach(gpio -> board.pin(gpio).resistor(Pull.UP));

        assertThatThrownBy(Lcd.builder(bus, Geometry.of(16, 2)).busyFlag()::open)
                .isInstanceOf(DeviceException.class)
                .hasMessageStartingWith("LCD busy flag, RS on GPIO 25: still set after 250 ms");
        assertThat(board.claims()).isEmpty();
    }

    @Test
    void theLcdIsNeverReadUnasked() {
        open(LcdWiring.FOUR_PINS_RW, 16, 2, options -> options.keepContents().healEvery(Duration.ofMillis(100)));
        List<Object> readWrite = new ArrayList<>();
        board.pin(4).onChange(readWrite::add);

        lcd.show("quiet");
        lcd.repair();
        board.advance(Duration.ofSeconds(1));

        assertThat(readWrite).isEmpty();
    }

    @Test
    void anSt7032GetsItsContrastAndThenItsOrdinaryTableBack() {
        panel = board.lcd(16, 2).chip(SimulatedChip.ST7032).onNativeI2c(1, 0x3E);
        lcd = Lcd.builder(Backpack.NATIVE_I2C.on(board, 1, 0x3E), Geometry.of(16, 2))
                .profile(Profile.ST7032)
                .contrast(36)
                .open();
        assertThat(panel.activity().instructions()).startsWith(0x38, 0x39, 0x14, 0x74, 0x56, 0x6A, 0x38);

        lcd.contrast(50);
        lcd.show("é");

        assertThat(panel.registers().contrast()).hasValue(50);
        assertThat(dotsAt(0, 0)).isEqualTo(dots(builtIn('é')));
    }

    @Test
    void aPlainControllerGetsOnlyTheDatasheetsStartUpAndWhatItsProfileAdds() {
        panel = LcdWiring.EIGHT_PINS_RW.attach(board.lcd(16, 2));
        LcdBuilder plain = Lcd.builder(LcdWiring.EIGHT_PINS_RW.bus(board), Geometry.of(16, 2));

        lcd = plain.profile(Profile.HD44780U.withStartUp(0x41)).open();

        assertThatIllegalArgumentException().isThrownBy(() -> lcd.contrast(36)).withMessageContaining("potentiometer");
        assertThat(panel.activity().instructions())
                .containsExactly(0x38, 0x38, 0x38, 0x38, 0x41, 0x08, 0x01, 0x06, 0x0C);
    }

    @Test
    void aDirectWriteStaysEvenIfTheCellHadThatCode() {
        open(16, 2);
        lcd.show("é");

        lcd.controller().defineGlyph(0, 0x1F);
        lcd.controller().write(0);
        lcd.showRow(1, "later");

        assertThat(dotsAt(0, 0)).startsWith("#####", ".....");
    }

    @Test
    void aFailedCallDoesNotCountAndCanBeRepeated() {
        open(16, 2);
        Controller controller = lcd.controller();
        controller.write('A');
        board.unplug(1, 0x27);
        assertThatThrownBy(() -> controller.write('B')).isInstanceOf(DeviceException.class);
        assertThatThrownBy(() -> controller.write('B')).isInstanceOf(DeviceException.class);
        board.plug(1, 0x27);

        controller.write('B');

        assertThat(panel.rows().get(0)).startsWith("AB ");
    }

    @Test
    void theAddressIsSetAgainAfterTheLastRowOfTheLastGlyph() {
        open(16, 2);
        Controller controller = lcd.controller();
        controller.cgramAddress(0x3F);
        controller.write(0x15);
        forgetTraffic();

        controller.write(0x0A);

        assertThat(panel.activity().instructions()).containsExactly(0x40);
        assertThat(panel.activity().data()).containsExactly(0x0A);
    }
}
