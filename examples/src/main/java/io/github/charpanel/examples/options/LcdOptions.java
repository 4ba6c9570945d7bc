package io.github.charpanel.examples.options;

import io.github.charpanel.lcd.Geometry;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the LCD. Null means not given. */
public final class LcdOptions {
    /** The names of the options that put the LCD on I2C. */
    public static final Set<String> ON_I2C = Set.of("--i2c", "--backpack", "--i2c-clock");

    /** The names of the options that put the LCD on pins. */
    public static final Set<String> ON_PINS = Set.of("--rs", "--e", "--data", "--rw", "--backlight");

    /** The geometry. */
    @Option(
            names = "--size",
            paramLabel = "16x2",
            description = "Columns x rows. 16x1 is the split kind, 16x1-linear the other.")
    public @Nullable Geometry size;

    /** The character ROM. */
    @Option(names = "--rom", paramLabel = "a00|a02", description = "Character ROM: Japanese (default) or European.")
    public @Nullable RomKind rom;

    /** The timing and start-up profile. */
    @Option(
            names = "--controller",
            paramLabel = "NAME",
            description = "hd44780u (default), st7066u, splc780d, ks0066, ws0010, aip31068, st7032 or st7032-5v.")
    public @Nullable ControllerKind controller;

    /** Where the backpack is. */
    @Option(names = "--i2c", paramLabel = "BUS:ADDRESS", description = "LCD on I2C; default 1:0x27.")
    public @Nullable I2cPlace i2c;

    /** The kind of backpack. */
    @Option(
            names = "--backpack",
            paramLabel = "NAME",
            description =
                    "pcf8574 (default), lcm1602, mjkdz, lcdxio, adafruit-i2c, adafruit-rgb-plate, wide-hk, jeelabs, elecfreaks, mlt-blue or native-i2c.")
    public @Nullable BackpackKind backpack;

    /** The bus clock in hertz. */
    @Option(names = "--i2c-clock", paramLabel = "HZ", description = "The bus's clock, if the board cannot tell.")
    public @Nullable Integer i2cClock;

    /** The RS pin. */
    @Option(names = "--rs", paramLabel = "N", description = "LCD on pins: the GPIO of RS.")
    public @Nullable Pins rs;

    /** The E pins. */
    @Option(names = "--e", paramLabel = "N[,N]", description = "E; two for a panel such as a 40x4.")
    public @Nullable Pins enable;

    /** The data pins. */
    @Option(names = "--data", paramLabel = "N,...", description = "4 or 8 data pins, lowest bit first.")
    public @Nullable Pins data;

    /** The R/W pin. */
    @Option(names = "--rw", paramLabel = "N", description = "R/W, if it is not grounded.")
    public @Nullable Pins readWrite;

    /** The backlight pin. */
    @Option(names = "--backlight", paramLabel = "N", description = "The pin that switches the backlight.")
    public @Nullable Pins backlight;

    /** Whether to wait on the busy flag. */
    @Option(
            names = "--busy-flag",
            description = "Wait on the busy flag. This reads the LCD, and a 5 V panel's reply destroys 3.3 V pins.")
    public boolean busyFlag;

    /** The heal interval in milliseconds. */
    @Option(
            names = "--heal",
            paramLabel = "MILLIS",
            description = "Check and repair the screen at this interval; 0 for never.")
    public @Nullable Integer healMillis;

    /** Returns the size that was given, or the default. */
    public Geometry sizeOrDefault() {
        return size == null ? Geometry.of(16, 2) : size;
    }

    /** Returns whether any option puts the LCD on I2C. */
    public boolean namesI2c() {
        return i2c != null || backpack != null || i2cClock != null;
    }

    /** Returns whether any option puts the LCD on pins. */
    public boolean namesPins() {
        return rs != null || enable != null || data != null || readWrite != null || backlight != null;
    }

    /** Returns whether any of these options was given. */
    public boolean isAnyGiven() {
        return namesI2c()
                || namesPins()
                || size != null
                || rom != null
                || controller != null
                || busyFlag
                || healMillis != null;
    }
}
