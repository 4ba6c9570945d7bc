package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.filter.Debouncer;
import io.github.charpanel.keypad.filter.Quadrature;
import io.github.charpanel.keypad.scan.ScanResult;
import org.jspecify.annotations.Nullable;

/** Passes a scan's result through the filters and the key map to the inlet. One thread at a time uses it. */
public final class KeyPipeline {
    private final @Nullable Quadrature knob;
    private final Debouncer debouncer;
    private final KeyLookup<?> lookup;
    private final Inlet<?> inlet;
    private final ScanResult keys;
    private boolean linesInDoubt;
    private long time;
    private long deadline = Clock.NEVER;
    private long holdDelay;

    /** Runs stages that are already joined to each other, in this order. */
    public KeyPipeline(int rows, @Nullable Quadrature knob, Debouncer debouncer, KeyLookup<?> lookup, Inlet<?> inlet) {
        this.knob = knob;
        this.debouncer = debouncer;
        this.lookup = lookup;
        this.inlet = inlet;
        this.keys = new ScanResult(rows);
    }

    /**
     * Takes the contacts as they were at a time, which may lie in the past.
     *
     * @param stall how much of the time since the last call was a stall, in which nothing was seen
     * @param watched whether every change since the last call has been passed on
     */
    public void update(ScanResult result, long at, long stall, boolean watched) {
        time = Math.max(time, at);
        keys.copy(result);
        if (time >= inlet.loss().lossEventDeadline()) {
            lookup.ambiguous(inlet.loss().takeLossEventTime());
        }
        // Here for the presses that this update emits, and below for callers of isInDoubt().
        updateOngoingLoss();
        deadline = Clock.NEVER;
        if (knob != null) {
            deadline = knob.update(keys.seen(0) & Quadrature.CONTACTS, time, watched);
            keys.set(0, keys.seen(0) & ~Quadrature.CONTACTS, keys.confirmed(0) & ~Quadrature.CONTACTS);
        }
        if (debouncer.update(keys, time, stall)) {
            holdDelay = 0;
        }
        updateOngoingLoss();
        deadline = Math.min(deadline, inlet.advanceChords(time));
        // The time that it takes to debounce a release must not add a hold or a repeat.
        long next = debouncer.isOpening() ? Clock.NEVER : inlet.advance(time - holdDelay);
        deadline = next == Clock.NEVER ? deadline : Math.min(deadline, next + holdDelay);
    }

    private void updateOngoingLoss() {
        inlet.loss().setOngoing(linesInDoubt || debouncer.isAmbiguous());
    }

    /** Returns when an event may next be due even if no contact moves. */
    public long deadline() {
        return Math.min(Math.min(deadline, debouncer.deadline()), inlet.loss().lossEventDeadline());
    }

    /** Keeps a stall out of the time for which keys have been held, since they may have been up meanwhile. */
    public void delayHolds(long stall) {
        holdDelay += stall >= Debouncer.LONG_STALL_NANOS ? stall : 0;
    }

    /** Returns where losses are noted. */
    public KeyLoss loss() {
        return inlet.loss();
    }

    /** Returns the debouncer, for its state. */
    public Debouncer debouncer() {
        return debouncer;
    }

    /** Returns whether some contacts are a knob's, whose every edge matters. */
    public boolean hasKnob() {
        return knob != null;
    }

    /** Says whether the lines can be believed. */
    public void setLinesInDoubt(boolean inDoubt) {
        linesInDoubt = inDoubt;
    }

    /** Tells the readers that keys are missing at this point. */
    public void emitLossEvent(long at) {
        time = Math.max(time, at);
        lookup.ambiguous(time);
    }

    /** Starts all timing afresh, since nobody knows what the contacts did after the last update. */
    public void restart() {
        debouncer.restart();
        if (knob != null) {
            knob.restart();
        }
    }

    /** Releases the keys that are down, because they can no longer be seen. */
    public void releaseAll(long now) {
        lookup.releaseAll(now);
    }
}
