package io.github.charpanel.board.simulator;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The date and the time of day on a {@link ManualClock}. */
final class WallClock extends Clock {
    private final ManualClock time;

    /** The date at which the manual clock stood at zero. All zones' views share it. */
    private final AtomicReference<ZonedDateTime> origin;

    private final @Nullable ZoneId ownZone;

    WallClock(ManualClock time) {
        this(time, new AtomicReference<>(ZonedDateTime.of(2024, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC)), null);
    }

    private WallClock(ManualClock time, AtomicReference<ZonedDateTime> origin, @Nullable ZoneId ownZone) {
        this.time = time;
        this.origin = origin;
        this.ownZone = ownZone;
    }

    void set(ZonedDateTime now) {
        origin.set(now.minusNanos(time.now()));
    }

    @Override
    public Instant instant() {
        return Objects.requireNonNull(origin.get()).toInstant().plusNanos(time.now());
    }

    @Override
    public ZoneId getZone() {
        return ownZone == null ? Objects.requireNonNull(origin.get()).getZone() : ownZone;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return new WallClock(time, origin, Objects.requireNonNull(zone, "zone"));
    }
}
