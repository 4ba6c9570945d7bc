package io.github.charpanel.lcd.controller.driver;

import static io.github.charpanel.lcd.controller.driver.ChipState.UNKNOWN;
import static io.github.charpanel.lcd.controller.driver.ChipState.isDdram;
import static io.github.charpanel.lcd.controller.driver.Instructions.CGRAM_ADDRESS;
import static io.github.charpanel.lcd.controller.driver.Instructions.DDRAM_ADDRESS;
import static io.github.charpanel.lcd.controller.driver.Instructions.FORWARDS;

/**
 * Sends one controller the difference between what it should hold and what it does, in the cheapest order.
 *
 * <p>An address costs as much as a character, and on an expander two changes of RS besides. So a gap of one unchanged
 * cell is written again and a longer one is jumped; the walk begins wherever the address counter is; and a run that
 * leaves the counter at the cursor goes last.
 */
public final class Reconciler {
    final Chip chip;
    final ChipState wanted;
    /** Whether the address counter must end at the wanted location, or may stay where the last write leaves it. */
    boolean locationMatters;

    private final ChipState known;

    Reconciler(Chip chip, ChipState wanted) {
        this.chip = chip;
        this.known = chip.known;
        this.wanted = wanted;
    }

    /** Returns what the controller should hold. Changes take effect at the next {@link Panel#commit()}. */
    public ChipState wanted() {
        return wanted;
    }

    /** Wants the modes of the text layer, with the display shifted left and the cursor at a DDRAM address. */
    public void wantModes(int function, int displayControl, int shift, int cursorAddress) {
        wanted.function = function;
        wanted.entryMode = FORWARDS;
        wanted.displayControl = displayControl;
        wanted.shift = Math.floorMod(shift, wanted.shiftPeriod());
        wanted.location = DDRAM_ADDRESS | cursorAddress;
        locationMatters = Instructions.has(displayControl, Instructions.ANY_CURSOR);
    }

    /** Hides now what is to be hidden, so that it shows neither the writes that follow nor a second cursor. */
    void hideFirst() {
        if (known.displayControl == UNKNOWN) {
            chip.hideCursor(wanted.displayControl);
        } else if ((wanted.displayControl & ~known.displayControl) == 0) {
            chip.ensure(known.displayControl, wanted.displayControl);
        }
    }

    void reconcile() {
        chip.ensure(known.function, wanted.function);
        reconcileShift();
        for (int at = CGRAM_ADDRESS; at < DDRAM_ADDRESS; at++) {
            update(at);
        }
        reconcileDdram();
        if (locationMatters) {
            seek(wanted.location);
        }
        chip.ensure(known.entryMode, wanted.entryMode);
        chip.ensure(known.displayControl, wanted.displayControl);
    }

    private void reconcileShift() {
        if (known.shift == UNKNOWN) {
            chip.execute(Instructions.HOME);
        }
        int period = known.shiftPeriod();
        boolean right = Math.floorMod(wanted.shift - known.shift, period) > period / 2;
        while (known.shift != wanted.shift) {
            chip.execute(Instructions.shift(true, right));
        }
    }

    private void reconcileDdram() {
        int start = isDdram(known.location) ? known.location : DDRAM_ADDRESS;
        int end = wanted.location;
        int lastRun = locationMatters && isDdram(end) ? startOfRunTo(end, start) : end;
        int at = start;
        for (int left = known.ddramSize(); left > 0; left--, at = known.after(at)) {
            if (at == lastRun && lastRun != end) {
                walk(end, start);
                walk(lastRun, end);
                return;
            }
            update(at);
        }
    }

    private void walk(int from, int until) {
        for (int at = from; at != until; at = known.after(at)) {
            update(at);
        }
    }

    /** Returns where the run of changes that leads to {@code end} begins, or {@code end} if none is worth keeping back. */
    private int startOfRunTo(int end, int counter) {
        if (differs(end)) {
            // Cutting a run in two costs more than the address that it saves.
            return end;
        }
        int first = end;
        int gap = 0;
        for (int at = end; gap < 2 && at != counter; ) {
            at = known.before(at);
            gap = differs(at) ? 0 : gap + 1;
            first = gap == 0 ? at : first;
        }
        return first;
    }

    private boolean differs(int at) {
        return wanted.memory[at] != known.memory[at] && wanted.memory[at] != UNKNOWN;
    }

    private void update(int at) {
        if (differs(at)) {
            chip.ensure(known.entryMode, FORWARDS);
            seek(at);
            chip.write(wanted.memory[at]);
        }
    }

    private void seek(int at) {
        int here = known.location;
        if (here == at) {
            return;
        }
        if (here != UNKNOWN
                && known.entryMode == FORWARDS
                && known.after(here) == at
                && wanted.memory[here] != UNKNOWN) {
            chip.write(wanted.memory[here]);
        } else {
            chip.execute(at);
        }
    }
}
