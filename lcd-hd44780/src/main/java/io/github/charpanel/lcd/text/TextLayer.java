package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.controller.driver.ChipState;
import io.github.charpanel.lcd.controller.driver.DirectController;
import io.github.charpanel.lcd.controller.driver.Driver;
import io.github.charpanel.lcd.controller.driver.GlyphLayout;
import io.github.charpanel.lcd.controller.driver.Instructions;
import io.github.charpanel.lcd.font.Dots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wanted screen in a person's terms, and its translation into what each controller should hold. */
public final class TextLayer implements DirectController.Owner {
    private final Canvas canvas;
    private final Printer printer;
    private final GlyphSlots slots;
    private final Driver driver;
    private final CellMap map;
    private final int function;
    private final ChipState[] controllers;
    /** The code that each cell was last given. */
    private final int[] codes;
    /** The cells as they were last translated, with their substitutes. */
    private final int[] translated;

    private final boolean[] concealed;
    private final CodeTable rom;
    private final List<Thread> batches = new ArrayList<>();

    private @Nullable Runnable onChange;
    private boolean underline;
    private boolean blink;
    private boolean displayOn = true;
    private int shift;
    private boolean changed;

    /** Knows nothing until {@link #afterDirectUse}. Callers hold the panel's monitor, and check positions. */
    public TextLayer(Driver driver, CellMap map, int function, CodeTable rom, Flow flow) {
        this.driver = driver;
        this.map = map;
        this.function = function;
        this.rom = rom;
        controllers = new ChipState[map.controllers];
        for (int index = 0; index < controllers.length; index++) {
            controllers[index] = driver.controller(index).wanted();
        }
        Repertoire repertoire = new Repertoire(rom);
        slots = new GlyphSlots(repertoire, map, GlyphLayout.of(function), controllers);
        Typesetter typesetter = new Typesetter(repertoire);
        canvas = new Canvas(map.columns, map.rows, typesetter);
        printer = new Printer(canvas, typesetter, flow);
        codes = new int[canvas.cells.length];
        Arrays.fill(codes, ChipState.UNKNOWN);
        Arrays.fill(canvas.cells, ChipState.UNKNOWN);
        translated = canvas.cells.clone();
        concealed = new boolean[codes.length];
    }

    /** Replaces {@code width} cells with a line, after 0, 1 or 2 halves of the cells that it leaves spare. */
    public void showLine(int firstCell, int width, int halvesBefore, CharSequence line) {
        canvas.showLine(firstCell, width, halvesBefore, line);
    }

    /** Puts a character code in a cell. */
    public void showCode(int cell, int code) {
        canvas.cells[cell] = code;
    }

    /** Keeps a cell out of {@linkplain #frame frames} until it is written again. */
    public void conceal(int cell) {
        canvas.cells[cell] |= Cells.CONCEALED;
    }

    /** Returns the picture as of the last {@link #send}, even if that failed. */
    public Frame frame() {
        return new FrameReader(map, rom, controllers, translated, concealed).read(driver.backlight());
    }

    /** Sets what runs, with the driver's monitor held, whenever the {@link #frame} may have changed. */
    public void onChange(Runnable action) {
        onChange = action;
    }

    /** Prints at the print position. */
    public void print(CharSequence text) {
        printer.print(text);
    }

    /** Sets the print position. */
    public void moveTo(int cell) {
        printer.moveTo(cell);
    }

    /** Has a character shown as these dots. */
    public void define(int codePoint, Dots glyph) {
        slots.define(codePoint, glyph);
    }

    /** Sets how the print position is marked. */
    public void cursor(boolean underline, boolean blink) {
        this.underline = underline;
        this.blink = blink;
    }

    /** Switches the display. */
    public void display(boolean on) {
        displayOn = on;
    }

    /** Shifts the lines this many places to the left. */
    public void shiftTo(int places) {
        shift = places;
    }

    /** Has the next {@link #send} translate the screen again. */
    public void markChanged() {
        changed = true;
    }

    /** Blanks the memory that no cell shows, where another program or direct use may have left characters. */
    public void blankBeyondTheEdge() {
        for (ChipState controller : controllers) {
            for (int address : map.unusedAddresses) {
                controller.setDdram(address, Cells.BLANK);
            }
        }
    }

    /** Notes that the calling thread has begun changes that belong together. Batches may nest. */
    public void beginBatch() {
        batches.add(Thread.currentThread());
    }

    /** Notes the end of the calling thread's latest batch. */
    public void endBatch() {
        batches.remove(Thread.currentThread());
    }

    /** Returns whether the calling thread is in a batch. */
    public boolean isInBatch() {
        return batches.contains(Thread.currentThread());
    }

    /** Like {@link #send}, but does nothing while any thread is in a batch, whose screen may be half drawn. */
    public void sendBetweenBatches() {
        if (batches.isEmpty()) {
            send();
        }
    }

    /** Brings the display up to date. If that fails, the change is kept for the next try. */
    public void send() {
        if (changed && translate()) {
            // The old glyphs leave the display before their slots change, so that no cell shows a wrong one.
            driver.commit();
            translate();
        }
        changed = false;
        driver.commit();
    }

    /** Returns whether translating again, once this is sent, would find more glyphs a slot. */
    private boolean translate() {
        for (int cell = 0; cell < codes.length; cell++) {
            concealed[cell] = canvas.cells[cell] >= Cells.CONCEALED;
            translated[cell] = canvas.cells[cell] - (concealed[cell] ? Cells.CONCEALED : 0);
        }
        boolean again = slots.resolve(translated, codes);
        for (int cell = 0; cell < codes.length; cell++) {
            controllers[map.controllerOfCell(cell)].setDdram(map.addressOfCell(cell), codes[cell]);
        }
        int cursorCell = printer.cursorCell();
        for (int index = 0; index < controllers.length; index++) {
            boolean here = index == map.controllerOfCell(cursorCell);
            int control = Instructions.displayControl(displayOn, here && underline, here && blink);
            driver.controller(index).wantModes(function, control, shift, here ? map.addressOfCell(cursorCell) : 0);
        }
        noteChange();
        return again;
    }

    private void noteChange() {
        if (onChange != null) {
            onChange.run();
        }
    }

    @Override
    public void beforeDirectUse() {
        if (changed) {
            send();
        }
    }

    @Override
    public void ddramWritten(int controller, int address) {
        int cell = map.cellAt(controller, address);
        if (cell != CellMap.NO_CELL) {
            codes[cell] = ChipState.UNKNOWN;
        }
    }

    /** Takes whatever the controllers were given directly as part of the wanted screen. */
    @Override
    public void afterDirectUse() {
        for (int cell = 0; cell < codes.length; cell++) {
            int code = controllers[map.controllerOfCell(cell)].ddram(map.addressOfCell(cell));
            if (code != codes[cell]) {
                codes[cell] = code;
                canvas.cells[cell] = code;
                translated[cell] = code;
                concealed[cell] = false;
            }
        }
        slots.adoptDirectWrites();
        noteChange();
    }

    @Override
    public void closeController() {
        // The bus belongs to the Lcd.
    }
}
