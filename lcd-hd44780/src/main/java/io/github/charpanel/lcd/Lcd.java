package io.github.charpanel.lcd;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.controller.Controller;
import io.github.charpanel.lcd.controller.driver.DirectController;
import io.github.charpanel.lcd.controller.driver.Driver;
import io.github.charpanel.lcd.controller.driver.Ranges;
import io.github.charpanel.lcd.text.Characters;
import io.github.charpanel.lcd.text.TextLayer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A character display. Say what it should show; only the difference is sent.
 *
 * <pre>{@code
 * try (Lcd lcd = Lcd.builder(Backpack.PCF8574.on(board, 1, 0x27), Geometry.of(16, 2)).open()) {
 *     lcd.show("Température", "21.5 °C");
 * }
 * }</pre>
 *
 * <p>Text is Unicode, as a rule one cell to a character as a person sees it. What the ROM lacks is drawn into one of eight glyph
 * slots; where those run out, substitutes are chosen so that the screen reads best, as {@link Preview} shows. A text has at most a
 * million characters. Positions are (row, column) from 0.
 *
 * <p>Thread-safe: each call is one uninterrupted update, on the display when it returns. If the hardware fails, the call
 * throws {@link DeviceException} (unless the LCD {@linkplain LcdBuilder#healEvery heals itself}), but its text is kept,
 * and the next call repairs the panel and shows it. Use after {@link #close()} is an {@link IllegalStateException}.
 */
public final class Lcd implements Appendable, AutoCloseable {
    private final Driver driver;
    private final TextLayer textLayer;
    private final Geometry geometry;
    private final Region whole;
    private final @Nullable Healer healer;
    private final List<SnapshotListener> listeners = new ArrayList<>();
    private int openUpdates;
    private int litColor = Driver.WHITE;

    Lcd(Driver driver, TextLayer textLayer, Geometry geometry, @Nullable Healer healer) {
        this.driver = driver;
        this.textLayer = textLayer;
        this.geometry = geometry;
        this.whole = geometry.whole();
        this.healer = healer;
    }

    /** Starts on an LCD, which will own the bus. */
    public static LcdBuilder builder(LcdBus bus, Geometry geometry) {
        return new LcdBuilder(bus, geometry);
    }

    /** Returns the panel's size. */
    public Geometry geometry() {
        return geometry;
    }

    /**
     * Replaces the screen, one argument to a row. Long rows are cut, missing ones blank, and too many refused. A tab or
     * {@code \n} shows as a space, and other control characters are dropped.
     * Like all {@code show} methods, it leaves the print position alone.
     */
    public void show(CharSequence... rows) {
        show(whole, Align.LEFT, rows);
    }

    /** Replaces the screen with aligned rows. */
    public void show(Align align, CharSequence... rows) {
        show(whole, align, rows);
    }

    /** Replaces a region, and leaves the rest of the screen. */
    public void show(Region region, CharSequence... rows) {
        show(region, Align.LEFT, rows);
    }

    /** Replaces a region with aligned rows. */
    public void show(Region region, Align align, CharSequence... rows) {
        Objects.requireNonNull(align, "align");
        // Not through update(), whose lambda would be the one allocation of a frame.
        synchronized (driver) {
            driver.checkOpen();
            region.checkFits(geometry, rows);
            for (int i = 0; i < region.rows(); i++) {
                int first = geometry.cell(region.row() + i, region.column());
                textLayer.showLine(first, region.columns(), align.halvesBefore, i < rows.length ? rows[i] : "");
            }
            changed();
        }
    }

    /** Replaces one row. */
    public void showRow(int row, CharSequence text) {
        showRow(row, Align.LEFT, text);
    }

    /** Replaces one row with aligned text. */
    public void showRow(int row, Align align, CharSequence text) {
        show(Region.of(Ranges.check("Row", row, geometry.rows() - 1), 0, geometry.columns()), align, text);
    }

    /** Puts a raw character code, 0x00 to 0xFF, in one cell, whatever the ROM shows for it. */
    public void showCode(int row, int column, int code) {
        int cell = geometry.cell(row, column);
        Ranges.checkHex("Code", code, 0xFF);
        update(() -> textLayer.showCode(cell, code));
    }

    /** Blanks the screen, without flicker, and moves the print position to (0, 0). */
    public void clear() {
        update(() -> {
            show();
            textLayer.blankBeyondTheEdge();
            moveTo(0, 0);
        });
    }

    /**
     * Prints at the print position, as a terminal does: {@code \n} starts the next row, {@code \r} returns to the start
     * of this one and {@code \b} steps back. A tab is a space, and other control characters are dropped. See {@link
     * LcdBuilder#wrap} and {@link LcdBuilder#scrolling}.
     */
    public void print(CharSequence text) {
        Characters.checkLength(Objects.requireNonNull(text, "text"));
        update(() -> textLayer.print(text));
    }

    /** Moves to a position and prints there, as one update. */
    public void printAt(int row, int column, CharSequence text) {
        geometry.cell(row, column);
        Characters.checkLength(Objects.requireNonNull(text, "text"));
        update(() -> {
            moveTo(row, column);
            print(text);
        });
    }

    /** Sets the print position, which is also where the {@linkplain #cursor cursor} shows. */
    public void moveTo(int row, int column) {
        int cell = geometry.cell(row, column);
        update(() -> textLayer.moveTo(cell));
    }

    /** {@linkplain #print Prints} the text. A character may arrive in parts over several calls. */
    @Override
    public Lcd append(@Nullable CharSequence text) {
        print(text == null ? "null" : text);
        return this;
    }

    /** {@linkplain #print Prints} a part of the text. */
    @Override
    public Lcd append(@Nullable CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    /** {@linkplain #print Prints} one character. */
    @Override
    public Lcd append(char character) {
        return append(String.valueOf(character));
    }

    /** Sets how the print position is marked. It starts {@linkplain Cursor#HIDDEN hidden}. */
    public void cursor(Cursor cursor) {
        Objects.requireNonNull(cursor, "cursor");
        update(() -> textLayer.cursor(cursor.underline, cursor.blink));
    }

    /** Switches the display on or off. The text is kept, and can be changed meanwhile. */
    public void display(boolean on) {
        update(() -> textLayer.display(on));
    }

    /** Switches the backlight, if the bus has one. It comes on in the colour that it last had. */
    public void backlight(boolean on) {
        update(() -> driver.wantBacklight(on ? litColor : 0));
    }

    /** Sets the backlight to {@code 0xRRGGBB}. A colour is on from 0x80; a plain backlight is on for anything but 0. */
    public void backlightColor(int rgb) {
        Ranges.checkHex("Colour", rgb, Driver.WHITE);
        update(() -> {
            litColor = rgb == 0 ? litColor : rgb;
            driver.wantBacklight(rgb);
        });
    }

    /** Sets the contrast of an ST7032, 0 to 63. Refused for a controller that has no such setting. */
    public void contrast(int contrast) {
        update(() -> driver.wantContrast(contrast));
    }

    /**
     * Shows the controller's lines this many places to the left (right if negative) of where they are written; 0
     * undoes it. A line is a ring, of 40 places on most panels, and on most four-row panels row 0 continues in row 2.
     * The characters are moved in memory, so that {@linkplain #heal healing} leaves them still; for a shift that costs one
     * instruction, see {@link Controller#shiftDisplay}.
     */
    public void shiftTo(int places) {
        update(() -> textLayer.shiftTo(places));
    }

    /**
     * Has a character shown as this glyph. Define it before you show it, since earlier text may keep its old dots. Defining it
     * again changes the text in place, which is how to animate. Up to 65,536 can be defined; eight can show at once.
     * Defined glyphs get their slots first.
     *
     * @param character a code point, such as {@code '♥'}
     */
    public void define(int character, Glyph glyph) {
        update(() -> textLayer.define(character, glyph.dots));
    }

    /**
     * Runs calls on this LCD as one update: no other thread comes between them, and only their result is sent. If they
     * throw, what they had changed goes out with the next call.
     */
    public void update(Runnable changes) {
        synchronized (driver) {
            driver.checkOpen();
            openUpdates++;
            try {
                changes.run();
            } finally {
                openUpdates--;
            }
            changed();
        }
    }

    /**
     * Like {@link #update}, but holds no lock while the calls run, so they may block or take locks of their own. A call
     * from another thread goes through meanwhile, and sends what has been changed so far.
     */
    public void batch(Runnable changes) {
        synchronized (driver) {
            driver.checkOpen();
            textLayer.beginBatch();
        }
        try {
            changes.run();
        } finally {
            synchronized (driver) {
                textLayer.endBatch();
            }
        }
        synchronized (driver) {
            changed();
        }
    }

    /**
     * Returns what the display shows. It is worked out from what was sent, and the hardware is not read: during an outage
     * it is what the display will show once repaired. It may be called after {@link #close}.
     */
    public Snapshot snapshot() {
        synchronized (driver) {
            return new Snapshot(geometry, textLayer.frame());
        }
    }

    /**
     * Has {@linkplain #snapshot snapshots} show {@code *} for a region's cells, until text replaces them. The display is
     * not changed. Call it in the same {@link #update} that shows a part of a secret.
     */
    public void conceal(Region region) {
        region.checkFits(geometry);
        update(() -> {
            for (int row = region.row(); row < region.row() + region.rows(); row++) {
                for (int i = 0; i < region.columns(); i++) {
                    textLayer.conceal(geometry.cell(row, region.column() + i));
                }
            }
        });
    }

    /**
     * Calls a listener with the present {@linkplain #snapshot snapshot}, and again whenever that changes. It runs on a
     * thread of its own, under no lock. If it is slow, it misses pictures in between but gets the latest. An exception
     * from it is logged.
     */
    public void addListener(Consumer<? super Snapshot> listener) {
        Objects.requireNonNull(listener, "listener");
        synchronized (driver) {
            driver.checkOpen();
            listeners.add(new SnapshotListener(this, listener, driver.clock()));
            textLayer.onChange(() -> listeners.forEach(each -> each.worker.wake()));
        }
    }

    /** Stops calling a listener, and ends its thread. Does nothing if it was not added. */
    public void removeListener(Consumer<? super Snapshot> listener) {
        removeListeners(Objects.requireNonNull(listener, "listener"));
    }

    /** Removes one listener, or with null all. */
    private void removeListeners(@Nullable Object listener) {
        List<SnapshotListener> removed = new ArrayList<>();
        synchronized (driver) {
            for (SnapshotListener each : listeners) {
                if (listener == null || listener.equals(each.listener)) {
                    removed.add(each);
                }
            }
            listeners.removeAll(removed);
        }
        // Outside the lock, which a listener's thread may be waiting for.
        for (SnapshotListener each : removed) {
            Claims.close("The LCD's listener", each.worker);
        }
    }

    /** Resynchronises the controller, allowing for a power cut, and restores text, glyphs, modes and backlight. */
    public void repair() {
        update(driver::requestRepair);
    }

    /**
     * Does one round of what {@link LcdBuilder#healEvery} does, for a loop of your own. It rewrites the panel, or if that
     * {@linkplain LcdBuilder#readBack may be read} checks it first. A healthy screen is never blanked or moved.
     *
     * <p>The cursor is the controller's address counter, which every access moves. So while it shows, a round goes four
     * cells at a time and puts it back after each; it never shows elsewhere. The controller's own shift can be neither
     * read nor set, only undone and made again, so {@link #shiftTo} does without it. It lapses for a moment if it was
     * made through the {@link #controller()}, or over {@linkplain LcdBuilder#keepContents unknown contents}.
     *
     * <p>Resynchronising a 4-bit bus blanks the second line for under a millisecond on a WS0010, or if D3 is grounded and
     * not left open. A round that reads sends only the modes, unless it finds a mismatch; on I2C, reading takes several
     * times as long as writing.
     */
    public void heal() {
        synchronized (driver) {
            driver.checkOpen();
            int slicesLeft = driver.beginRound();
            while (slicesLeft > 0) {
                slicesLeft = driver.continueRound();
            }
            if (openUpdates == 0) {
                textLayer.sendBetweenBatches();
            }
        }
    }

    /** Returns the controller, or the upper one of two; see {@link #controller(int)}. */
    public Controller controller() {
        return controller(0);
    }

    /**
     * Returns a controller for direct use, with its address counter at the print position. What you write there stays,
     * and is repaired, until text replaces it. The next call on this LCD puts back its own modes, shift and cursor.
     */
    public Controller controller(int index) {
        return new DirectController(driver, Ranges.check("Controller", index, geometry.controllers() - 1), textLayer);
    }

    /** Returns false once this LCD has been closed. */
    public boolean isOpen() {
        synchronized (driver) {
            return !driver.isClosed();
        }
    }

    /** Stops healing and the listeners, and releases the bus. The text and the backlight stay. May be repeated. */
    @Override
    public void close() {
        synchronized (driver) {
            driver.close();
        }
        if (healer != null) {
            healer.stop();
        }
        removeListeners(null);
    }

    private void changed() {
        textLayer.markChanged();
        if (openUpdates > 0 || textLayer.isInBatch() || driver.isClosed()) {
            return;
        }
        try {
            textLayer.send();
            if (healer != null) {
                healer.works();
            }
        } catch (DeviceException e) {
            if (healer == null) {
                throw e;
            }
            healer.reportLater(e);
        }
    }
}
