package io.github.charpanel.entry.keys;

import io.github.charpanel.keypad.NavKey;
import org.jspecify.annotations.Nullable;

/** Works out from the times of its detents how fast a knob turns. */
public final class Knob {
    private static final long BRISK_NANOS = 50_000_000;
    private static final long SPINNING_NANOS = 15_000_000;
    /** Two detents often slip by as one, so haste begins with the third. */
    private static final int LEAST_RUN = 2;
    /** About one revolution. Each that is turned without a pause adds to the pace. */
    private static final int LONG_RUN = 20;

    private @Nullable Object lastKey;
    private long lastAt;
    private int run;

    Knob() {}

    /** Returns whether this key is a detent. */
    public static boolean isDetent(Object key) {
        return key == NavKey.CLOCKWISE || key == NavKey.ANTICLOCKWISE;
    }

    /** Takes the press of any key, and returns its {@linkplain Stride#pace pace}. */
    int pace(Object key, long time) {
        long gap = time - lastAt;
        run = key.equals(lastKey) && gap < BRISK_NANOS ? run + 1 : 0;
        lastKey = isDetent(key) ? key : null;
        lastAt = time;
        return run < LEAST_RUN ? 0 : (gap < SPINNING_NANOS ? 2 : 1) + run / LONG_RUN;
    }
}
