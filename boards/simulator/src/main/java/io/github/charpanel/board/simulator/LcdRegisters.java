package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.lcd.Registers;
import java.util.List;
import java.util.OptionalInt;

/** The memory and modes of one LCD controller at one instant. Immutable. */
public final class LcdRegisters {
    private final Registers.View state;
    private final boolean midByte;

    LcdRegisters(Registers.View state, boolean midByte) {
        this.state = state;
        this.midByte = midByte;
    }

    /** Returns 128 character codes, indexed by DDRAM address. Those at addresses that do not exist mean nothing. */
    public List<Integer> ddram() {
        return state.ddram();
    }

    /** Returns the 64 bytes of CGRAM, which hold noise until they are written. */
    public List<Integer> cgram() {
        return state.cgram();
    }

    /** Returns the address counter. */
    public int addressCounter() {
        return state.addressCounter();
    }

    /** Returns whether the address counter points into CGRAM. */
    public boolean isInCgram() {
        return state.inCgram();
    }

    /** Returns how many places the text is shifted left, from 0 to one less than the length of a line. */
    public int shift() {
        return state.shift();
    }

    /** Returns DL: whether a byte takes one pulse of E. */
    public boolean isEightBit() {
        return state.eightBit();
    }

    /** Returns whether the controller has had the first half of a byte and awaits the second. */
    public boolean isMidByte() {
        return midByte;
    }

    /** Returns N: whether there are two lines. */
    public boolean isTwoLines() {
        return state.twoLines();
    }

    /** Returns whether characters are 5x10, which takes F set and one line. */
    public boolean isTallFont() {
        return state.tallFont();
    }

    /** Returns I/D: whether the address counter counts up. */
    public boolean increments() {
        return state.increments();
    }

    /** Returns S: whether each write shifts the display. */
    public boolean shiftsOnWrite() {
        return state.shiftsOnWrite();
    }

    /** Returns D: whether the display is on. */
    public boolean isDisplayOn() {
        return state.displayOn();
    }

    /** Returns an ST7032's contrast, from 0 to 63. Other chips have none. */
    public OptionalInt contrast() {
        return state.contrast();
    }

    /** Returns IS: whether an ST7032 uses its second instruction table. */
    public boolean isExtendedTable() {
        return state.extendedTable();
    }

    /** Returns whether an ST7032's voltage follower is on. */
    public boolean isFollowerOn() {
        return state.follower();
    }

    /** Returns whether an ST7032's booster is on. */
    public boolean isBoosterOn() {
        return state.booster();
    }

    /** Returns the bias and frequency bits last sent to an ST7032, or 0. They do not change its speed here. */
    public int oscillator() {
        return state.oscillator();
    }
}
