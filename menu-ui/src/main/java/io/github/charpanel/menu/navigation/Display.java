package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Lcd;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The menu's use of the LCD. Pages draw everything each time, and the LCD sends the difference. It outlasts faults. */
final class Display {
    private static final int LEAST_COLUMNS = 8;

    final Lcd lcd;
    private final Clock clock;
    private final Program program;
    private boolean dark = true;

    /** Refuses a panel that is too narrow. */
    Display(Lcd lcd, Clock clock, Program program) {
        if (lcd.geometry().columns() < LEAST_COLUMNS) {
            throw new IllegalArgumentException(
                    "A menu does not fit a " + lcd.geometry() + " panel; it needs " + LEAST_COLUMNS + " columns");
        }
        this.lcd = lcd;
        this.clock = clock;
        this.program = program;
    }

    /** Returns the true time, which is ahead of the navigation's while keys wait in the queue. */
    long now() {
        return clock.now();
    }

    /** Draws a page, with any banner over its top row, and returns whether it reached the display. */
    boolean draw(Page page, @Nullable String banner, boolean asleep) {
        return change(() -> {
            if (dark && !asleep) {
                lcd.backlight(true);
            }
            if (!program.run("screen", () -> page.draw(lcd))) {
                showError();
            }
            if (banner != null) {
                lcd.showRow(0, banner);
            }
            dark = asleep;
            if (dark) {
                // Every time, since a screen that sets a colour lights it.
                lcd.backlight(false);
            }
        });
    }

    /** Replaces all that is on the display. */
    void show(List<String> rows) {
        lcd.update(() -> {
            clear();
            lcd.show(rows.toArray(new String[0]));
        });
    }

    /** Says that a page could not be drawn. */
    void showError() {
        show(List.of(program.word("Error")));
    }

    /** Undoes whatever a screen, a field or an action has left on the display. */
    void clear() {
        lcd.clear();
        lcd.cursor(Cursor.HIDDEN);
        lcd.shiftTo(0);
        lcd.display(true);
    }

    /**
     * Sends only the result of some changes, and returns whether it reached the display. The LCD keeps what did not. No
     * lock is held meanwhile, so the changes may run the program's code.
     */
    boolean change(Runnable changes) {
        boolean[] sending = {false};
        try {
            lcd.batch(() -> {
                changes.run();
                sending[0] = true;
            });
            return true;
        } catch (DeviceException fault) {
            // Until the batch is sent, only a device that an entry's rule or hook uses can fail.
            report(sending[0] ? "LCD" : "field", fault);
            return false;
        }
    }

    /** Reports a device's fault, once an outage. A closed board is none: the keypad ends the menu. */
    void report(String source, DeviceException fault) {
        if (!fault.isBoardClosed()) {
            program.reportOutage(source, fault);
        }
    }

    /** Lights a backlight that the menu put to sleep, for whatever the program shows next. Never throws. */
    void close() {
        try {
            if (dark) {
                change(() -> lcd.backlight(true));
            }
        } catch (IllegalStateException lcdClosed) {
            // There is nothing left to light.
        }
    }
}
