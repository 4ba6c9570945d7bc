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
    /** Room for the wanted state without its shift. */
    private final ChipState unshifted;
    /** What is being sent: the wanted state, or one that looks the same. */
    private ChipState target;

    private boolean inDirectUse;

    Reconciler(Chip chip, ChipState wanted, ChipState unshifted) {
        this.chip = chip;
        this.known = chip.known;
        this.wanted = wanted;
        this.unshifted = unshifted;
        target = wanted;
    }

    /** Returns what the controller should hold. Changes take effect at the next {@link Driver#commit()}. */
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
        inDirectUse = false;
    }

    /** Wants every register just as it is wanted, until the text layer next sets its modes. */
    void wantDirectUse() {
        locationMatters = true;
        inDirectUse = true;
    }

    /**
     * Settles what to send. A shift cannot be read, and only "return home" puts it right, which shows. So the characters
     * are moved instead, unless direct use has brought a real shift to a panel that is not healed.
     */
    void chooseTarget(boolean healed) {
        boolean real = inDirectUse || (known.shift > 0 && !healed);
        target = !real && wanted.shift != 0 && unshifted.takeUnshifted(wanted) ? unshifted : wanted;
    }

    /** Returns whether there is anything to send. */
    boolean isBehind() {
        for (int at = CGRAM_ADDRESS; at < known.memory.length; at++) {
            if (differs(at)) {
                return true;
            }
        }
        return known.displayControl != target.displayControl
                || known.shift != target.shift
                || (locationMatters && !known.isAt(target.location));
    }

    /** Hides now what is to be hidden, so that it shows neither the writes that follow nor a second cursor. */
    void hideFirst() {
        if (known.displayControl == UNKNOWN) {
            chip.hideCursor(target.displayControl);
        } else if ((target.displayControl & ~known.displayControl) == 0) {
            chip.ensure(known.displayControl, target.displayControl);
        }
    }

    void reconcile() {
        chip.ensure(known.function, target.function);
        reconcileShift();
        for (int at = CGRAM_ADDRESS; at < DDRAM_ADDRESS; at++) {
            update(at);
        }
        reconcileDdram();
        if (locationMatters) {
            seek(target.location);
        }
        chip.ensure(known.entryMode, target.entryMode);
        chip.ensure(known.displayControl, target.displayControl);
    }

    private void reconcileShift() {
        if (known.shift == UNKNOWN) {
            chip.execute(Instructions.HOME);
        }
        int period = known.shiftPeriod();
        boolean right = Math.floorMod(target.shift - known.shift, period) > period / 2;
        while (known.shift != target.shift) {
            chip.execute(Instructions.shift(true, right));
        }
    }

    private void reconcileDdram() {
        int start = isDdram(known.location) ? known.location : DDRAM_ADDRESS;
        int end = target.location;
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
        return target.memory[at] != known.memory[at] && target.memory[at] != UNKNOWN;
    }

    private void update(int at) {
        if (differs(at)) {
            chip.ensure(known.entryMode, FORWARDS);
            seek(at);
            chip.write(target.memory[at]);
        }
    }

    private void seek(int at) {
        int here = known.location;
        if (known.isAt(at)) {
            return;
        }
        if (here != UNKNOWN
                && !known.counterUncertain
                && ChipState.isSureStep(here, at)
                && known.entryMode == FORWARDS
                && known.after(here) == at
                && target.memory[here] != UNKNOWN) {
            chip.write(target.memory[here]);
        } else {
            chip.execute(at);
        }
    }
}
