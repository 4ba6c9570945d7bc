package io.github.charpanel.lcd;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.faults.Outage;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Heals an LCD at an interval, and takes over its faults, since the next round will mend them. */
final class Healer {
    private final Clock clock;
    private final long intervalNanos;
    private final Outage outage;
    private final AtomicReference<@Nullable DeviceException> absorbed = new AtomicReference<>();
    private volatile @Nullable Worker worker;
    private long due;

    Healer(Clock clock, Duration interval, Outage outage) {
        this.clock = clock;
        this.intervalNanos = interval.toNanos();
        this.outage = outage;
    }

    /** Starts the rounds. {@code heal} returns false once the LCD is closed. */
    void start(BooleanSupplier heal) {
        due = clock.now() + intervalNanos;
        worker = clock.start("charpanel-lcd-heal", now -> step(now, heal));
    }

    private long step(long now, BooleanSupplier heal) {
        DeviceException fault = absorbed.getAndSet(null);
        if (fault != null) {
            outage.report(fault);
        }
        if (now >= due) {
            due = round(now, heal);
        }
        return due;
    }

    private long round(long start, BooleanSupplier heal) {
        try {
            if (!heal.getAsBoolean()) {
                return Clock.NEVER;
            }
            outage.works();
        } catch (DeviceException e) {
            if (e.isBoardClosed()) {
                stop();
            }
            outage.report(e);
        } catch (Throwable e) {
            // A user's own bus may fail in its own way, and healing must go on.
            outage.report(new DeviceException("LCD: " + e, e));
        }
        // However slow a round is, the application gets its turn.
        return Math.max(start + intervalNanos, clock.now() + intervalNanos / 2);
    }

    /** Takes the fault of an application's call, which only has to hear of one that no round can mend. */
    void absorb(DeviceException fault) {
        if (fault.isBoardClosed()) {
            throw fault;
        }
        // The caller holds the LCD's lock, under which no handler may run.
        Worker running = worker;
        if (absorbed.compareAndSet(null, fault) && running != null) {
            running.wake();
        }
    }

    void stop() {
        Worker running = worker;
        if (running != null) {
            running.close();
        }
    }
}
