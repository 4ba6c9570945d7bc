package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.LcdBuilder;
import io.github.charpanel.panel.file.BackpackKind;
import io.github.charpanel.panel.file.ControllerKind;
import io.github.charpanel.panel.file.I2cPlace;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.PinNames;
import io.github.charpanel.panel.file.RomKind;
import io.github.charpanel.panel.file.Values;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * The LCD's settings with their defaults filled in.
 *
 * @param heal zero for never
 * @param optional whether it may be unplugged at the start
 */
public record LcdHookup(
        Geometry size,
        RomKind rom,
        ControllerKind controller,
        LcdConnection connection,
        boolean busyFlag,
        Duration heal,
        boolean optional) {
    /** The names that put the LCD on I2C. */
    public static final List<String> ON_I2C = List.of("i2c", "backpack", "i2c-clock");

    /** The names that put the LCD on pins. */
    public static final List<String> ON_PINS = List.of("rs", "e", "data", "rw", "backlight");

    private static final int USUAL_HEAL_MILLIS = 500;

    static LcdHookup of(Plan plan) {
        Geometry size = Values.size(plan.text("size", "16x2"));
        ControllerKind controller = Values.choice(ControllerKind.values(), plan.text("controller", "hd44780u"));
        LcdConnection connection = connection(plan, size, controller);
        int healMillis = Objects.requireNonNullElse(plan.number("heal"), USUAL_HEAL_MILLIS);
        if (healMillis > Duration.ofDays(1).toMillis()) {
            throw new Mistake("`heal` is " + healMillis + " ms, which is over a day; 500 is usual", "heal");
        }
        boolean optional = plan.flag("lcd-optional");
        if (optional && healMillis == 0) {
            throw new Mistake(
                    "`lcd-optional` needs healing, which starts the LCD when it arrives; give `heal = 500`",
                    "lcd-optional",
                    "heal");
        }
        RomKind rom = Values.choice(RomKind.values(), plan.text("rom", "a00"));
        return new LcdHookup(
                size, rom, controller, connection, plan.flag("busy-flag"), Duration.ofMillis(healMillis), optional);
    }

    private static LcdConnection connection(Plan plan, Geometry size, ControllerKind controller) {
        boolean onSpi = plan.has("spi") || plan.text("backpack", "").equals("adafruit-spi");
        if (plan.hasAny(ON_PINS) && !onSpi) {
            return onPins(plan, size);
        }
        if (size.controllers() == 1) {
            return onSpi ? onSpi(plan) : onI2c(plan, controller);
        }
        if (plan.isSimulated() && !plan.hasAny(ON_I2C) && !onSpi) {
            return new LcdConnection.OnPins(
                    plan.pick("rs", 1, 25),
                    plan.pick("e", 2, 24, 26),
                    plan.pick("data", 4, 23, 17, 18, 22),
                    plan.pick("rw", 1, 4),
                    null);
        }
        throw new Mistake(
                "`size = " + size + "` has two E lines, which no backpack has;"
                        + " wire it to pins, and give `rs = N`, `e = N,N` and `data = N,N,N,N`",
                "size");
    }

    private static LcdConnection onPins(Plan plan, Geometry size) {
        if (plan.hasAny(ON_I2C)) {
            throw new Mistake(
                    "the LCD is given both on I2C (`i2c`, `backpack`, `i2c-clock`) and on"
                            + " pins (`rs`, `e`, `data`, `rw`, `backlight`); keep one of the two",
                    "i2c",
                    "backpack",
                    "i2c-clock",
                    "rs",
                    "e",
                    "data",
                    "rw",
                    "backlight");
        }
        Pins rs = required(plan, "rs");
        Pins enable = required(plan, "e");
        Pins data = required(plan, "data");
        plan.checkCount("rs", 1, "");
        plan.checkCount("e", size.controllers(), "on a " + size + " panel, ");
        plan.checkCount("rw", 1, "");
        plan.checkCount("backlight", 1, "");
        if (data.count() != 4 && data.count() != 8) {
            throw new Mistake(
                    "`data` takes 4 pins (D4 to D7) or 8 (D0 to D7), not %d (%s)".formatted(data.count(), data),
                    "data");
        }
        if (plan.flag("busy-flag") && !plan.has("rw")) {
            throw new Mistake("`busy-flag` reads the LCD, which needs R/W wired; add `rw = N`", "busy-flag");
        }
        return new LcdConnection.OnPins(rs, enable, data, plan.pins("rw"), plan.pins("backlight"));
    }

    private static Pins required(Plan plan, String option) {
        Pins pins = plan.pins(option);
        if (pins == null) {
            throw new Mistake(
                    "`" + option + "` is missing; an LCD on pins needs `rs`, `e` and `data`",
                    "rs",
                    "e",
                    "data",
                    "rw",
                    "backlight");
        }
        return pins;
    }

    private static LcdConnection onSpi(Plan plan) {
        if (plan.hasAny(ON_PINS) || plan.has("i2c") || plan.has("i2c-clock")) {
            throw new Mistake(
                    "the LCD is given both on SPI (`spi`, `backpack = adafruit-spi`) and on "
                            + (plan.hasAny(ON_PINS)
                                    ? "pins (`rs`, `e`, `data`, `rw`, `backlight`)"
                                    : "I2C (`i2c`, `i2c-clock`)")
                            + "; keep one of the two",
                    "spi",
                    "backpack");
        }
        if (!plan.text("backpack", "adafruit-spi").equals("adafruit-spi")) {
            throw new Mistake(
                    "`backpack = " + plan.text("backpack", "")
                            + "` is for I2C; with `spi`, leave it out or give adafruit-spi",
                    "backpack",
                    "spi");
        }
        if (plan.flag("busy-flag")) {
            throw new Mistake(
                    "`busy-flag` reads the LCD, which a 74HC595 on `spi` cannot; leave it out", "busy-flag", "spi");
        }
        int[] place = Values.spi(plan.text("spi", "0:0"));
        return new LcdConnection.OnSpi(place[0], place[1]);
    }

    private static LcdConnection onI2c(Plan plan, ControllerKind controller) {
        boolean onPlate = plan.text("buttons", "").equals(PinNames.PLATE);
        String usual = onPlate ? "adafruit-rgb-plate" : controller.hasOwnI2c() ? "native-i2c" : "pcf8574";
        BackpackKind backpack = Values.choice(BackpackKind.values(), plan.text("backpack", usual));
        if (backpack == BackpackKind.NATIVE_I2C && !controller.hasOwnI2c()) {
            throw new Mistake(
                    "`backpack = native-i2c` needs a controller with an I2C port; add `controller = aip31068` or st7032",
                    "backpack",
                    "controller");
        }
        Integer hertz = plan.number("i2c-clock");
        if (hertz != null && (hertz < 1_000 || hertz > 5_000_000)) {
            throw new Mistake(
                    "`i2c-clock` is " + hertz + " Hz, outside 1000 to 5000000; the usual one is 100000", "i2c-clock");
        }
        return new LcdConnection.OnI2c(backpack, place(plan, backpack), hertz);
    }

    static I2cPlace place(Plan plan, BackpackKind backpack) {
        return plan.has("i2c") ? I2cPlace.parse(plan.text("i2c", "")) : backpack.usualPlace();
    }

    /** Returns the same with another size and connection. */
    public LcdHookup with(Geometry otherSize, LcdConnection otherConnection) {
        return new LcdHookup(otherSize, rom, controller, otherConnection, busyFlag, heal, optional);
    }

    /** Returns a builder with these settings. */
    public LcdBuilder builder(Board board) {
        LcdBuilder builder =
                Lcd.builder(connection.bus(board), size).rom(rom.rom()).profile(controller.profile());
        if (busyFlag) {
            builder.busyFlag();
        }
        if (!heal.isZero()) {
            builder.healEvery(heal);
        }
        return optional ? builder.allowUnplugged() : builder;
    }

    /** Opens the LCD. If nothing answers at its address, the error adds the backpack addresses that do. */
    public Lcd open(Board board, LcdBuilder builder) {
        try {
            return builder.open();
        } catch (DeviceException fault) {
            if (fault.isBoardClosed() || !(connection instanceof LcdConnection.OnI2c i2c)) {
                throw fault;
            }
            throw BackpackSearch.on(board, i2c.place().bus())
                    .adviceFor(i2c.place())
                    .map(advice -> new DeviceException(fault.getMessage() + "\n" + advice, fault))
                    .orElse(fault);
        }
    }
}
