package io.github.charpanel.benchmarks.rigs;

import com.diozero.devices.HD44780Lcd;
import com.diozero.devices.LcdConnection;
import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Geometry;
import io.github.charpanel.lcd.controller.Profile;
import io.github.charpanel.lcd.controller.Timing;
import java.util.Arrays;

/** Diozero's own driver, in the two ways that an application can use it. It waits in real time on any board. */
public final class DiozeroLcd {
    private final HD44780Lcd lcd;
    private String[] shown;

    DiozeroLcd(LcdConnection connection, Geometry size) {
        // It waits neither for the power nor long enough for the slowest panel's clear, and would lose bytes.
        Timing timing = Profile.HD44780U.timing();
        Clock clock = Clock.system();
        clock.restUntil(clock.after(timing.powerUp()));
        lcd = new HD44780Lcd(connection, size.columns(), size.rows());
        clock.restUntil(clock.after(timing.clear()));
        lcd.cursorOff();
        shown = new String[size.rows()];
        Arrays.fill(shown, " ".repeat(size.columns()));
    }

    /** Hands over the whole screen. */
    public void show(String[] rows) {
        for (int row = 0; row < rows.length; row++) {
            lcd.setText(row, rows[row]);
        }
        shown = rows;
    }

    /** Finds the changed cells for the driver, and hands over each run of them. */
    public void showChanges(String[] rows) {
        for (int row = 0; row < rows.length; row++) {
            boolean inRun = false;
            for (int column = 0; column < rows[row].length(); column++) {
                boolean changed = rows[row].charAt(column) != shown[row].charAt(column);
                if (changed && !inRun) {
                    lcd.setCursorPosition(column, row);
                }
                if (changed) {
                    lcd.addText(rows[row].charAt(column));
                }
                inRun = changed;
            }
        }
        shown = rows;
    }
}
