package io.github.charpanel.examples.doctor;

import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.file.Boards;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.hookup.KeypadHookup;
import io.github.charpanel.panel.hookup.LcdConnection;
import io.github.charpanel.panel.hookup.LcdHookup;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the doctor found, as a wiring. What it cannot check is kept as it was given, and defaults are left out. */
final class Findings {
    private static final List<String> DEFAULTS = List.of("a00", "hd44780u", "row-drive", "no");

    private final Wiring given;
    private Wiring found;

    private Findings(Wiring given) {
        this.given = given;
        found = Wiring.of().with("board", given.get("board").orElse(Boards.USUAL));
    }

    static Wiring of(Wiring given, Optional<LcdHookup> lcd, Optional<KeypadHookup> keypad) {
        Findings findings = new Findings(given);
        lcd.ifPresent(findings::add);
        keypad.ifPresent(findings::add);
        findings.keep(
                "buttons",
                "knob",
                "knob-transitions",
                "knob-reverse",
                "keypad-expander",
                "keypad-interrupt",
                "keypad-optional",
                "input-device",
                "input-keys",
                "remote",
                "remote-keys");
        return findings.found;
    }

    private void add(LcdHookup lcd) {
        set("size", Values.name(lcd.size()));
        keep("rom", "controller");
        if (lcd.connection() instanceof LcdConnection.OnI2c i2c) {
            set("i2c", i2c.place());
            set("backpack", Values.name(i2c.backpack()));
            set("i2c-clock", i2c.hertz());
        } else if (lcd.connection() instanceof LcdConnection.OnSpi spi) {
            set("spi", spi.bus() + ":" + spi.chipSelect());
        } else if (lcd.connection() instanceof LcdConnection.OnPins pins) {
            set("rs", pins.rs());
            set("e", pins.enable());
            set("data", pins.data());
            set("rw", pins.readWrite());
            set("backlight", pins.backlight());
        }
        keep("busy-flag", "lcd-optional");
        // The examples' default of 0 would switch off the healing of a program that reads this file.
        set("heal", given.get("heal").filter(millis -> !millis.equals("0")).orElse(null));
    }

    private void add(KeypadHookup keypad) {
        set("rows", keypad.rows());
        set("columns", keypad.columns());
        set("layout", Values.name(keypad.layout()));
        keep("scan", "active-high");
    }

    private void keep(String... names) {
        for (String name : names) {
            set(name, given.get(name).filter(value -> !DEFAULTS.contains(value)).orElse(null));
        }
    }

    private void set(String name, @Nullable Object value) {
        if (value != null) {
            found = found.with(name, value.toString());
        }
    }
}
