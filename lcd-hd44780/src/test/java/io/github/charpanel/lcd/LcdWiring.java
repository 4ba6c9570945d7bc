package io.github.charpanel.lcd;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedLcdBuilder;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.bus.Pinout;
import java.util.function.Function;

/** Each way to connect an LCD, described once to the simulator and once to the driver. */
enum LcdWiring {
    FOUR_PINS(null, lcd -> fourPins(lcd).onPins()),
    FOUR_PINS_RW(null, lcd -> fourPins(lcd).readWrite(4).onPins()),
    EIGHT_PINS_RW(
            null,
            lcd -> fourPins(lcd).readWrite(4).data(8, 9, 10, 11, 23, 17, 18, 22).onPins()),
    TWO_ENABLES(null, lcd -> fourPins(lcd).readWrite(4).enable(24, 26).onPins()),
    PCF8574_TWO_ENABLES(
            Backpack.pcf8574(Pinout.builder()
                    .rs(0)
                    .enable(2, 1)
                    .backlight(3)
                    .data(4, 5, 6, 7)
                    .build()),
            lcd -> lcd.rs(0).enable(2, 1).backlight(3).data(4, 5, 6, 7).onPcf8574()),
    PCF8574(Backpack.PCF8574, SimulatedLcdBuilder::onPcf8574),
    LCM1602(
            Backpack.LCM1602,
            lcd -> lcd.rs(0)
                    .readWrite(1)
                    .enable(2)
                    .data(4, 5, 6, 7)
                    .backlight(3)
                    .backlightActiveLow()
                    .onPcf8574()),
    MJKDZ(
            Backpack.MJKDZ,
            lcd -> lcd.rs(6)
                    .readWrite(5)
                    .enable(4)
                    .data(0, 1, 2, 3)
                    .backlight(7)
                    .backlightActiveLow()
                    .onPcf8574()),
    LCDXIO(
            Backpack.LCDXIO,
            lcd -> lcd.rs(4)
                    .readWrite(5)
                    .enable(6)
                    .data(0, 1, 2, 3)
                    .backlight(7)
                    .backlightActiveLow()
                    .onPcf8574()),
    MCP23008(Backpack.ADAFRUIT_I2C, lcd -> lcd.onMcp23008(1, 0x27)),
    WIDE_HK(
            Backpack.WIDE_HK,
            lcd -> lcd.rs(4)
                    .readWrite(5)
                    .enable(7)
                    .data(0, 1, 2, 3)
                    .backlight(6)
                    .onMcp23008(1, 0x27)),
    JEELABS(
            Backpack.JEELABS,
            lcd -> lcd.rs(4).enable(6).data(0, 1, 2, 3).backlight(7).onMcp23008(1, 0x27)),
    ELECFREAKS(
            Backpack.ELECFREAKS,
            lcd -> lcd.rs(7).enable(6).data(5, 4, 3, 2).backlight(1).onMcp23008(1, 0x27)),
    MLT_BLUE(
            Backpack.MLT_BLUE,
            lcd -> lcd.rs(1).enable(3).data(4, 5, 6, 7).backlight(0).onMcp23008(1, 0x27)),
    RGB_PLATE(Backpack.ADAFRUIT_RGB_PLATE, lcd -> lcd.onMcp23017(1, 0x27)),
    SPI(Backpack.ADAFRUIT_SPI, lcd -> lcd.onShiftRegister(0, 0)),
    NATIVE(Backpack.NATIVE_I2C, lcd -> lcd.onNativeI2c(1, 0x27));

    private final Backpack backpack;
    private final Function<SimulatedLcdBuilder, SimulatedLcd> attach;

    LcdWiring(Backpack backpack, Function<SimulatedLcdBuilder, SimulatedLcd> attach) {
        this.backpack = backpack;
        this.attach = attach;
    }

    private static SimulatedLcdBuilder fourPins(SimulatedLcdBuilder lcd) {
        return lcd.rs(25).enable(24).data(23, 17, 18, 22).backlight(2);
    }

    SimulatedLcd attach(SimulatedLcdBuilder lcd) {
        return attach.apply(lcd.strict());
    }

    LcdBus bus(SimulatedBoard board) {
        return bus(board, 8192);
    }

    LcdBus bus(SimulatedBoard board, int maxTransaction) {
        Pinout.Builder pins =
                Pinout.builder().rs(25).enable(24).data(23, 17, 18, 22).backlight(2);
        return switch (this) {
            case FOUR_PINS -> pins.build().on(board);
            case FOUR_PINS_RW -> pins.readWrite(4).build().on(board);
            case EIGHT_PINS_RW ->
                pins.readWrite(4).data(8, 9, 10, 11, 23, 17, 18, 22).build().on(board);
            case TWO_ENABLES -> pins.readWrite(4).enable(24, 26).build().on(board);
            case SPI -> backpack.on(board, 0, 0);
            default -> backpack.withMaxTransaction(maxTransaction).on(board, 1, 0x27);
        };
    }

    boolean isOnPins() {
        return backpack == null;
    }

    boolean isOnI2c() {
        return !isOnPins() && this != SPI;
    }

    boolean hasTwoControllers() {
        return this == TWO_ENABLES || this == PCF8574_TWO_ENABLES;
    }
}
