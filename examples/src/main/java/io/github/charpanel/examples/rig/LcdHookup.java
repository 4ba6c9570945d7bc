package io.github.charpanel.examples.rig;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.examples.options.BackpackKind;
import io.github.charpanel.examples.options.ControllerKind;
import io.github.charpanel.examples.options.LcdOptions;
import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.examples.options.RomKind;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.lcd.LcdBuilder;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The LCD's options with their defaults filled in.
 *
 * @param heal zero for never
 */
public record LcdHookup(
        Geometry size,
        RomKind rom,
        ControllerKind controller,
        LcdConnection connection,
        boolean busyFlag,
        Duration heal) {
    private static final int USUAL_HEAL_MILLIS = 500;

    static LcdHookup of(Options options, Needs needs, PinPlan plan) {
        LcdOptions lcd = options.lcd;
        Geometry size = lcd.sizeOrDefault();
        ControllerKind controller = Objects.requireNonNullElse(lcd.controller, ControllerKind.HD44780U);
        LcdConnection connection;
        if (lcd.namesPins()) {
            connection = onPins(lcd, size);
        } else if (size.controllers() == 1) {
            connection = onI2c(lcd, controller);
        } else if (options.isSimulated() && !lcd.namesI2c()) {
            connection = new LcdConnection.OnPins(
                    plan.pick("--rs", 1, 25),
                    plan.pick("--e", 2, 24, 26),
                    plan.pick("--data", 4, 23, 17, 18, 22),
                    plan.pick("--rw", 1, 4),
                    null);
        } else {
            throw new IllegalArgumentException("--size " + size + " has two E lines, which no backpack has;"
                    + " wire it to pins, and give --rs N --e N,N --data N,N,N,N");
        }
        int healMillis = Objects.requireNonNullElse(lcd.healMillis, needs.healing ? USUAL_HEAL_MILLIS : 0);
        if (healMillis > Duration.ofDays(1).toMillis()) {
            throw new IllegalArgumentException("--heal is " + healMillis + " ms, which is over a day; 500 is usual");
        }
        RomKind rom = Objects.requireNonNullElse(lcd.rom, RomKind.A00);
        return new LcdHookup(size, rom, controller, connection, lcd.busyFlag, Duration.ofMillis(healMillis));
    }

    private static LcdConnection onPins(LcdOptions lcd, Geometry size) {
        if (lcd.namesI2c()) {
            throw new IllegalArgumentException("the LCD is given both on I2C (--i2c, --backpack, --i2c-clock) and on"
                    + " pins (--rs, --e, --data, --rw, --backlight); keep one of the two");
        }
        Pins rs = required("--rs", lcd.rs);
        Pins enable = required("--e", lcd.enable);
        Pins data = required("--data", lcd.data);
        PinPlan.checkCount("--rs", rs, 1);
        PinPlan.checkCount("on a " + size + " panel, --e", enable, size.controllers());
        PinPlan.checkCount("--rw", lcd.readWrite, 1);
        PinPlan.checkCount("--backlight", lcd.backlight, 1);
        if (data.count() != 4 && data.count() != 8) {
            throw new IllegalArgumentException(
                    "--data takes 4 pins (D4 to D7) or 8 (D0 to D7), not %d (%s)".formatted(data.count(), data));
        }
        if (lcd.busyFlag && lcd.readWrite == null) {
            throw new IllegalArgumentException("--busy-flag reads the LCD, which needs R/W wired; add --rw N");
        }
        return new LcdConnection.OnPins(rs, enable, data, lcd.readWrite, lcd.backlight);
    }

    private static Pins required(String option, @Nullable Pins pins) {
        if (pins == null) {
            throw new IllegalArgumentException(option + " is missing; an LCD on pins needs --rs, --e and --data");
        }
        return pins;
    }

    private static LcdConnection onI2c(LcdOptions lcd, ControllerKind controller) {
        BackpackKind usual = controller.hasOwnI2c() ? BackpackKind.NATIVE_I2C : BackpackKind.PCF8574;
        BackpackKind backpack = Objects.requireNonNullElse(lcd.backpack, usual);
        if (backpack == BackpackKind.NATIVE_I2C && !controller.hasOwnI2c()) {
            throw new IllegalArgumentException(
                    "--backpack native-i2c needs a controller with an I2C port; add --controller aip31068 or st7032");
        }
        if (lcd.i2cClock != null && (lcd.i2cClock < 1_000 || lcd.i2cClock > 5_000_000)) {
            throw new IllegalArgumentException(
                    "--i2c-clock is " + lcd.i2cClock + " Hz, outside 1000 to 5000000; the usual one is 100000");
        }
        return new LcdConnection.OnI2c(
                backpack, Objects.requireNonNullElse(lcd.i2c, backpack.usualPlace()), lcd.i2cClock);
    }

    /** Returns the same with another size and connection. */
    public LcdHookup with(Geometry otherSize, LcdConnection otherConnection) {
        return new LcdHookup(otherSize, rom, controller, otherConnection, busyFlag, heal);
    }

    /** Opens the LCD. If nothing answers at its address, the error adds the backpack addresses that do. */
    public Lcd open(Board board, Consumer<String> warnings) {
        LcdBuilder builder = Lcd.builder(connection.bus(board), size)
                .rom(rom.rom())
                .profile(controller.profile())
                .onFault(fault -> warnings.accept(String.valueOf(fault.getMessage())));
        if (busyFlag) {
            builder.busyFlag();
        }
        if (!heal.isZero()) {
            builder.healEvery(heal);
        }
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
