package io.github.charpanel.menu.view;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.navigation.Devices;
import io.github.charpanel.menu.navigation.Navigation;
import io.github.charpanel.menu.navigation.Picture;
import io.github.charpanel.menu.navigation.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Draws the whole screen every time, and leaves it to the LCD to send the difference. It outlasts the LCD's faults. */
public final class View {
    private static final int LEAST_COLUMNS = 8;
    private static final long RETRY_NANOS = 1_000_000_000;

    private final Lcd lcd;
    private final Clock clock;
    private final Program program;
    private final Consumer<? super Lcd> home;
    private boolean dark = true;

    /** Refuses a panel that is too narrow. */
    public View(Lcd lcd, Clock clock, Program program, Consumer<? super Lcd> home) {
        if (lcd.geometry().columns() < LEAST_COLUMNS) {
            throw new IllegalArgumentException(
                    "A menu does not fit a " + lcd.geometry() + " panel; it needs " + LEAST_COLUMNS + " columns");
        }
        this.lcd = lcd;
        this.clock = clock;
        this.program = program;
        this.home = home;
    }

    /** Returns how many items fit on the glass. */
    public int listRows() {
        return Layout.listRows(lcd.geometry().rows());
    }

    /** Puts an entry on the glass. The keypad only tells it which keys there are. */
    public <T> Devices.Form<T> open(Entry<T> entry, Keypad<?> keypad) {
        return new FieldForm<>(entry, lcd, keypad, this);
    }

    /** Draws where the navigation stands, and returns when to draw it again. */
    public long draw(Navigation navigation, long now) {
        Picture picture = navigation.picture();
        Fitter fitter = new Fitter(navigation.scrollingSince(), now);
        String[] rows = new Layout(lcd.geometry().columns(), lcd.geometry().rows(), fitter)
                .of(picture)
                .toArray(new String[0]);
        boolean visible = update(() -> {
            if (dark && !navigation.isAsleep()) {
                lcd.backlight(true);
            }
            wipe();
            lcd.show(rows);
            if (picture instanceof Picture.Editing editing) {
                editing.form().draw();
            } else if (picture instanceof Picture.Home) {
                drawHome(now);
            }
            dark = navigation.isAsleep();
            if (dark) {
                // Every time, since a home screen that sets a colour lights it.
                lcd.backlight(false);
            }
        });
        long end = clock.now();
        navigation.drawn(end, visible);
        return Math.min(Math.min(navigation.deadline(), fitter.deadline()), visible ? Clock.NEVER : end + RETRY_NANOS);
    }

    private void drawHome(long now) {
        try {
            home.accept(lcd);
        } catch (Throwable error) {
            program.reportOutage("home", now, error);
            wipe();
            lcd.show(program.word("Error", now));
        }
    }

    /** Undoes whatever a home screen, a field or an action has left on the glass. Call it within an update. */
    void wipe() {
        lcd.clear();
        lcd.cursor(Cursor.HIDDEN);
        lcd.shiftTo(0);
        lcd.display(true);
    }

    /** Makes changes as one update, and returns whether they reached the glass. The LCD keeps those that did not. */
    public boolean update(Runnable changes) {
        try {
            lcd.update(changes);
            return true;
        } catch (DeviceException fault) {
            report(fault);
            return false;
        }
    }

    /** Like {@link #update}, for changes that have a result. */
    <T> T within(Supplier<T> changes) {
        List<T> result = new ArrayList<>(1);
        try {
            lcd.update(() -> result.add(changes.get()));
        } catch (DeviceException fault) {
            if (result.isEmpty()) {
                throw fault;
            }
            report(fault);
        }
        return result.get(0);
    }

    /** Reports a fault of the LCD, once an outage. A closed board is none: the keypad ends the menu. */
    void report(DeviceException fault) {
        if (!fault.isBoardClosed()) {
            program.reportOutage("LCD", clock.now(), fault);
        }
    }

    /** Lights a backlight that the menu put to sleep, for whatever the program shows next. Never throws. */
    public void close() {
        try {
            if (dark) {
                update(() -> lcd.backlight(true));
            }
        } catch (IllegalStateException lcdClosed) {
            // There is nothing left to light.
        }
    }
}
