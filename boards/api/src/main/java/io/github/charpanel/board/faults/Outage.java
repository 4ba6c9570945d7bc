package io.github.charpanel.board.faults;

import io.github.charpanel.board.DeviceException;
import java.lang.System.Logger.Level;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Passes on the first fault of each outage and keeps quiet about the rest. */
public final class Outage {
    private static final String LOGGER = "io.github.charpanel";

    private final Consumer<? super DeviceException> handler;
    private final AtomicBoolean ongoing = new AtomicBoolean();

    /** Reports to this handler. */
    public Outage(Consumer<? super DeviceException> handler) {
        this.handler = handler;
    }

    /** The default handler: one log line. */
    public static void log(DeviceException fault) {
        System.getLogger(LOGGER).log(Level.WARNING, fault.getMessage());
    }

    /** Notes a fault. A closed board is no outage, and a handler that throws stops nothing. */
    public void report(DeviceException fault) {
        if (fault.isBoardClosed() || ongoing.getAndSet(true)) {
            return;
        }
        try {
            handler.accept(fault);
        } catch (Throwable e) {
            System.getLogger(LOGGER).log(Level.WARNING, "The fault handler threw on: " + fault.getMessage(), e);
        }
    }

    /** Notes that the device works. */
    public void end() {
        ongoing.set(false);
    }
}
