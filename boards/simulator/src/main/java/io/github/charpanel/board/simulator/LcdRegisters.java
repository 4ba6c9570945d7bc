package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.circuit.Bytes;
import io.github.charpanel.board.simulator.lcd.Registers;
import java.util.List;
import java.util.OptionalInt;

/** The memory and modes of one LCD controller at one instant. Immutable. */
public final class LcdRegisters {
    private final List<Integer> ddram;
    private final List<Integer> cgram;
    private final int addressCounter;
    private final boolean inCgram;
    private final int shift;
    private final boolean eightBit;
    private final boolean midByte;
    private final boolean twoLines;
    private final boolean tallFont;
    private final boolean increments;
    private final boolean shiftsOnWrite;
    private final boolean displayOn;
    private final boolean extendedTable;
    private final boolean follower;
    private final boolean booster;
    private final int oscillator;
    private final OptionalInt contrast;

    LcdRegisters(Registers registers, boolean midByte) {
        this.midByte = midByte;
        ddram = Bytes.unsigned(registers.ddram, registers.ddram.length);
        cgram = Bytes.unsigned(registers.cgram, registers.cgram.length);
        addressCounter = registers.address;
        inCgram = registers.selected == Registers.Ram.CGRAM;
        shift = registers.shift % registers.lineLength();
        eightBit = registers.eightBit;
        twoLines = registers.twoLines;
        tallFont = registers.isTall();
        increments = registers.increments;
        shiftsOnWrite = registers.shiftsOnWrite;
        displayOn = registers.displayOn;
        extendedTable = registers.extendedTable;
        follower = registers.follower;
        booster = registers.booster;
        oscillator = registers.oscillator;
        contrast = registers.chip == SimulatedChip.ST7032 ? OptionalInt.of(registers.contrast) : OptionalInt.empty();
    }

    /** Returns 128 character codes, indexed by DDRAM address. Those at addresses that do not exist mean nothing. */
    public List<Integer> ddram() {
        return ddram;
    }

    /** Returns the 64 bytes of CGRAM, which hold noise until they are written. */
    public List<Integer> cgram() {
        return cgram;
    }

    /** Returns the address counter. */
    public int addressCounter() {
        return addressCounter;
    }

    /** Returns whether the address counter points into CGRAM. */
    public boolean isInCgram() {
        return inCgram;
    }

    /** Returns how many places the text is shifted left, from 0 to one less than the length of a line. */
    public int shift() {
        return shift;
    }

    /** Returns DL: whether a byte takes one pulse of E. */
    public boolean isEightBit() {
        return eightBit;
    }

    /** Returns whether the controller has had the first half of a byte and awaits the second. */
    public boolean isMidByte() {
        return midByte;
    }

    /** Returns N: whether there are two lines. */
    public boolean isTwoLines() {
        return twoLines;
    }

    /** Returns whether characters are 5x10, which takes F set and one line. */
    public boolean isTallFont() {
        return tallFont;
    }

    /** Returns I/D: whether the address counter counts up. */
    public boolean increments() {
        return increments;
    }

    /** Returns S: whether each write shifts the display. */
    public boolean shiftsOnWrite() {
        return shiftsOnWrite;
    }

    /** Returns D: whether the display is on. */
    public boolean isDisplayOn() {
        return displayOn;
    }

    /** Returns an ST7032's contrast, from 0 to 63. Other chips have none. */
    public OptionalInt contrast() {
        return contrast;
    }

    /** Returns IS: whether an ST7032 uses its second instruction table. */
    public boolean isExtendedTable() {
        return extendedTable;
    }

    /** Returns whether an ST7032's voltage follower is on. */
    public boolean isFollowerOn() {
        return follower;
    }

    /** Returns whether an ST7032's booster is on. */
    public boolean isBoosterOn() {
        return booster;
    }

    /** Returns the bias and frequency bits last sent to an ST7032, or 0. They do not change its speed here. */
    public int oscillator() {
        return oscillator;
    }
}
