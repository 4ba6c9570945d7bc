package io.github.charpanel.lcd.controller.driver;

import static io.github.charpanel.lcd.controller.driver.ChipState.UNKNOWN;
import static io.github.charpanel.lcd.controller.driver.ChipState.isDdram;
import static io.github.charpanel.lcd.controller.driver.Instructions.CGRAM_ADDRESS;
import static io.github.charpanel.lcd.controller.driver.Instructions.DDRAM_ADDRESS;
import static io.github.charpanel.lcd.controller.driver.Instructions.FORWARDS;
import static io.github.charpanel.lcd.controller.driver.Instructions.has;

/** One controller on a link, and what it is known to hold: everything sent or read passes through that record. */
final class Chip {
    private static final int SLICE = 4;

    final ChipState known;
    final int index;
    private final Link link;
    /** A read returns a register that only setting an address, or another read, has loaded. */
    private boolean prefetched;
    /** The first location that this round of healing has not reached. */
    private int uncheckedFrom;

    Chip(Link link, int index, ChipState known) {
        this.link = link;
        this.index = index;
        this.known = known;
        scheduleMemoryCheck(false);
    }

    void execute(int instruction) {
        int function = known.function;
        link.instruction(index, instruction);
        known.execute(instruction);
        prefetched = instruction >= CGRAM_ADDRESS;
        if (has(function ^ known.function, Instructions.TWO_LINES)) {
            // The datasheet does not say where the characters, the counter and the shift end up.
            known.fillDdram(UNKNOWN);
            known.shift = UNKNOWN;
            known.location = UNKNOWN;
        }
        verifyAddress();
    }

    /** Sends a mode or an address unless the controller has it. */
    void ensure(int present, int instruction) {
        if (present != instruction) {
            execute(instruction);
        }
    }

    void write(int value) {
        setCounterIfUncertain();
        link.writeData(index, value);
        known.write(value);
        prefetched = false;
        verifyAddress();
    }

    int read() {
        if (!prefetched || known.counterUncertain) {
            execute(known.location);
        }
        int value = link.readData(index);
        known.moveOn();
        verifyAddress();
        return value;
    }

    private void verifyAddress() {
        if (link.isVerifying() && known.location != UNKNOWN && !known.counterUncertain) {
            int mask = isDdram(known.location) ? DDRAM_ADDRESS - 1 : CGRAM_ADDRESS - 1;
            link.verifyAddress(index, known.location & mask, mask);
        }
    }

    /** Sets the address counter if its value is uncertain, so that a cursor shows where it is thought to be. */
    void setCounterIfUncertain() {
        if (known.counterUncertain) {
            execute(known.location);
        }
    }

    /** Reads both memories, and takes them as known. */
    void readAllMemory() {
        for (int at = CGRAM_ADDRESS; at < known.memory.length; at++) {
            if (isPresent(at)) {
                known.memory[at] = readAt(at);
            }
        }
    }

    /** Returns whether the controller is idle, with its address counter where it should be. It writes nothing. */
    boolean isInSync() {
        int status = link.readStatus(index);
        boolean comparable = isDdram(known.location) && !known.counterUncertain;
        return comparable ? status == known.location - DDRAM_ADDRESS : !has(status, Link.BUSY);
    }

    /** Has all known memory checked again, {@linkplain #checkSlice slice by slice}, or none of it. */
    void scheduleMemoryCheck(boolean all) {
        uncheckedFrom = all ? CGRAM_ADDRESS : known.memory.length;
    }

    /** Returns the slices that are left, if the cursor stays as it is. */
    int slicesLeft() {
        int left = 0;
        for (int at = uncheckedFrom; at < known.memory.length; at++) {
            left += isKnown(at) ? 1 : 0;
        }
        return (left + SLICE - 1) / SLICE;
    }

    /**
     * Reads back some unchecked memory and returns whether it is right, or else forgets it so that it is written again.
     * The cursor is the address counter, and has to be away meanwhile: where it shows, the slice is short.
     */
    boolean checkSlice(boolean read, int displayControl) {
        boolean cursorShows = has(displayControl, Instructions.ANY_CURSOR);
        int checked = 0;
        for (; uncheckedFrom < known.memory.length && (checked < SLICE || !cursorShows); uncheckedFrom++) {
            int at = uncheckedFrom;
            if (!isKnown(at)) {
                continue;
            }
            if (checked++ == 0 && known.displayControl != UNKNOWN) {
                hideCursor(known.displayControl);
            }
            if (!read) {
                known.memory[at] = UNKNOWN;
            } else if (has(readAt(at) ^ known.memory[at], isDdram(at) ? 0xFF : ChipState.DOTS)) {
                return false;
            }
        }
        return true;
    }

    /** Takes the cursor of this display control off the display, so that it does not follow a sweep through memory. */
    void hideCursor(int displayControl) {
        if (has(displayControl, Instructions.ANY_CURSOR)) {
            execute(displayControl & ~Instructions.ANY_CURSOR);
        }
    }

    /** Moves the address counter to where its two nibbles differ, so that a status read shows them out of sync. */
    void parkCounterForSyncCheck() {
        int address = known.location - DDRAM_ADDRESS;
        if (!isDdram(known.location) || known.counterUncertain || address >> 4 == (address & 0xF)) {
            execute(DDRAM_ADDRESS | 1);
        }
    }

    private boolean isPresent(int at) {
        return !isDdram(at) || known.exists(at);
    }

    private boolean isKnown(int at) {
        return isPresent(at) && known.memory[at] != UNKNOWN;
    }

    private int readAt(int at) {
        ensure(known.entryMode, FORWARDS);
        ensure(known.location, at);
        return read();
    }
}
