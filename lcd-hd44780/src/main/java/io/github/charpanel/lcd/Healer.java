package io.github.charpanel.lcd;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.lcd.controller.driver.Driver;
import io.github.charpanel.lcd.text.TextLayer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Heals an LCD at an interval, and handles its faults for the application, since the next round repairs them. */
final class Healer implements LongUnaryOperator {
    private static final long SHORTEST_PAUSE_NANOS = 1_000_000;

    private final Driver driver;
    private final TextLayer textLayer;
    private final Clock clock;
    private final long intervalNanos;
    /** Slices are spread evenly over this time, so that the cursor does not flicker. */
    private final long spreadNanos;

    private final Outage outage;
    private final AtomicReference<@Nullable DeviceException> unreported = new AtomicReference<>();
    private volatile @Nullable Worker worker;
    private long due;
    private long roundStart;
    private int slicesLeft;

    Healer(Driver driver, TextLayer textLayer, Clock clock, Duration interval, Duration powerUp, Outage outage) {
        this.driver = driver;
        this.textLayer = textLayer;
        this.clock = clock;
        this.outage = outage;
        intervalNanos = interval.toNanos();
        // After a power cut, the power-up, a wait for the next round and that round must fit into two intervals.
        spreadNanos = (intervalNanos - powerUp.toNanos()) / 4 * 3;
        driver.expectHealing();
    }

    void start() {
        due = clock.now() + intervalNanos;
        worker = clock.start("charpanel-lcd-heal", this);
    }

    /** The worker's step. */
    @Override
    public long applyAsLong(long now) {
        DeviceException fault = unreported.getAndSet(null);
        if (fault != null) {
            report(fault);
        }
        if (now >= due) {
            due = heal(now);
        }
        return due;
    }

    private long heal(long now) {
        boolean begins = slicesLeft == 0;
        roundStart = begins ? now : roundStart;
        slicesLeft = 0;
        try {
            synchronized (driver) {
                if (driver.isClosed()) {
                    return Clock.NEVER;
                }
                slicesLeft = begins ? driver.beginRound() : driver.continueRound();
                textLayer.sendBetweenBatches();
            }
            outage.works();
        } catch (Throwable e) {
            report(e);
        }
        long end = clock.now();
        if (slicesLeft > 0) {
            return Math.max(end + SHORTEST_PAUSE_NANOS, now + (roundStart + spreadNanos - now) / slicesLeft);
        }
        // However slow a round is, the application gets its turn.
        return Math.max(roundStart + intervalNanos, end + (begins ? intervalNanos / 2 : SHORTEST_PAUSE_NANOS));
    }

    private void report(Throwable failure) {
        try {
            // A user's own bus may fail in its own way, and healing must go on.
            DeviceException fault =
                    failure instanceof DeviceException own ? own : new DeviceException("LCD: " + failure, failure);
            if (fault.isBoardClosed()) {
                stop();
            }
            outage.report(fault);
        } catch (Throwable e) {
            Claims.log("The LCD", "a fault could not be reported", e);
        }
    }

    /** Takes note that an application's call has reached the panel. */
    void works() {
        outage.works();
    }

    /** Reports the fault of an application's call. It is thrown again only if the board is closed, which no round repairs. */
    void reportLater(DeviceException fault) {
        if (fault.isBoardClosed()) {
            throw fault;
        }
        // The caller holds the LCD's lock, under which no handler may run.
        Worker running = worker;
        if (unreported.compareAndSet(null, fault) && running != null) {
            running.wake();
        }
    }

    void stop() {
        Claims.close("The LCD's healing", worker);
    }
}
