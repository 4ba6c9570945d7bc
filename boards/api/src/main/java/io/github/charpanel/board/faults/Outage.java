package io.github.charpanel.board.faults;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import java.lang.System.Logger.Level;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Passes on the first fault of each outage and keeps quiet about the rest. An outage is over once the device has worked
 * for five seconds with no fault, so a loose wire is one outage however often it flaps. Thread-safe.
 */
public final class Outage {
    private static final String LOGGER = "io.github.charpanel";
    private static final long QUIET_NANOS = 5_000_000_000L;

    private final Clock clock;
    private final Consumer<? super DeviceException> handler;
    /** The end of the current outage; {@code NEVER} until the first success after a fault. */
    private final AtomicLong end = new AtomicLong();

    /** Reports to this handler. */
    public Outage(Clock clock, Consumer<? super DeviceException> handler) {
        this.clock = clock;
        this.handler = handler;
    }

    /** The default handler: one log line. */
    public static void log(DeviceException fault) {
        System.getLogger(LOGGER).log(Level.WARNING, fault.getMessage());
    }

    /** Notes a fault. A closed board is no outage, and a handler that throws stops nothing. */
    public void report(DeviceException fault) {
        if (fault.isBoardClosed()) {
            return;
        }
        long previousEnd = end.getAndSet(Clock.NEVER);
        if (previousEnd > clock.now()) {
            return;
        }
        try {
            handler.accept(fault);
        } catch (Throwable e) {
            System.getLogger(LOGGER).log(Level.WARNING, "The fault handler threw on: " + fault.getMessage(), e);
        }
    }

    /** Notes that the device works. Once is enough: the five seconds run from the first call after a fault. */
    public void works() {
        if (end.get() == Clock.NEVER) {
            end.compareAndSet(Clock.NEVER, clock.now() + QUIET_NANOS);
        }
    }
}
