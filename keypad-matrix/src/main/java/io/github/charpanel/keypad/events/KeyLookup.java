package io.github.charpanel.keypad.events;

import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.filter.Contacts;
import io.github.charpanel.keypad.scan.ScanResult;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names contacts through the key map, or through the second map while the shift key is down.
 *
 * @param <K> the type of the keys
 */
public final class KeyLookup<K> implements Contacts {
    /** A fast typist presses the next key before the last is up (rollover), but not after holding that for this long. */
    private static final long LONGEST_ROLL_NANOS = 500_000_000;

    /** Two adjacent keys that are released within this time may be one key and a short circuit. */
    private static final long TOGETHER_NANOS = 10_000_000;

    private final KeyMap<K> keyMap;
    private final @Nullable Shift<K> shift;
    private final KeyStage<K> next;
    private final KeyLoss loss;

    // A key comes up under the name that it went down with, whatever the shift key did meanwhile.
    private final Map<Integer, K> down = new LinkedHashMap<>();

    private final boolean mayHaveShorts;
    private final long[] closedAt;
    private int lastOpened;
    private long togetherUntil = Long.MIN_VALUE;
    private boolean shifted;
    private long shiftedAt;

    /** A shift key, and the map that it selects. */
    public record Shift<K>(K key, KeyMap<K> keyMap) {}

    /**
     * Passes keys to {@code next}.
     *
     * @param mayHaveShorts whether two neighbours that are down together may be one key and a short between its line
     *     and the next. Nothing electrical tells that from two keys, so any overlap but a roll puts a press in doubt.
     *     Beside a stuck key it does not, or a secret could never be entered.
     */
    public KeyLookup(
            KeyMap<K> keyMap, @Nullable Shift<K> shift, KeyStage<K> next, KeyLoss loss, boolean mayHaveShorts) {
        this.mayHaveShorts = mayHaveShorts;
        this.closedAt = new long[keyMap.rows() * keyMap.columns()];
        this.keyMap = keyMap;
        this.shift = shift;
        this.next = next;
        this.loss = loss;
    }

    @Override
    public void closed(int row, int column, long time) {
        if (isShiftKey(row, column)) {
            shifted = true;
            shiftedAt = time;
            return;
        }
        if (shifted && time - shiftedAt >= ScanResult.STUCK_NANOS) {
            shifted = false;
            loss.flagNextPress(time);
        }
        K key = keyMap.keyAt(row, column).orElse(null);
        if (shifted && shift != null) {
            key = shift.keyMap().keyAt(row, column).orElse(key);
        }
        if (key != null && !down.containsValue(key)) {
            boolean neighbourHeldTooLong =
                    hasNeighbour(row, column, time - ScanResult.STUCK_NANOS, time - LONGEST_ROLL_NANOS);
            if (neighbourHeldTooLong) {
                loss.flagNextPress(time);
            }
            closedAt[row * keyMap.columns() + column] = time;
            down.put(row * keyMap.columns() + column, key);
            next.press(key, time);
        }
    }

    @Override
    public void opened(int row, int column, long time) {
        shifted &= !isShiftKey(row, column);
        K key = down.remove(row * keyMap.columns() + column);
        if (key != null) {
            long pressedAt = closedAt[row * keyMap.columns() + column];
            boolean releasedTogether = time < togetherUntil && isNeighbour(lastOpened, row, column);
            boolean withinNeighboursPress = hasNeighbour(row, column, pressedAt - LONGEST_ROLL_NANOS, pressedAt + 1);
            if (releasedTogether || withinNeighboursPress) {
                loss.flagReleaseAndNextPress(time);
            }
            lastOpened = row * keyMap.columns() + column;
            togetherUntil = time + TOGETHER_NANOS;
            next.release(key, time);
        }
    }

    @Override
    public void ambiguous(long time) {
        next.ambiguous(time);
    }

    @Override
    public void mayHaveMissed(long time) {
        loss.flagNextPress(time);
    }

    /** Releases every key. A contact that is in fact still closed stays silent until it closes anew. */
    public void releaseAll(long time) {
        down.values().forEach(key -> next.release(key, time));
        down.clear();
    }

    /** Returns whether a neighbouring key is down that was pressed between these times. */
    private boolean hasNeighbour(int row, int column, long from, long to) {
        for (int place : down.keySet()) {
            if (isNeighbour(place, row, column) && closedAt[place] >= from && closedAt[place] < to) {
                return true;
            }
        }
        return false;
    }

    private boolean isNeighbour(int place, int row, int column) {
        int distance = Math.abs(place / keyMap.columns() - row) + Math.abs(place % keyMap.columns() - column);
        return mayHaveShorts && distance == 1;
    }

    private boolean isShiftKey(int row, int column) {
        return shift != null && keyMap.rowOf(shift.key()) == row && keyMap.columnOf(shift.key()) == column;
    }
}
