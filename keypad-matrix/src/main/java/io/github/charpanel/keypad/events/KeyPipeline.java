package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.filter.Debouncer;
import io.github.charpanel.keypad.filter.Quadrature;
import io.github.charpanel.keypad.scan.Reading;
import org.jspecify.annotations.Nullable;

/** The stages from a reading to events, under one lock that is never held while waiting. Thread-safe. */
public final class KeyPipeline {
    private final @Nullable Quadrature knob;
    private final Doubt doubt;
    private final Debouncer debouncer;
    private final KeyLookup<?> lookup;
    private final Inlet<?> inlet;
    private boolean linesInDoubt;
    private boolean ended;

    /** Runs stages that are already joined to each other, in this order. */
    public KeyPipeline(@Nullable Quadrature knob, Debouncer debouncer, KeyLookup<?> lookup, Inlet<?> inlet) {
        this.knob = knob;
        this.doubt = inlet.doubt();
        this.debouncer = debouncer;
        this.lookup = lookup;
        this.inlet = inlet;
    }

    /** Takes a scan, and returns when an event may next be due even if no contact moves. Of the time since the last, {@code stall} was one. */
    public synchronized long update(Reading reading, long now, long stall) {
        if (ended) {
            return Clock.NEVER;
        }
        doubt.setPresent(linesInDoubt || debouncer.isAmbiguous());
        long nextLook = knob == null ? Clock.NEVER : knob.update(reading.take(Quadrature.CONTACTS), now);
        debouncer.update(reading, now, stall);
        doubt.setPresent(linesInDoubt || debouncer.isAmbiguous());
        long deadline = Math.min(nextLook, Math.min(debouncer.deadline(), inlet.advanceChords(now)));
        // The time that it takes to debounce a release must not add a hold or a repeat.
        return debouncer.isOpening() ? deadline : Math.min(deadline, inlet.advance(now));
    }

    /** Returns whether the contacts have come to rest. */
    public synchronized boolean isSteady() {
        return debouncer.isSteady();
    }

    /** Returns whether some contacts are a knob's, whose every edge matters. */
    public boolean hasKnob() {
        return knob != null;
    }

    /** Says whether the lines can be believed, and whether some keys cannot be seen at all. */
    public synchronized void judgeLines(boolean inDoubt, boolean broken) {
        linesInDoubt = inDoubt;
        if (broken) {
            doubt.markNextPress();
        }
    }

    /** Notes that the lines were not looked at for this long, until now, of which slow lines cannot explain {@code late}. */
    public void wasBlind(long nanos, long late, long now) {
        doubt.noteBlindness(nanos, late, now);
    }

    /** Tells the readers that keys may go missing from here on. */
    public synchronized void keysLost(long now) {
        if (!ended) {
            lookup.ambiguous(now);
        }
    }

    /** Notes that a scan failed. */
    public synchronized void missScan() {
        doubt.setPresent(true);
        doubt.markNextPress();
        debouncer.restart();
        if (knob != null) {
            knob.restart();
        }
    }

    /** Releases the keys that are down, because they can no longer be seen. */
    public synchronized void releaseAll(long now) {
        lookup.releaseAll(now);
    }

    /** Releases the keys that are down, and ignores any scan that is still under way. */
    public synchronized void end(Clock clock) {
        ended = true;
        lookup.releaseAll(clock.now());
    }
}
