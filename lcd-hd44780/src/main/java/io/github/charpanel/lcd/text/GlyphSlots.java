package io.github.charpanel.lcd.text;

import io.github.charpanel.lcd.controller.driver.ChipState;
import io.github.charpanel.lcd.controller.driver.GlyphLayout;
import io.github.charpanel.lcd.font.Dots;
import io.github.charpanel.lcd.font.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives the characters that have to be drawn their CGRAM slots, the same in every controller. A slot keeps its glyph
 * until it is needed, and is never taken while the glass may show it. Sets of slots are bits of an int.
 */
final class GlyphSlots {
    private static final int NONE = -1;

    /** Who gets a slot first: whoever would lose most without one. */
    private enum Need {
        HAS_SLOT,
        USER_GLYPH,
        NO_BASE_LETTER,
        HAS_BASE_LETTER
    }

    /** The characters that the application has defined. */
    final BitSet defined = new BitSet();

    private final Map<Integer, Dots> userGlyphs = new HashMap<>();
    private final CodeTable rom;
    private final GlyphLayout layout;
    private final ChipState[] controllers;
    private final int[] owners;
    private final @Nullable Dots[] contents;
    private final long[] lastUsed;
    private long frame;

    GlyphSlots(CodeTable rom, GlyphLayout layout, ChipState... controllers) {
        this.rom = rom;
        this.layout = layout;
        this.controllers = controllers;
        owners = new int[layout.slots()];
        contents = new Dots[layout.slots()];
        lastUsed = new long[layout.slots()];
        Arrays.fill(owners, NONE);
    }

    void define(int codePoint, Dots glyph) {
        if (!Character.isValidCodePoint(codePoint)
                || Character.isISOControl(codePoint)
                || Character.getType(codePoint) == Character.FORMAT
                || Character.getType(codePoint) == Character.SURROGATE) {
            throw new IllegalArgumentException(
                    "U+%04X cannot have a glyph; choose a visible character, or a private one from U+E000"
                            .formatted(codePoint));
        }
        layout.checkRows(glyph.height());
        userGlyphs.put(codePoint, glyph);
        defined.set(codePoint);
    }

    /**
     * Finds the code for each cell, and puts the glyphs into CGRAM. Returns true if a cell is waiting for a
     * slot that may be free once these codes are on the glass; with {@code mayWait} false, it falls back instead.
     */
    boolean resolve(int[] cells, int[] codes, boolean mayWait) {
        boolean anyDrawn = false;
        for (int i = 0; i < cells.length; i++) {
            if (Cells.isDrawn(cells[i])) {
                anyDrawn = true;
            } else {
                codes[i] = cells[i];
            }
        }
        if (!anyDrawn) {
            return false;
        }
        frame++;
        int needed = slotsNeededBy(cells);
        int taken = needed;
        for (ChipState controller : controllers) {
            taken |= controller.slotsInDdram(layout);
        }
        boolean worthWaiting = mayWait && (taken & ~needed) != 0;
        boolean waiting = false;
        for (int i : drawnCellsByNeed(cells)) {
            int codePoint = Cells.codePoint(cells[i]);
            Dots glyph = defined.get(codePoint) ? userGlyphs.get(codePoint) : Font.glyph(codePoint);
            int slot = glyph == null ? NONE : place(codePoint, glyph, taken);
            if (slot != NONE) {
                taken |= 1 << slot;
                codes[i] = layout.code(slot);
            } else if (glyph != null && worthWaiting) {
                // Meanwhile the cell keeps its old letter, or goes blank if that was a glyph.
                waiting = true;
                codes[i] = codes[i] < GlyphLayout.FIRST_ROM_CODE ? Cells.BLANK : codes[i];
            } else {
                codes[i] = Substitutes.fallbackCode(codePoint, rom);
            }
        }
        return waiting;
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

    private List<Integer> drawnCellsByNeed(int[] cells) {
        Map<Need, List<Integer>> byNeed = new EnumMap<>(Need.class);
        for (int i = 0; i < cells.length; i++) {
            if (Cells.isDrawn(cells[i])) {
                byNeed.computeIfAbsent(needOf(Cells.codePoint(cells[i])), need -> new ArrayList<>())
                        .add(i);
            }
        }
        return byNeed.values().stream().flatMap(List::stream).toList();
    }

    private Need needOf(int codePoint) {
        if (slotOf(codePoint) != NONE) {
            // The usual case, which is spared the search for a base letter.
            return Need.HAS_SLOT;
        }
        if (defined.get(codePoint)) {
            return Need.USER_GLYPH;
        }
        return Substitutes.fallbackCode(codePoint, rom) == rom.code('?') ? Need.NO_BASE_LETTER : Need.HAS_BASE_LETTER;
    }

    private int slotsNeededBy(int[] cells) {
        int slots = 0;
        for (int cell : cells) {
            if (cell == ChipState.UNKNOWN) {
                // A cell that was kept from another program may show any slot.
                return -1;
            }
            int slot = Cells.isDrawn(cell) ? slotOf(Cells.codePoint(cell)) : NONE;
            slots |= slot == NONE ? layout.slotBit(cell) : 1 << slot;
        }
        return slots;
    }

    private int place(int codePoint, Dots glyph, int taken) {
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
