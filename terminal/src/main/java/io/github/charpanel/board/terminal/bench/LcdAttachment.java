package io.github.charpanel.board.terminal.bench;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedChip;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedLcdBuilder;
import io.github.charpanel.board.simulator.SimulatedRom;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.panel.file.BackpackKind;
import io.github.charpanel.panel.file.ControllerKind;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.hookup.LcdConnection;
import io.github.charpanel.panel.hookup.LcdHookup;

/** Builds the simulated LCD that a hookup describes. It has its own pin maps, as the simulator knows no driver. */
final class LcdAttachment {
    private LcdAttachment() {}

    static SimulatedLcd attach(SimulatedBoard board, LcdHookup wanted) {
        Geometry size = wanted.size();
        SimulatedLcdBuilder lcd = board.lcd(size.columns(), size.rows())
                .strict()
                .rom(SimulatedRom.valueOf(wanted.rom().name()))
                .chip(chip(wanted));
        if (size.rows() == 1) {
            lcd = Values.isSplit(size) ? lcd.split() : lcd.linear();
        }
        if (wanted.connection() instanceof LcdConnection.OnSpi spi) {
            return lcd.onShiftRegister(spi.bus(), spi.chipSelect());
        }
        return wanted.connection() instanceof LcdConnection.OnI2c i2c
                ? onI2c(lcd, i2c.backpack(), i2c.place().bus(), i2c.place().address())
                : onPins(lcd, (LcdConnection.OnPins) wanted.connection());
    }

    private static SimulatedChip chip(LcdHookup wanted) {
        ControllerKind controller = wanted.controller();
        boolean onOwnI2c =
                wanted.connection() instanceof LcdConnection.OnI2c i2c && i2c.backpack() == BackpackKind.NATIVE_I2C;
        if (controller.hasOwnI2c() && !onOwnI2c) {
            throw new Mistake(
                    "the simulator has the " + Values.name(controller)
                            + " only on its own I2C port; leave out `backpack` and the LCD's pins",
                    "backpack",
                    "controller");
        }
        return controller == ControllerKind.ST7032_5V ? SimulatedChip.ST7032 : SimulatedChip.valueOf(controller.name());
    }

    private static SimulatedLcd onPins(SimulatedLcdBuilder lcd, LcdConnection.OnPins pins) {
        lcd.rs(pins.rs().get(0))
                .enable(pins.enable().toArray())
                .data(pins.data().toArray());
        if (pins.readWrite() != null) {
            lcd.readWrite(pins.readWrite().get(0));
        }
        if (pins.backlight() != null) {
            lcd.backlight(pins.backlight().get(0));
        }
        return lcd.onPins();
    }

    private static SimulatedLcd onI2c(SimulatedLcdBuilder lcd, BackpackKind backpack, int bus, int address) {
        return switch (backpack) {
            case PCF8574 -> lcd.onPcf8574(bus, address);
            case LCM1602 ->
                lcd.rs(0)
                        .readWrite(1)
                        .enable(2)
                        .data(4, 5, 6, 7)
                        .backlight(3)
                        .backlightActiveLow()
                        .onPcf8574(bus, address);
            case MJKDZ ->
                lcd.rs(6)
                        .readWrite(5)
                        .enable(4)
                        .data(0, 1, 2, 3)
                        .backlight(7)
                        .backlightActiveLow()
                        .onPcf8574(bus, address);
            case LCDXIO ->
                lcd.rs(4)
                        .readWrite(5)
                        .enable(6)
                        .data(0, 1, 2, 3)
                        .backlight(7)
                        .backlightActiveLow()
                        .onPcf8574(bus, address);
            case ADAFRUIT_I2C -> lcd.onMcp23008(bus, address);
            case ADAFRUIT_RGB_PLATE -> lcd.onMcp23017(bus, address);
            case WIDE_HK ->
                lcd.rs(4).readWrite(5).enable(7).data(0, 1, 2, 3).backlight(6).onMcp23008(bus, address);
            case JEELABS -> lcd.rs(4).enable(6).data(0, 1, 2, 3).backlight(7).onMcp23008(bus, address);
            case ELECFREAKS -> lcd.rs(7).enable(6).data(5, 4, 3, 2).backlight(1).onMcp23008(bus, address);
            case MLT_BLUE -> lcd.rs(1).enable(3).data(4, 5, 6, 7).backlight(0).onMcp23008(bus, address);
            case ADAFRUIT_SPI -> throw new Mistake("A 74HC595 is not on I2C");
            case NATIVE_I2C -> lcd.onNativeI2c(bus, address);
        };
    }
}
