package io.github.charpanel.lcd.controller.driver;

import static io.github.charpanel.lcd.controller.driver.ChipState.UNKNOWN;
import static io.github.charpanel.lcd.controller.driver.ChipState.isDdram;
import static io.github.charpanel.lcd.controller.driver.Instructions.CGRAM_ADDRESS;
import static io.github.charpanel.lcd.controller.driver.Instructions.DDRAM_ADDRESS;
import static io.github.charpanel.lcd.controller.driver.Instructions.FORWARDS;
import static io.github.charpanel.lcd.controller.driver.Instructions.has;

/** One controller on a link, and what it is known to hold: everything sent or read passes through that record. */
final class Chip {
    private static final int DOTS = 0x1F;

    final ChipState known;
    final int index;
    private final Link link;
    /** A read returns a register that only setting an address, or another read, has loaded. */
    private boolean prefetched;

    Chip(Link link, int index, ChipState known) {
        this.link = link;
        this.index = index;
        this.known = known;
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
    }

    /** Sends a mode or an address unless the controller has it. */
    void ensure(int present, int instruction) {
        if (present != instruction) {
            execute(instruction);
        }
    }

    void write(int value) {
        if (known.adrift) {
            execute(known.location);
        }
        link.writeData(index, value);
        known.write(value);
        prefetched = false;
    }

    int read() {
        if (!prefetched || known.adrift) {
            execute(known.location);
        }
        int value = link.readData(index);
        known.moveOn();
        return value;
    }

    /** Reads both memories, and takes them as known. */
    void learn() {
        ensure(known.entryMode, FORWARDS);
        for (int at = CGRAM_ADDRESS; at < known.memory.length; at++) {
            if (isPresent(at)) {
                known.memory[at] = readAt(at);
            }
        }
    }

    /** Returns whether the address counter and all known memory read back as they should. */
    boolean readsBackRight() {
        // Status first: it shows a lost nibble without a write, which would then be taken for something else.
        int status = link.readStatus(index);
        if (isDdram(known.location) && status != known.location - DDRAM_ADDRESS) {
            return false;
        }
        hideCursor(known.displayControl);
        ensure(known.entryMode, FORWARDS);
        for (int at = CGRAM_ADDRESS; at < known.memory.length; at++) {
            int shownBits = isDdram(at) ? 0xFF : DOTS;
            if (isPresent(at) && known.memory[at] != UNKNOWN && has(readAt(at) ^ known.memory[at], shownBits)) {
                return false;
            }
        }
        return true;
    }

    /** Takes the cursor of this display control off the glass, so that it does not follow a sweep through memory. */
    void hideCursor(int displayControl) {
        if (has(displayControl, Instructions.ANY_CURSOR)) {
            execute(displayControl & ~Instructions.ANY_CURSOR);
        }
    }

    /** Moves the address counter to where its two nibbles differ, so that a status read shows them out of step. */
    void restWhereSlipsShow() {
        int address = known.location - DDRAM_ADDRESS;
        if (!isDdram(known.location) || address >> 4 == (address & 0xF)) {
            execute(DDRAM_ADDRESS | 1);
        }
    }

    private boolean isPresent(int at) {
        return !isDdram(at) || known.exists(at);
    }

    private int readAt(int at) {
        ensure(known.location, at);
        return read();
    }
}
