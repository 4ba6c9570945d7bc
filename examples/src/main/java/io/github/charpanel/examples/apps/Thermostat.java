package io.github.charpanel.examples.apps;

import static io.github.charpanel.menu.Item.menu;
import static io.github.charpanel.menu.Item.setting;

import io.github.charpanel.board.Worker;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Align;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.Item;
import io.github.charpanel.menu.Menu;
import io.github.charpanel.menu.OpenMenu;
import java.time.Duration;

/** The whole front panel of a thermostat. It is the same for a keypad, buttons and a knob, and for any size of LCD. */
public final class Thermostat {
    private Thermostat() {}

    /** Runs until it is interrupted or the keypad closes. */
    @SuppressWarnings("try") // The control loop only has to run.
    public static void run(Lcd lcd, Keypad<?> keypad, Heating heating) throws InterruptedException {
        Item clock = menu(
                "Clock",
                setting(Entry.time("Time"), heating::time, heating::time),
                setting(Entry.date("Date"), heating::date, heating::date));
        Item service = menu(
                "Service",
                setting(Heating.ADDRESS, heating::address, heating::address),
                setting(Heating.BEEP, heating::beep, heating::beep));
        Menu settings = Menu.of(
                        "Settings",
                        setting(Heating.GOAL, heating::goal, heating::goal),
                        setting(Heating.MODE, heating::mode, heating::mode),
                        clock,
                        service.lockedBy("0420"))
                .home(screen -> drawHome(screen, heating))
                .idleAfter(Duration.ofSeconds(30))
                .sleepAfter(Duration.ofMinutes(1));

        try (OpenMenu panel = settings.open(lcd, keypad);
                Worker control = heating.start(panel::alert)) {
            panel.run();
        }
    }

    private static void drawHome(Lcd lcd, Heating heating) {
        boolean wide = lcd.geometry().columns() >= 16;
        lcd.showRow(0, Align.CENTER, heating.room() + "°C" + (wide ? "   " + heating.time() : ""));
        if (lcd.geometry().rows() > 1) {
            lcd.showRow(
                    1, Align.CENTER, heating.mode() + (wide && heating.isOn() ? " to " + heating.goal() + "°" : ""));
        }
    }
}
