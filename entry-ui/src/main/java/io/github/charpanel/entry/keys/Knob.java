package io.github.charpanel.entry.keys;

import io.github.charpanel.keypad.NavKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out from the times of its detents how fast a knob turns, and which are slips: accidental steps during a push. */
public final class Knob {
    private static final long FAST_NANOS = 50_000_000;
    private static final long SPINNING_NANOS = 15_000_000;
    /** Two detents often slip by as one, so acceleration begins with the third. */
    private static final int STEPS_BEFORE_ACCELERATION = 2;
    /** About one revolution. Each that is turned without a pause adds to the pace. */
    private static final int STEPS_PER_REVOLUTION = 20;
    /** Nobody sees a step and then pushes within this time, which includes the debouncing of the push. */
    private static final long SLIP_NANOS = 45_000_000;
    /** Shorter, since debouncing has already delayed the release. */
    private static final long SLIP_AFTER_NANOS = 20_000_000;
    /** Keys that are closer together than this come from a program, and are all meant. */
    private static final long PROGRAM_NANOS = 2_000_000;
    /** A detent that follows another within this time is part of a turn. */
    private static final long TURNING_NANOS = 150_000_000;

    private @Nullable Object lastKey;
    private long lastAt;
    private int consecutiveSteps;
    private boolean alone;
    private long pushEndedAt = Long.MIN_VALUE;
    private @Nullable Object slip;
    private long slipAt;

    Knob() {}

    /** Returns whether this key is a detent. */
    public static boolean isDetent(Object key) {
        return key == NavKey.CLOCKWISE || key == NavKey.ANTICLOCKWISE;
    }

    /** Returns whether a push at this time turned the resting knob by the last detent. */
    boolean slippedBefore(long push) {
        return lastKey != null && alone && isWithin(SLIP_NANOS, lastAt, push);
    }

    void pushEnded(long time) {
        pushEndedAt = time;
    }

    /**
     * Returns the detents that count, now that this one has come. One during a push or just after it is a slip, unless
     * another follows at once.
     */
    List<Object> withoutSlip(Object detent, long time, boolean pushed) {
        Object earlier = time - slipAt < TURNING_NANOS ? slip : null;
        slip = null;
        if (earlier != null) {
            return List.of(earlier, detent);
        }
        boolean lastKeyWasDetent = lastKey != null;
        if (!lastKeyWasDetent && (pushed || isWithin(SLIP_AFTER_NANOS, pushEndedAt, time))) {
            slip = detent;
            slipAt = time;
            return List.of();
        }
        return List.of(detent);
    }

    private static boolean isWithin(long nanos, long earlier, long time) {
        return earlier < time - PROGRAM_NANOS && earlier > time - nanos;
    }

    /** Takes the press of any key, and returns its {@linkplain Step#pace pace}. */
    int pace(Object key, long time) {
        long gap = time - lastAt;
        consecutiveSteps = key.equals(lastKey) && gap < FAST_NANOS ? consecutiveSteps + 1 : 0;
        alone = lastKey == null || gap >= TURNING_NANOS;
        lastKey = isDetent(key) ? key : null;
        lastAt = time;
        return consecutiveSteps < STEPS_BEFORE_ACCELERATION
                ? 0
                : (gap < SPINNING_NANOS ? 2 : 1) + consecutiveSteps / STEPS_PER_REVOLUTION;
    }
}
