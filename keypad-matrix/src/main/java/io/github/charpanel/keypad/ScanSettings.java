package io.github.charpanel.keypad;

import io.github.charpanel.board.Board;
import io.github.charpanel.keypad.events.Inlet;
import io.github.charpanel.keypad.events.KeyLookup;
import io.github.charpanel.keypad.events.KeyPipeline;
import io.github.charpanel.keypad.filter.Debouncer;
import io.github.charpanel.keypad.filter.Quadrature;
import io.github.charpanel.keypad.lines.Lines;
import org.jspecify.annotations.Nullable;

/** The builder's settings for scanning and debouncing, and the scan loop that they make. */
final class ScanSettings<K> {
    private static final long MILLISECOND = 1_000_000;

    long pressNanos = 10 * MILLISECOND;
    long releaseNanos = 20 * MILLISECOND;
    long pollNanos = 10 * MILLISECOND;
    long stallNanos = 200 * MILLISECOND;
    int transitionsPerDetent = 4;
    boolean reversed;
    boolean eager;
    boolean optional;
    boolean hasChords;
    KeyLookup.@Nullable Shift<K> shift;

    /** Claims the lines. If it fails, nothing stays claimed. */
    Source open(Board board, KeyMap<K> keyMap, KeypadWiring<K> wiring, Inlet<K> inlet, boolean passive) {
        KeyLookup<K> lookup = new KeyLookup<>(keyMap, shift, inlet, inlet.loss(), !wiring.isIsolated() && !hasChords);
        Debouncer.Timing timing = new Debouncer.Timing(pressNanos, releaseNanos, eager);
        Debouncer debouncer = new Debouncer(keyMap.rows(), keyMap.columns(), wiring.isIsolated(), timing, lookup);
        Quadrature knob = wiring.knob ? new Quadrature(transitionsPerDetent, reversed, lookup) : null;
        KeyPipeline pipeline = new KeyPipeline(keyMap.rows(), knob, debouncer, lookup, inlet);
        inlet.loss().setStallThreshold(stallNanos);
        Lines lines = wiring.claim(board);
        try {
            KeypadWiring.Opened opened = wiring.open(lines, board.clock(), inlet::report);
            return new ScanLoop(board.clock(), this, opened, pipeline, inlet, passive);
        } catch (Throwable e) {
            lines.close();
            throw e;
        }
    }

    /** Returns the scan interval while a key is held and its edges are replayed. */
    long heldKeyInterval() {
        return eager ? 5 * MILLISECOND : intervalForShortTaps();
    }

    /** Returns the interval for a polled key. Its release takes at most 60 ms: this, debouncing, and 10 ms for bounce and scans. */
    long polledKeyInterval() {
        return Math.max(5 * MILLISECOND, Math.min(intervalForShortTaps(), 50 * MILLISECOND - releaseNanos));
    }

    /** A 60 ms tap of a second key must last through this, debouncing, and 15 ms for bounce and scans. */
    private long intervalForShortTaps() {
        return Math.max(5 * MILLISECOND, Math.min(35 * MILLISECOND, 45 * MILLISECOND - pressNanos));
    }
}
