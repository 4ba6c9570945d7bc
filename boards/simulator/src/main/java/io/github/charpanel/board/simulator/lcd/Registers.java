package io.github.charpanel.board.simulator.lcd;

import io.github.charpanel.board.simulator.SimulatedChip;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The memory and modes of one LCD controller, and how its addresses run. */
public final class Registers {
    /** The code that a clear fills DDRAM with. */
    public static final int SPACE = 0x20;

    static final int SECOND_LINE = 0x40;

    /** The same noise at every power-on, as CGRAM starts with no defined contents. */
    private static final long CGRAM_NOISE = 44780;

    /** The make of controller. */
    public final SimulatedChip chip;
    /** Character codes, by address. */
    public final byte[] ddram = new byte[128];
    /** The rows of the glyphs, by address. */
    public final byte[] cgram = new byte[64];
    /** The memory that the address counter points into. */
    public Ram selected = Ram.DDRAM;
    /** The address counter. */
    public int address;

    /** Places that the text has moved left, within {@link #capacity()}. */
    public int shift;

    /** DL of function set. */
    public boolean eightBit = true;
    /** N of function set. */
    public boolean twoLines;

    boolean tallFont;
    /** I/D of entry mode. */
    public boolean increments = true;
    /** S of entry mode. */
    public boolean shiftsOnWrite;
    /** D of display control. */
    public boolean displayOn;
    /** C of display control. */
    public boolean underline;
    /** B of display control. */
    public boolean blink;

    // Only a WS0010 changes these.
    boolean graphics;
    boolean powered = true;

    // Only an ST7032 changes these.

    /** IS of function set. */
    public boolean extendedTable;
    /** Fon of follower control. */
    public boolean follower;
    /** Bon of power control. */
    public boolean booster;
    /** The bias and frequency bits. */
    public int oscillator;
    /** The six contrast bits. */
    public int contrast = 0x20;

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

    /** Returns whether every mode lets DDRAM be seen. */
    public boolean showsText() {
        return displayOn && powered && !graphics && (follower || chip != SimulatedChip.ST7032);
    }

    /** Two lines are always 5x8, whatever was asked. */
    public boolean isTall() {
        return tallFont && !twoLines;
    }

    int capacity() {
        return chip == SimulatedChip.WS0010 ? 128 : 80;
    }

    /** Returns how many DDRAM addresses one line has. */
    public int lineLength() {
        return twoLines ? capacity() / 2 : capacity();
    }

    boolean exists(int ddramAddress) {
        return (twoLines ? ddramAddress % SECOND_LINE : ddramAddress) < lineLength();
    }

    /** Returns the address shown by the cell that shows {@code home} when nothing is shifted, or -1 for none. */
    public int shownAt(int home) {
        // The dots of the second line are not driven in one-line mode.
        if (!exists(home) || (!twoLines && home >= SECOND_LINE)) {
            return -1;
        }
        return (home & SECOND_LINE) + (home % SECOND_LINE + shift) % lineLength();
    }

    void shiftLeft(int places) {
        shift = Math.floorMod(shift + places, capacity());
    }

    /** Moves the address counter by one, over the gaps between the lines. */
    void step(int direction) {
        if (selected != Ram.DDRAM) {
            address = Math.floorMod(address + direction, cgram.length);
            return;
        }
        do {
            address = Math.floorMod(address + direction, ddram.length);
        } while (!exists(address));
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
    public enum Ram {
        /** The text. */
        DDRAM,
        /** The glyphs. */
        CGRAM,
        /** The icons of an ST7032. */
        ICONS
    }
}
