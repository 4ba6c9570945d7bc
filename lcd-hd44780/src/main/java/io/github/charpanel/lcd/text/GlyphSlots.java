package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.controller.driver.ChipState;
import io.github.charpanel.lcd.controller.driver.GlyphLayout;
import io.github.charpanel.lcd.font.Dots;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives the characters that have to be drawn their CGRAM slots, the same in every controller. A slot keeps its glyph
 * until it is needed, and is never taken while the display may show it. Sets of slots are bits of an int.
 */
final class GlyphSlots {
    private static final int NONE = -1;

    private final Repertoire repertoire;
    private final CellMap map;
    private final GlyphLayout layout;
    private final ChipState[] controllers;
    private final int[] owners;
    private final @Nullable Dots[] contents;
    private final long[] lastUsed;
    private long frame;

    GlyphSlots(Repertoire repertoire, CellMap map, GlyphLayout layout, ChipState... controllers) {
        this.repertoire = repertoire;
        this.map = map;
        this.layout = layout;
        this.controllers = controllers;
        owners = new int[layout.slots()];
        contents = new Dots[layout.slots()];
        lastUsed = new long[layout.slots()];
        Arrays.fill(owners, NONE);
    }

    void define(int codePoint, Dots glyph) {
        layout.checkRows(glyph.height());
        repertoire.define(codePoint, glyph);
    }

    /**
     * Finds the code for each cell, and puts the glyphs into CGRAM. A cell that gets a substitute is changed to
     * it. Returns true if a cell is waiting for a slot that will be free once these codes are on the display.
     */
    boolean resolve(int[] cells, int[] codes) {
        int taken = 0;
        if (anyNeedsGlyph(cells)) {
            taken = slotsOfBareCodes(cells);
            int[] fitted = new SlotBudget(repertoire, map.columns, owners.length - Integer.bitCount(taken), owners)
                    .fit(cells)
                    .cells();
            System.arraycopy(fitted, 0, cells, 0, cells.length);
        }
        boolean anyNeedsGlyph = false;
        for (int i = 0; i < cells.length; i++) {
            if (Cells.needsGlyph(cells[i])) {
                int slot = slotOf(repertoire.glyphOf(cells[i]));
                taken |= slot == NONE ? 0 : 1 << slot;
                anyNeedsGlyph = true;
            } else {
                codes[i] = Cells.code(cells[i]);
            }
        }
        return anyNeedsGlyph && placeAll(cells, codes, taken);
    }

    private boolean placeAll(int[] cells, int[] codes, int needed) {
        frame++;
        int taken = needed;
        for (ChipState controller : controllers) {
            taken |= controller.slotsInDdram(layout);
        }
        boolean waiting = false;
        for (int priority = 0; priority < 3; priority++) {
            for (int i = 0; i < cells.length; i++) {
                int glyph = Cells.needsGlyph(cells[i]) ? repertoire.glyphOf(cells[i]) : NONE;
                if (glyph == NONE || priorityOf(glyph) != priority) {
                    continue;
                }
                int slot = place(glyph, taken);
                if (slot != NONE) {
                    taken |= 1 << slot;
                    codes[i] = layout.code(slot);
                } else {
                    // Meanwhile the cell keeps its old letter, or goes blank if that was a glyph.
                    waiting = true;
                    codes[i] = codes[i] < GlyphLayout.FIRST_ROM_CODE ? Cells.BLANK : codes[i];
                }
            }
        }
        return waiting;
    }

    /** The application's glyphs take the first slots, then signs, then letters. */
    private int priorityOf(int glyph) {
        return repertoire.isDefined(glyph) ? 0 : Character.isLetter(glyph) ? 2 : 1;
    }

    /** Gives up the slots that direct use has changed, and makes them the last to be taken again. */
    void adoptDirectWrites() {
        for (int slot = 0; slot < owners.length; slot++) {
            if (!holdsItsContents(slot)) {
                owners[slot] = NONE;
                contents[slot] = null;
                lastUsed[slot] = ++frame;
            }
        }
    }

    private static boolean anyNeedsGlyph(int[] cells) {
        for (int cell : cells) {
            if (Cells.needsGlyph(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the slots that were put to use directly, on the display or beyond its edge. */
    private int slotsOfBareCodes(int[] cells) {
        int slots = 0;
        for (int cell : cells) {
            // A cell that was kept from another program may show any slot.
            slots |= cell == ChipState.UNKNOWN ? (1 << owners.length) - 1 : layout.slotBit(cell);
        }
        for (ChipState controller : controllers) {
            for (int address : map.unusedAddresses) {
                slots |= layout.slotBit(controller.ddram(address));
            }
        }
        return slots;
    }

    private int place(int codePoint, int taken) {
        Dots glyph = Objects.requireNonNull(repertoire.dots(codePoint));
        int owned = slotOf(codePoint);
        int slot = owned == NONE ? longestUnused(taken) : owned;
        if (slot != NONE) {
            owners[slot] = codePoint;
            lastUsed[slot] = frame;
            if (!glyph.equals(contents[slot])) {
                fill(slot, glyph);
            }
        }
        return slot;
    }

    private void fill(int slot, Dots glyph) {
        contents[slot] = glyph;
        for (ChipState controller : controllers) {
            for (int row = 0; row < layout.rows(); row++) {
                controller.setCgram(layout.address(slot, row), glyph.row(row));
            }
        }
    }

    private boolean holdsItsContents(int slot) {
        Dots glyph = contents[slot];
        for (ChipState controller : controllers) {
            for (int row = 0; row < layout.rows(); row++) {
                if (controller.cgram(layout.address(slot, row))
                        != (glyph == null ? ChipState.UNKNOWN : glyph.row(row))) {
                    return false;
                }
            }
        }
        return true;
    }

    private int slotOf(int codePoint) {
        for (int slot = 0; slot < owners.length; slot++) {
            if (owners[slot] == codePoint) {
                return slot;
            }
        }
        return NONE;
    }

    private int longestUnused(int taken) {
        int best = NONE;
        for (int slot = 0; slot < owners.length; slot++) {
            if ((taken >> slot & 1) == 0 && (best == NONE || lastUsed[slot] < lastUsed[best])) {
                best = slot;
            }
        }
        return best;
    }
}
