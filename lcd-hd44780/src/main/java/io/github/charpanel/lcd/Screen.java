package io.github.charpanel.lcd;

import io.github.charpanel.lcd.internal.ChipState;
import io.github.charpanel.lcd.internal.DirectController;
import io.github.charpanel.lcd.internal.GlyphLayout;
import io.github.charpanel.lcd.internal.Instructions;
import io.github.charpanel.lcd.internal.Panel;
import java.util.Arrays;

/** The wanted screen in a person's terms, and its translation into what each controller should hold. */
final class Screen implements DirectController.Owner {
    final Canvas canvas;
    final Terminal terminal;
    final GlyphSlots slots;
    Cursor cursor = Cursor.HIDDEN;
    boolean displayOn = true;
    int shift;

    private final Panel panel;
    private final Geometry geometry;
    private final int function;
    private final ChipState[] controllers;
    /** The code that each cell was last given. */
    private final int[] codes;

    private boolean changed;

    Screen(Panel panel, Geometry geometry, int function, Rom rom, Wrap wrap, boolean scrolling) {
        this.panel = panel;
        this.geometry = geometry;
        this.function = function;
        controllers = new ChipState[geometry.controllers()];
        Arrays.setAll(controllers, index -> panel.controller(index).wanted());
        slots = new GlyphSlots(rom, GlyphLayout.of(function), controllers);
        Typesetter typesetter = new Typesetter(rom, slots.defined);
        canvas = new Canvas(geometry, typesetter);
        terminal = new Terminal(canvas, typesetter, wrap, scrolling);
        codes = new int[canvas.cells.length];
        afterDirectUse();
    }

    void markChanged() {
        changed = true;
    }

    /** Blanks the memory that no cell shows, where another program or direct use may have left characters. */
    void blankBeyondTheEdge() {
        for (ChipState controller : controllers) {
            geometry.unusedAddresses().forEach(address -> controller.setDdram(address, Cells.BLANK));
        }
    }

    /** Brings the glass up to date. If that fails, the change is kept for the next try. */
    void send() {
        if (changed && translate(true)) {
            // The old glyphs leave the glass before their slots change, so that no cell shows a wrong one.
            panel.commit();
            translate(false);
        }
        changed = false;
        panel.commit();
    }

    /** Returns whether translating again, once this is sent, would find more glyphs a slot. */
    private boolean translate(boolean mayWait) {
        boolean again = slots.resolve(canvas.cells, codes, mayWait);
        for (int cell = 0; cell < codes.length; cell++) {
            controllers[geometry.controllerOfCell(cell)].setDdram(geometry.addressOfCell(cell), codes[cell]);
        }
        int cursorCell = terminal.cursorCell();
        for (int index = 0; index < controllers.length; index++) {
            boolean here = index == geometry.controllerOfCell(cursorCell);
            int control = Instructions.displayControl(displayOn, here && cursor.underline, here && cursor.blink);
            panel.controller(index).wantModes(function, control, shift, here ? geometry.addressOfCell(cursorCell) : 0);
        }
        return again;
    }

    @Override
    public void beforeDirectUse() {
        if (changed) {
            send();
        }
    }

    @Override
    public void ddramWritten(int controller, int address) {
        for (int cell = 0; cell < codes.length; cell++) {
            if (geometry.controllerOfCell(cell) == controller && geometry.addressOfCell(cell) == address) {
                codes[cell] = ChipState.UNKNOWN;
            }
        }
    }

    /** Takes whatever the controllers were given directly as part of the wanted screen. */
    @Override
    public void afterDirectUse() {
        for (int cell = 0; cell < codes.length; cell++) {
            int code = controllers[geometry.controllerOfCell(cell)].ddram(geometry.addressOfCell(cell));
            if (code != codes[cell]) {
                codes[cell] = code;
                canvas.cells[cell] = code;
            }
        }
        slots.adoptDirectWrites();
    }

    @Override
    public void closeController() {
        // The bus belongs to the Lcd.
    }
}
