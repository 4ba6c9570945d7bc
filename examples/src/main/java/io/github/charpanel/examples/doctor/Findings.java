package io.github.charpanel.examples.doctor;

import io.github.charpanel.examples.options.BoardKind;
import io.github.charpanel.examples.options.ControllerKind;
import io.github.charpanel.examples.options.RomKind;
import io.github.charpanel.examples.options.Values;
import io.github.charpanel.examples.rig.KeypadHookup;
import io.github.charpanel.examples.rig.LcdConnection;
import io.github.charpanel.examples.rig.LcdHookup;
import io.github.charpanel.keypad.Polarity;
import io.github.charpanel.keypad.Scan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the doctor found, as the lines of a wiring file. Defaults that nobody chose are left out. */
final class Findings {
    private final List<String> lines = new ArrayList<>();

    Findings(BoardKind board) {
        set("board", Values.name(board));
    }

    void add(LcdHookup lcd) {
        set("size", Values.name(lcd.size()));
        set("rom", lcd.rom() == RomKind.A00 ? null : Values.name(lcd.rom()));
        set("controller", lcd.controller() == ControllerKind.HD44780U ? null : Values.name(lcd.controller()));
        if (lcd.connection() instanceof LcdConnection.OnI2c i2c) {
            set("i2c", i2c.place());
            set("backpack", Values.name(i2c.backpack()));
            set("i2c-clock", i2c.hertz());
        } else if (lcd.connection() instanceof LcdConnection.OnPins pins) {
            set("rs", pins.rs());
            set("e", pins.enable());
            set("data", pins.data());
            set("rw", pins.readWrite());
            set("backlight", pins.backlight());
        }
        set("busy-flag", lcd.busyFlag() ? "yes" : null);
        set("heal", lcd.heal().isZero() ? null : lcd.heal().toMillis());
    }

    void add(KeypadHookup keypad) {
        set("rows", keypad.rows());
        set("columns", keypad.columns());
        set("layout", Values.name(keypad.layout()));
        set("scan", keypad.scan() == Scan.ROW_DRIVE ? null : Values.name(keypad.scan()));
        set("active-high", keypad.polarity() == Polarity.ACTIVE_HIGH ? "yes" : null);
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    private void set(String name, @Nullable Object value) {
        if (value != null) {
            lines.add(name + " = " + value);
        }
    }
}
