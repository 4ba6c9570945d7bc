package io.github.charpanel.lcd.controller;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How long the driver leaves a controller alone: fixed times, or until its busy flag clears. Each time is a deadline, so
 * whatever else happens meanwhile counts towards it. Immutable.
 */
public final class Timing {
    private static final Duration LONGEST = Duration.ofMinutes(1);

    private final Duration instruction;
    private final Duration data;
    private final Duration clear;
    private final Duration powerUp;
    private final @Nullable Duration busyTimeout;

    private Timing(
            Duration instruction, Duration data, Duration clear, Duration powerUp, @Nullable Duration busyTimeout) {
        this.instruction = checked("instruction time", instruction);
        this.data = checked("data time", data);
        this.clear = checked("clear time", clear);
        this.powerUp = checked("power-up time", powerUp);
        this.busyTimeout = busyTimeout == null ? null : checked("busy time-out", busyTimeout);
    }

    /** Returns fixed times for an ordinary instruction, a data access, and clear or home, with 40 ms for power-up. */
    public static Timing of(Duration instruction, Duration data, Duration clear) {
        return new Timing(instruction, data, clear, Duration.ofMillis(40), null);
    }

    /** Returns this timing with another wait between power and the first instruction. */
    public Timing withPowerUp(Duration time) {
        return new Timing(instruction, data, clear, time, busyTimeout);
    }

    /** Returns this timing with every fixed time multiplied by 1 to 100, for a clone that is slower than its datasheet. */
    public Timing slowedBy(double factor) {
        if (!(factor >= 1 && factor <= 100)) {
            throw new IllegalArgumentException("A slow-down of " + factor + " is outside 1 to 100");
        }
        return new Timing(
                times(instruction, factor),
                times(data, factor),
                times(clear, factor),
                times(powerUp, factor),
                busyTimeout);
    }

    /**
     * Returns this timing with the busy flag in place of the fixed times, except in start-up, where it cannot be read. A
     * flag that stays set for the time-out is a device fault. <b>This reads the LCD: a 5 V panel's reply destroys 3.3 V
     * pins.</b>
     */
    public Timing withBusyFlag(Duration timeout) {
        return new Timing(instruction, data, clear, powerUp, timeout);
    }

    /** Returns the time of an ordinary instruction. */
    public Duration instruction() {
        return instruction;
    }

    /** Returns the time of a data write or read, with the update of the address counter. */
    public Duration data() {
        return data;
    }

    /** Returns the time of clear and of home. */
    public Duration clear() {
        return clear;
    }

    /** Returns the time from power to the first instruction. */
    public Duration powerUp() {
        return powerUp;
    }

    /** Returns how long the busy flag may stay set, or nothing if it is not used. */
    public Optional<Duration> busyTimeout() {
        return Optional.ofNullable(busyTimeout);
    }

    private static Duration times(Duration time, double factor) {
        return Duration.ofNanos((long) Math.ceil(time.toNanos() * factor));
    }

    private static Duration checked(String name, Duration time) {
        if (time.isNegative() || time.isZero() || time.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException(
                    "The " + name + " is " + time + "; it must be above 0 and at most a minute");
        }
        return time;
    }

    @Override
    public String toString() {
        return "instruction %s, data %s, clear %s, power-up %s%s"
                .formatted(instruction, data, clear, powerUp, busyTimeout == null ? "" : ", busy flag " + busyTimeout);
    }
}
