package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.lcd.bus.Backpack;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.bus.Pinout;
import io.github.charpanel.panel.file.BackpackKind;
import io.github.charpanel.panel.file.I2cPlace;
import org.jspecify.annotations.Nullable;

/** How the LCD is joined to the board. */
public sealed interface LcdConnection {
    /** Returns the bus, which claims nothing until an LCD is opened on it. */
    LcdBus bus(Board board);

    /** A backpack, or a controller's own I2C port. */
    record OnI2c(
            BackpackKind backpack, I2cPlace place, @Nullable Integer hertz) implements LcdConnection {
        @Override
        public LcdBus bus(Board board) {
            Backpack clocked =
                    hertz == null ? backpack.backpack() : backpack.backpack().withI2cClock(hertz);
            return clocked.on(board, place.bus(), place.address());
        }
    }

    /** Adafruit's backpack on SPI. */
    record OnSpi(int bus, int chipSelect) implements LcdConnection {
        @Override
        public LcdBus bus(Board board) {
            return Backpack.ADAFRUIT_SPI.on(board, bus, chipSelect);
        }
    }

    /** The board's own pins. */
    record OnPins(
            Pins rs,
            Pins enable,
            Pins data,
            @Nullable Pins readWrite,
            @Nullable Pins backlight) implements LcdConnection {
        @Override
        public LcdBus bus(Board board) {
            Pinout.Builder pinout = Pinout.builder().rs(rs.get(0)).data(data.toArray());
            if (enable.count() == 1) {
                pinout.enable(enable.get(0));
            } else {
                pinout.enable(enable.get(0), enable.get(1));
            }
            if (readWrite != null) {
                pinout.readWrite(readWrite.get(0));
            }
            if (backlight != null) {
                pinout.backlight(backlight.get(0));
            }
            return pinout.build().on(board);
        }
    }
}
