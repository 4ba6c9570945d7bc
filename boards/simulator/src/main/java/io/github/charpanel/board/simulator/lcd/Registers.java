package io.github.charpanel.board.simulator.lcd;

import io.github.charpanel.board.simulator.SimulatedChip;
import io.github.charpanel.board.simulator.circuit.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** The memory and modes of one LCD controller, and how its addresses run. */
public final class Registers {
    /** The code that a clear fills DDRAM with. */
    static final int SPACE = 0x20;

    static final int SECOND_LINE = 0x40;

    private static final int GLYPH_CODES = 16;

    /** The same noise at every power-on, as CGRAM starts with no defined contents. */
    private static final long CGRAM_NOISE = 44780;

    /** The type of controller. */
    final SimulatedChip chip;
    /** Character codes, by address. */
    final byte[] ddram = new byte[128];
    /** The rows of the glyphs, by address. */
    final byte[] cgram = new byte[64];
    /** The memory that the address counter points into. */
    Ram selected = Ram.DDRAM;
    /** The address counter. */
    int address;

    /** The address at which the counter has wrapped around since it was last set, or -1. */
    int wrappedFrom = -1;

    /** Places that the text has moved left, within {@link #capacity()}. */
    int shift;

    /** DL of function set. */
    boolean eightBit = true;
    /** N of function set. */
    boolean twoLines;

    boolean tallFont;
    /** I/D of entry mode. */
    boolean increments = true;
    /** S of entry mode. */
    boolean shiftsOnWrite;
    /** D of display control. */
    boolean displayOn;
    /** C of display control. */
    boolean underline;
    /** B of display control. */
    boolean blink;

    // Only a WS0010 changes these.
    boolean graphics;
    boolean powered = true;

    // Only an ST7032 changes these.

    /** IS of function set. */
    boolean extendedTable;
    /** Fon of follower control. */
    boolean follower;
    /** Bon of power control. */
    boolean booster;
    /** The bias and frequency bits. */
    int oscillator;
    /** The six contrast bits. */
    int contrast = 0x20;

    /** What the public {@code LcdRegisters} shows, at one instant. */
    public record View(
            List<Integer> ddram,
            List<Integer> cgram,
            int addressCounter,
            boolean inCgram,
            int shift,
            boolean eightBit,
            boolean twoLines,
            boolean tallFont,
            boolean increments,
            boolean shiftsOnWrite,
            boolean displayOn,
            boolean extendedTable,
            boolean follower,
            boolean booster,
            int oscillator,
            OptionalInt contrast) {}

    /**
     * One cell of the display at one instant.
     *
     * @param shown whether the code can be seen
     * @param slot of the glyph that shows, or -1
     * @param dots of that glyph, or none
     */
    public record Cell(
            int code, boolean shown, int height, int slot, List<String> dots, boolean underlined, boolean blinking) {}

    /** Takes the state that the internal reset leaves. */
    Registers(SimulatedChip chip) {
        this.chip = chip;
        Arrays.fill(ddram, (byte) SPACE);
        new SplittableRandom(CGRAM_NOISE).nextBytes(cgram);
    }

    /** Takes a state that any earlier program might have left. */
    void scramble(SplittableRandom random) {
        random.nextBytes(ddram);
        random.nextBytes(cgram);
        twoLines = random.nextBoolean();
        tallFont = chip != SimulatedChip.ST7032 && random.nextBoolean();
        increments = random.nextBoolean();
        shiftsOnWrite = random.nextBoolean();
        displayOn = random.nextBoolean();
        underline = random.nextBoolean();
        blink = random.nextBoolean();
        shift = random.nextInt(capacity());
        selected = random.nextBoolean() ? Ram.DDRAM : Ram.CGRAM;
        address = random.nextInt(selected == Ram.DDRAM ? lineLength() : cgram.length);
        if (chip == SimulatedChip.WS0010) {
            graphics = random.nextBoolean();
            powered = random.nextBoolean();
        } else if (chip == SimulatedChip.ST7032) {
            extendedTable = random.nextBoolean();
            follower = random.nextBoolean();
            contrast = random.nextInt(64);
        }
    }

    /** Returns the memory and modes as they stand. */
    public View view() {
        return new View(
                Bytes.unsigned(ddram, ddram.length),
                Bytes.unsigned(cgram, cgram.length),
                address,
                selected == Ram.CGRAM,
                shift % lineLength(),
                eightBit,
                twoLines,
                isTall(),
                increments,
                shiftsOnWrite,
                displayOn,
                extendedTable,
                follower,
                booster,
                oscillator,
                chip == SimulatedChip.ST7032 ? OptionalInt.of(contrast) : OptionalInt.empty());
    }

    /** Returns the cell that shows this address when nothing is shifted. */
    public Cell cell(int unshiftedAddress) {
        int at = shownAt(unshiftedAddress);
        int code = at < 0 ? SPACE : ddram[at] & 0xFF;
        int height = isTall() ? 11 : 8;
        boolean shown = at >= 0 && showsText();
        // As on the chip, an address counter that points into CGRAM puts the cursor somewhere meaningless.
        boolean atCursor = shown && at == address;
        int slot = -1;
        List<String> dots = List.of();
        if (shown && code < GLYPH_CODES) {
            slot = isTall() ? (code >> 1) & 3 : code & 7;
            int first = slot * (isTall() ? 16 : 8);
            dots = DotFont.toDotRows(Arrays.copyOfRange(cgram, first, first + height));
        }
        return new Cell(code, shown, height, slot, dots, atCursor && underline, atCursor && blink);
    }

    /** Returns whether every mode lets DDRAM be seen. */
    boolean showsText() {
        return displayOn && powered && !graphics && (follower || chip != SimulatedChip.ST7032);
    }

    /** Two lines are always 5x8, whatever was asked. */
    boolean isTall() {
        return tallFont && !twoLines;
    }

    int capacity() {
        return chip == SimulatedChip.WS0010 ? 128 : 80;
    }

    /** Returns how many DDRAM addresses one line has. */
    int lineLength() {
        return twoLines ? capacity() / 2 : capacity();
    }

    boolean exists(int ddramAddress) {
        return (twoLines ? ddramAddress % SECOND_LINE : ddramAddress) < lineLength();
    }

    /**
     * Returns the address shown by the cell that shows {@code unshiftedAddress} when nothing is shifted, or -1 for
     * none.
     */
    int shownAt(int unshiftedAddress) {
        // The dots of the second line are not driven in one-line mode.
        if (!exists(unshiftedAddress) || (!twoLines && unshiftedAddress >= SECOND_LINE)) {
            return -1;
        }
        return (unshiftedAddress & SECOND_LINE) + (unshiftedAddress % SECOND_LINE + shift) % lineLength();
    }

    void shiftLeft(int places) {
        shift = Math.floorMod(shift + places, capacity());
    }

    /** Moves the address counter by one, over the gaps between the lines. */
    void step(int direction) {
        int from = address;
        do {
            address = Math.floorMod(address + direction, selected == Ram.DDRAM ? ddram.length : cgram.length);
        } while (selected == Ram.DDRAM && !exists(address));
        // The one jump that the datasheets describe is from the end of the first line to the second.
        if (address != from + direction && !(direction > 0 && address == SECOND_LINE)) {
            wrappedFrom = from;
        }
    }

    int load() {
        return (selected == Ram.CGRAM ? cgram[address] : ddram[address]) & 0xFF;
    }

    void store(int value) {
        if (selected == Ram.DDRAM) {
            ddram[address] = (byte) value;
        } else if (selected == Ram.CGRAM) {
            cgram[address] = (byte) value;
        }
    }

    /** Where data goes. An ST7032's icons are not shown, so they are not kept. */
    enum Ram {
        /** The text. */
        DDRAM,
        /** The glyphs. */
        CGRAM,
        /** The icons of an ST7032. */
        ICONS
    }
}
