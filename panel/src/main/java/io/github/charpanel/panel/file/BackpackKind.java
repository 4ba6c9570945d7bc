package io.github.charpanel.panel.file;

import io.github.charpanel.lcd.bus.Backpack;

/** The values of {@code backpack}, the commonest first. */
public enum BackpackKind {
    /** The common board. */
    PCF8574(Backpack.PCF8574),
    /** The common board with its backlight inverted. */
    LCM1602(Backpack.LCM1602),
    /** The mjkdz and GY-I2CLCD boards. */
    MJKDZ(Backpack.MJKDZ),
    /** The ElectroFun LCDXIO. */
    LCDXIO(Backpack.LCDXIO),
    /** Adafruit's I2C/SPI backpack. */
    ADAFRUIT_I2C(Backpack.ADAFRUIT_I2C),
    /** Adafruit's RGB LCD plate. */
    ADAFRUIT_RGB_PLATE(Backpack.ADAFRUIT_RGB_PLATE),
    /** The WIDE.HK board. */
    WIDE_HK(Backpack.WIDE_HK),
    /** The JeeLabs LCD Plug. */
    JEELABS(Backpack.JEELABS),
    /** The Elecfreaks board. */
    ELECFREAKS(Backpack.ELECFREAKS),
    /** The MLT Blue board. */
    MLT_BLUE(Backpack.MLT_BLUE),
    /** No backpack, but a controller with an I2C port of its own. */
    NATIVE_I2C(Backpack.NATIVE_I2C),
    /** Adafruit's I2C/SPI backpack on SPI. */
    ADAFRUIT_SPI(Backpack.ADAFRUIT_SPI);

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable.
    private final Backpack backpack;

    BackpackKind(Backpack backpack) {
        this.backpack = backpack;
    }

    /** Returns the driver's description. */
    public Backpack backpack() {
        return backpack;
    }

    /** Returns whether its chip is a PCF8574 or PCF8574A. */
    public boolean isPcf8574() {
        return this == PCF8574 || this == LCM1602 || this == MJKDZ || this == LCDXIO;
    }

    /** Returns where it is looked for if {@code i2c} is not given. */
    public I2cPlace usualPlace() {
        return new I2cPlace(1, isPcf8574() ? 0x27 : this == NATIVE_I2C ? 0x3E : 0x20);
    }
}
