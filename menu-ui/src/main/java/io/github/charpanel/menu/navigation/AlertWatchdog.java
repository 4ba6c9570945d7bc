package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Worker;
import io.github.charpanel.menu.navigation.Inbox.Alert;
import io.github.charpanel.menu.view.PageLayout;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Draws the newest alert while the program's code holds up the menu's thread. Its own thread starts with the first
 * alert, and wakes only for those that the menu has not drawn. Thread-safe.
 */
final class AlertWatchdog {
    /** How long the menu has to draw an alert itself, and the time between two drawings from here. */
    private static final long PERIOD_NANOS = 250_000_000;

    private final Clock clock;
    private final Inbox inbox;
    private final Display display;
    private final Program program;
    private final BooleanSupplier menuIsBusy;
    private @Nullable Worker worker;
    private @Nullable Alert drawnByMenu;
    private boolean closed;
    /** When an alert was raised that the menu has not drawn, or never. */
    private long waitingSince = Clock.NEVER;
    /** Whether the last drawing was made from here. */
    private boolean hasDrawn;

    AlertWatchdog(Clock clock, Inbox inbox, Display display, Program program, BooleanSupplier menuIsBusy) {
        this.clock = clock;
        this.inbox = inbox;
        this.display = display;
        this.program = program;
        this.menuIsBusy = menuIsBusy;
    }

    /** Called when an alert has been raised. */
    synchronized void raised() {
        if (!hasDrawn && Objects.equals(inbox.newestAlert(), drawnByMenu)) {
            return;
        }
        waitingSince = Math.min(waitingSince, clock.now());
        if (worker != null) {
            worker.wake();
        } else if (!closed) {
            try {
                worker = clock.start("charpanel-menu-alerts", this::step);
            } catch (OutOfMemoryError noThread) {
                // The menu itself still shows the alert, and the next one tries again.
            }
        }
    }

    /** Called when the menu is about to draw this alert, or a page with none over it. */
    synchronized void drawing(@Nullable Alert alert) {
        drawnByMenu = alert;
        Alert newest = inbox.newestAlert();
        if (newest == null || newest.equals(alert)) {
            waitingSince = Clock.NEVER;
        }
        hasDrawn = false;
    }

    private synchronized long waitingSince() {
        return waitingSince;
    }

    private long step(long now) {
        long since = waitingSince();
        if (since == Clock.NEVER || now < since + PERIOD_NANOS) {
            return since == Clock.NEVER ? since : since + PERIOD_NANOS;
        }
        if (!menuIsBusy.getAsBoolean()) {
            return Clock.NEVER;
        }
        Alert alert = inbox.newestAlert();
        String text = alert == null ? PageLayout.BUSY : program.textOnAnyThread(alert.text());
        // No button, since no key is read until the menu goes on.
        List<String> rows = new PageLayout(display.lcd.geometry(), since, now).message(text, "");
        try {
            display.lcd.update(() -> {
                if (mayDraw(alert)) {
                    display.show(rows);
                    display.lcd.backlight(true);
                }
            });
        } catch (DeviceException | IllegalStateException failedOrClosed) {
            // The menu meets the same fault when it goes on, and reports it.
        }
        // Again and again, for text that scrolls and for an action that draws too.
        return alert == null ? Clock.NEVER : now + PERIOD_NANOS;
    }

    /** An alert that was withdrawn needs to be taken off the display only if it was put there from here. */
    private synchronized boolean mayDraw(@Nullable Alert alert) {
        boolean may = !closed && waitingSince != Clock.NEVER && (alert != null || hasDrawn);
        hasDrawn |= may;
        return may;
    }

    void close() {
        Worker started;
        synchronized (this) {
            closed = true;
            started = worker;
        }
        if (started != null) {
            started.close();
        }
    }
}
