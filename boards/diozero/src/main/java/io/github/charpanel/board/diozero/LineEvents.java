package io.github.charpanel.board.diozero;

import com.diozero.util.FileNative;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.board.kernel.EdgeStamps;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reports the edges of the built-in provider's lines, on one daemon thread that is never stopped.
 *
 * <p>Diozero's listeners cannot do this for pins that change direction. Its loop ends for good if a line is closed while
 * an edge is being read, stopping it races with starting it, the loops of all chips share one flag, and its threads keep
 * the JVM alive.
 */
final class LineEvents {
    /** Any file that epoll accepts and that is always ready will do. */
    private static final String MARKER_FILE = "/proc/sys/kernel/ostype";

    private static final int READ_ONLY = 0;
    private static final Duration MARKER_TIMEOUT = Duration.ofMillis(250);
    private static final Duration RESTART_PAUSE = Duration.ofMillis(10);

    private final Clock clock = Clock.system();
    private final Epoll epoll = new Epoll();
    private final Map<Integer, LongConsumer> watchers = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this::run, "charpanel-edges");
    private final int marker = FileNative.open(MARKER_FILE, READ_ONLY);

    private final Object markerLock = new Object();

    /** Who waits for the marker, which is in the set for just that long. */
    private volatile @Nullable Thread waiter;

    private LineEvents() {}

    /** Returns the one instance, or nothing if edges cannot be had and pins must be polled. */
    static Optional<LineEvents> shared() {
        return Shared.INSTANCE;
    }

    private static Optional<LineEvents> start() {
        try {
            if (!BuiltInLines.areReachable()) {
                throw new UnsupportedOperationException("this version of Diozero is not known");
            }
            LineEvents events = new LineEvents();
            events.epoll.add(events.marker);
            events.epoll.remove(events.marker);
            events.thread.setDaemon(true);
            events.thread.start();
            return Optional.of(events);
        } catch (RuntimeException | LinkageError e) {
            Outage.log(new DeviceException("Pins will be polled, as their edges cannot be watched: " + e, e));
            return Optional.empty();
        }
    }

    /** Runs the watcher for each event on a line, including those that the kernel has queued since it was opened. */
    void add(int line, LongConsumer watcher) {
        watchers.put(line, watcher);
        try {
            epoll.add(line);
        } catch (RuntimeException e) {
            watchers.remove(line);
            throw e;
        }
    }

    /** Stops watching, and returns once the line may be closed. */
    void remove(int line) {
        watchers.remove(line);
        epoll.remove(line);
        if (!Thread.currentThread().equals(thread)) {
            awaitMarker();
        }
    }

    /** The thread may be about to read a line that was ready a moment ago. It meets the marker only after that. */
    private synchronized void awaitMarker() {
        synchronized (markerLock) {
            epoll.add(marker);
            waiter = Thread.currentThread();
        }
        long deadline = clock.after(MARKER_TIMEOUT);
        boolean interrupted = false;
        while (waiter != null && clock.now() < deadline) {
            interrupted |= Thread.interrupted();
            clock.park(deadline);
        }
        passMarker();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void passMarker() {
        synchronized (markerLock) {
            Thread waiting = waiter;
            if (waiting != null) {
                waiter = null;
                epoll.remove(marker);
                LockSupport.unpark(waiting);
            }
        }
    }

    private void run() {
        while (true) {
            long nextStart = clock.after(RESTART_PAUSE);
            epoll.loop((descriptor, edge, wallMillis, stamp) -> report(descriptor, stamp));
            // A signal ends the loop, as on Ctrl-Z, and so can the application's own Diozero listeners.
            passMarker();
            watchers.values().forEach(watcher -> watcher.accept(0));
            clock.restUntil(nextStart);
        }
    }

    private void report(int descriptor, long stamp) {
        if (descriptor == marker) {
            passMarker();
            return;
        }
        LongConsumer watcher = watchers.get(descriptor);
        if (watcher != null) {
            watcher.accept(EdgeStamps.age(stamp));
        }
    }

    /** Starts the thread at the first use. */
    private static final class Shared {
        static final Optional<LineEvents> INSTANCE = start();
    }
}
