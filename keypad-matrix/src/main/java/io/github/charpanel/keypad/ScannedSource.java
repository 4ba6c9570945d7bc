package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.keypad.events.Outlets;
import org.jspecify.annotations.Nullable;

/** Runs a scan loop, on a worker of its own or on the caller's thread, from its start to its close. */
final class ScannedSource implements Source {
    private final Clock clock;
    private final ScanLoop loop;
    private final Outlets<?> outlets;
    private final boolean passive;
    private volatile boolean closing;
    private volatile @Nullable Worker worker;

    ScannedSource(Clock clock, ScanLoop loop, Outlets<?> outlets, boolean passive) {
        this.clock = clock;
        this.loop = loop;
        this.outlets = outlets;
        this.passive = passive;
    }

    /** Waits at most this long for closed contacts to count, and starts scanning. If it fails, the caller closes. */
    void start(long patienceNanos) {
        if (!passive) {
            loop.watch(this::wakeWorker);
        }
        loop.takeStock(patienceNanos);
        if (!passive) {
            worker = clock.startUrgent("charpanel-keypad-scan", this::scan);
            // An edge, or the board's end, may have come before the worker could be told.
            wakeWorker();
        }
    }

    @Override
    public boolean isPassive() {
        return passive;
    }

    @Override
    public long step() {
        return scan(clock.now());
    }

    @Override
    public boolean isInDoubt() {
        return outlets.doubt().isPresent();
    }

    @Override
    public boolean isOpen() {
        return !closing;
    }

    @Override
    public void close() {
        // A second caller takes every step too, so that it cannot return while the first still holds a pin.
        closing = true;
        try {
            Claims.close("keypad", worker);
            loop.close();
        } finally {
            outlets.close();
        }
    }

    private long scan(long now) {
        try {
            if (isOpen()) {
                return loop.step(now);
            }
        } catch (DeviceException boardClosed) {
            close();
        }
        Claims.close("keypad", worker);
        return Clock.NEVER;
    }

    private void wakeWorker() {
        Worker started = worker;
        if (started != null) {
            started.wake();
        }
    }
}
