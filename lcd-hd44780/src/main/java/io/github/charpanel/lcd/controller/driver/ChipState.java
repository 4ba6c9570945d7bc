package io.github.charpanel.lcd.controller.driver;

import static io.github.charpanel.lcd.controller.driver.Instructions.CGRAM_ADDRESS;
import static io.github.charpanel.lcd.controller.driver.Instructions.CLEAR;
import static io.github.charpanel.lcd.controller.driver.Instructions.DDRAM_ADDRESS;
import static io.github.charpanel.lcd.controller.driver.Instructions.DISPLAY_CONTROL;
import static io.github.charpanel.lcd.controller.driver.Instructions.ENTRY_MODE;
import static io.github.charpanel.lcd.controller.driver.Instructions.FUNCTION_SET;
import static io.github.charpanel.lcd.controller.driver.Instructions.HOME;
import static io.github.charpanel.lcd.controller.driver.Instructions.INCREMENT;
import static io.github.charpanel.lcd.controller.driver.Instructions.RIGHT;
import static io.github.charpanel.lcd.controller.driver.Instructions.SHIFT;
import static io.github.charpanel.lcd.controller.driver.Instructions.SHIFT_ON_WRITE;
import static io.github.charpanel.lcd.controller.driver.Instructions.TWO_LINES;
import static io.github.charpanel.lcd.controller.driver.Instructions.WHOLE_DISPLAY;
import static io.github.charpanel.lcd.controller.driver.Instructions.has;

import java.util.Arrays;

/**
 * What a controller holds, or should hold, and how each instruction changes that. Modes are kept as the instructions
 * that set them, and so is the address counter: a <i>location</i> is a set-address instruction, which names both the RAM
 * and the address.
 */
public final class ChipState {
    /** A value that is not known, or not cared about. */
    public static final int UNKNOWN = -1;

    /** The code of a blank cell. */
    public static final int SPACE = 0x20;

    static final int CGRAM_SIZE = 0x40;
    /** The bits of a CGRAM byte that show. */
    static final int DOTS = 0x1F;

    private static final int SECOND_LINE = 0x40;

    /** By location. */
    final int[] memory = new int[0x100];

    private final int lineLength;
    int function;
    int entryMode;
    int displayControl;
    /** Places to the left. */
    int shift;

    int location;
    /** The counter has taken a {@linkplain #isSureStep step} that the datasheets leave open, so it must be set. */
    boolean counterUncertain;

    ChipState(int lineLength, int function) {
        this.lineLength = lineLength;
        this.function = function;
        forgetMemory();
        forgetModes();
    }

    /** Returns the code at a DDRAM address. */
    public int ddram(int address) {
        return memory[DDRAM_ADDRESS | address];
    }

    /** Sets the code at a DDRAM address. */
    public void setDdram(int address, int code) {
        memory[DDRAM_ADDRESS | address] = code;
    }

    /** Returns the dots at a CGRAM address. */
    public int cgram(int address) {
        return memory[CGRAM_ADDRESS | address];
    }

    /** Sets the dots at a CGRAM address. */
    public void setCgram(int address, int dots) {
        memory[CGRAM_ADDRESS | address] = dots;
    }

    /** Returns the slots that DDRAM refers to, on the display or beyond its edge, as a set of bits. */
    public int slotsInDdram(GlyphLayout layout) {
        int slots = 0;
        for (int at = DDRAM_ADDRESS; at < memory.length; at++) {
            slots |= exists(at) ? layout.slotBit(memory[at]) : 0;
        }
        return slots;
    }

    /** Returns the DDRAM address that the display shift has brought to the place of this one. */
    public int addressShownAt(int address) {
        return along(DDRAM_ADDRESS | address, shift) - DDRAM_ADDRESS;
    }

    /** Returns the rows of dots that a CGRAM code shows, or none if one of them is unknown. */
    public int[] glyphRows(int code) {
        GlyphLayout layout = GlyphLayout.of(function);
        int slot = Integer.numberOfTrailingZeros(layout.slotBit(code));
        int[] rows = new int[layout.rows()];
        for (int row = 0; row < rows.length; row++) {
            int dots = cgram(layout.address(slot, row));
            if (dots == UNKNOWN) {
                return new int[0];
            }
            rows[row] = dots & DOTS;
        }
        return rows;
    }

    /** Returns whether characters show. */
    public boolean isDisplayOn() {
        return has(displayControl, Instructions.DISPLAY_ON);
    }

    /** Returns whether a cursor of either kind shows at a DDRAM address. */
    public boolean hasCursorAt(int address) {
        return isDisplayOn() && (underlines() || blinks()) && location == (DDRAM_ADDRESS | address);
    }

    /** Returns whether the cursor's underline is switched on. */
    public boolean underlines() {
        return has(displayControl, Instructions.CURSOR_ON);
    }

    /** Returns whether the cursor's blinking is switched on. */
    public boolean blinks() {
        return has(displayControl, Instructions.BLINK_ON);
    }

    void forgetMemory() {
        Arrays.fill(memory, UNKNOWN);
    }

    void fillDdram(int code) {
        Arrays.fill(memory, DDRAM_ADDRESS, memory.length, code);
    }

    void forgetModes() {
        entryMode = UNKNOWN;
        displayControl = UNKNOWN;
        shift = UNKNOWN;
        location = UNKNOWN;
    }

    void execute(int instruction) {
        switch (Instructions.kind(instruction)) {
            case CLEAR -> {
                fillDdram(SPACE);
                entryMode |= INCREMENT;
                execute(HOME);
            }
            case HOME -> {
                location = DDRAM_ADDRESS;
                counterUncertain = false;
                shift = 0;
            }
            case ENTRY_MODE -> entryMode = instruction;
            case DISPLAY_CONTROL -> displayControl = instruction;
            case SHIFT -> {
                if (has(instruction, WHOLE_DISPLAY)) {
                    shiftDisplay(!has(instruction, RIGHT));
                } else {
                    move(has(instruction, RIGHT));
                }
            }
            case FUNCTION_SET -> function = instruction;
            default -> {
                location = instruction;
                counterUncertain = false;
            }
        }
    }

    void write(int value) {
        memory[location] = value;
        if (has(entryMode, SHIFT_ON_WRITE) && isDdram(location)) {
            shiftDisplay(has(entryMode, INCREMENT));
        }
        moveOn();
    }

    void moveOn() {
        move(has(entryMode, INCREMENT));
    }

    private void move(boolean up) {
        int next = up ? after(location) : before(location);
        counterUncertain |= !isSureStep(location, next);
        location = next;
    }

    /** Of the counter's jumps, the datasheets promise only the one from the end of the first line to the second. */
    static boolean isSureStep(int from, int to) {
        return Math.abs(to - from) == 1 || (to == (DDRAM_ADDRESS | SECOND_LINE) && from < to);
    }

    /** Returns whether the address counter is sure to be at a location. */
    boolean isAt(int at) {
        return location == at && !counterUncertain;
    }

    /** Becomes a state that looks like another with no display shift, by moving the characters. False if one is unknown. */
    boolean takeUnshifted(ChipState other) {
        function = other.function;
        entryMode = other.entryMode;
        displayControl = other.displayControl;
        shift = 0;
        location = along(other.location, -other.shift);
        System.arraycopy(other.memory, 0, memory, 0, DDRAM_ADDRESS);
        for (int at = DDRAM_ADDRESS; at < memory.length; at++) {
            if (exists(at)) {
                memory[at] = other.memory[along(at, other.shift)];
                if (memory[at] == UNKNOWN) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the DDRAM location so many places on in the ring of its line. */
    private int along(int at, int places) {
        int line = has(function, TWO_LINES) ? at & (DDRAM_ADDRESS | SECOND_LINE) : DDRAM_ADDRESS;
        return line + Math.floorMod(at - line + places, shiftPeriod());
    }

    private void shiftDisplay(boolean left) {
        shift = Math.floorMod(shift + (left ? 1 : -1), shiftPeriod());
    }

    /** Returns the number of shifts that bring the display back where it was. */
    int shiftPeriod() {
        return has(function, TWO_LINES) ? lineLength : ddramSize();
    }

    int ddramSize() {
        return 2 * lineLength;
    }

    static boolean isDdram(int location) {
        return location >= DDRAM_ADDRESS;
    }

    /** Returns whether a DDRAM location exists with this number of lines. */
    boolean exists(int at) {
        int address = at - DDRAM_ADDRESS;
        return has(function, TWO_LINES) ? address % SECOND_LINE < lineLength : address < ddramSize();
    }

    String describeDdram() {
        return has(function, TWO_LINES)
                ? "0x00 to 0x%02X and 0x40 to 0x%02X".formatted(lineLength - 1, SECOND_LINE + lineLength - 1)
                : "0x00 to 0x%02X".formatted(ddramSize() - 1);
    }

    /** Counts up. Each RAM is treated as a ring, without the addresses that do not exist. */
    int after(int at) {
        if (!isDdram(at)) {
            return CGRAM_ADDRESS | (at + 1) % CGRAM_SIZE;
        }
        int address = at + 1 - DDRAM_ADDRESS;
        if (!has(function, TWO_LINES)) {
            return address == ddramSize() ? DDRAM_ADDRESS : at + 1;
        }
        if (address == lineLength) {
            return DDRAM_ADDRESS | SECOND_LINE;
        }
        return address == SECOND_LINE + lineLength ? DDRAM_ADDRESS : at + 1;
    }

    int before(int at) {
        if (!isDdram(at)) {
            return CGRAM_ADDRESS | (at - 1) % CGRAM_SIZE;
        }
        int previous = at;
        do {
            previous = DDRAM_ADDRESS | (previous - 1);
        } while (!exists(previous));
        return previous;
    }
}
