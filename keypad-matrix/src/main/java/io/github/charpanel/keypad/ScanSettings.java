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
    KeyLookup.@Nullable Shift<K> shift;

    /** Claims the lines. If it fails, nothing stays claimed. */
    Source open(Board board, KeyMap<K> keyMap, Wiring<K> wiring, Inlet<K> inlet, boolean passive) {
        KeyLookup<K> lookup = new KeyLookup<>(keyMap, shift, inlet, inlet.doubt());
        Debouncer.Timing timing = new Debouncer.Timing(pressNanos, releaseNanos, eager);
        Debouncer debouncer = new Debouncer(keyMap.rows(), keyMap.columns(), wiring.isIsolated(), timing, lookup);
        Quadrature knob = wiring.knob ? new Quadrature(transitionsPerDetent, reversed, lookup) : null;
        KeyPipeline pipeline = new KeyPipeline(knob, debouncer, lookup, inlet);
        Lines lines = wiring.claim(board);
        try {
            Wiring.Opened opened = wiring.open(lines, board.clock(), eager ? 0 : pressNanos, inlet::report);
            return new ScanLoop(board.clock(), opened, pipeline, inlet::report, pace(passive));
        } catch (Throwable e) {
            lines.close();
            throw e;
        }
    }

    /** Beside a resting key, a 60 ms tap must still be seen, and a release reported within 60 ms. */
    private ScanLoop.Pace pace(boolean passive) {
        long rest = Math.min(35 * MILLISECOND - pressNanos, 45 * MILLISECOND - releaseNanos);
        return new ScanLoop.Pace(pollNanos, Math.min(rest, 25 * MILLISECOND), 2 * pressNanos, passive);
    }
}
