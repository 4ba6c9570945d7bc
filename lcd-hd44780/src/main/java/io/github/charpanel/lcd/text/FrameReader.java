package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.controller.driver.ChipState;
import io.github.charpanel.lcd.controller.driver.GlyphLayout;
import io.github.charpanel.lcd.font.Dots;
import java.util.ArrayList;
import java.util.List;

/**
 * Works out the picture from what the controllers should hold, so that it includes the shift and direct use. The text
 * layer's cells only say which character a code stands for.
 */
final class FrameReader {
    private static final Frame.Cell DARK = new Frame.Cell(" ", null);
    private static final Frame.Cell MASK = new Frame.Cell("*", null);

    private final CellMap map;
    private final CodeTable rom;
    private final ChipState[] controllers;
    private final int[] cells;
    private final boolean[] concealed;

    FrameReader(CellMap map, CodeTable rom, ChipState[] controllers, int[] cells, boolean[] concealed) {
        this.map = map;
        this.rom = rom;
        this.controllers = controllers;
        this.cells = cells;
        this.concealed = concealed;
    }

    Frame read(int backlight) {
        List<Frame.Cell> shown = new ArrayList<>();
        int cursorCell = 0;
        boolean underline = false;
        boolean blink = false;
        for (int cell = 0; cell < cells.length; cell++) {
            int index = map.controllerOfCell(cell);
            ChipState controller = controllers[index];
            int address = controller.addressShownAt(map.addressOfCell(cell));
            shown.add(controller.isDisplayOn() ? cellAt(index, address) : DARK);
            if (controller.hasCursorAt(address)) {
                cursorCell = cell;
                underline = controller.underlines();
                blink = controller.blinks();
            }
        }
        return new Frame(List.copyOf(shown), cursorCell, underline, blink, backlight);
    }

    private Frame.Cell cellAt(int index, int address) {
        ChipState controller = controllers[index];
        int code = controller.ddram(address);
        int cell = map.cellAt(index, address);
        if (cell != CellMap.NO_CELL && concealed[cell]) {
            return MASK;
        }
        String text = Cells.text(cell == CellMap.NO_CELL ? code : cells[cell], rom);
        if (code < 0 || code >= GlyphLayout.FIRST_ROM_CODE) {
            return new Frame.Cell(text, null);
        }
        int[] rows = controller.glyphRows(code);
        return new Frame.Cell(text, rows.length == 0 ? null : Dots.ofRows(rows));
    }
}
